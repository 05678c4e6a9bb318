import { Failure } from "../failure";
import { createContext, type FormatContext, type FormatOptions } from "../formats/format";
import { requestedFormat } from "../formats/table";
import type { Chunk, Chunks } from "../io/chunks";
import { type Delivery, type Destination, writeOutput } from "../io/output";
import { attempt } from "../terminal/issue-log";
import { printOutcome } from "../terminal/print-issues";

export interface OutputOptions extends FormatOptions, Destination {}

export function checkStrict(name: string, { strict, log }: FormatContext): void {
  if (strict && log.count > 0) throw new Failure(`nothing is written for ${name}, because --strict allows no issue`);
}

/** Under `--strict`, reads on after an issue so that all are shown, and then fails. */
export async function* checked(chunks: Chunks, name: string, context: FormatContext): AsyncGenerator<Chunk> {
  for await (const chunk of chunks) if (!context.strict || context.log.count === 0) yield chunk;
  checkStrict(name, context);
}

/** Writes one output, prints its issues under `name`, and gives the exit code. */
export async function deliver(
  name: string,
  options: OutputOptions,
  make: (context: FormatContext) => Chunks,
  delivery?: Delivery,
): Promise<number> {
  const isBinary = requestedFormat(options)?.isBinary;
  const outcome = await attempt(name, (log) => {
    const context = createContext(options, log);
    return writeOutput(options, checked(make(context), name, context), {
      isBinary,
      isAllOrNothing: options.strict,
      ...delivery,
    });
  });
  return printOutcome(outcome);
}
