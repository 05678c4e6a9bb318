import { statSync } from "node:fs";
import { GeoferryError, type Issue } from "@geoferry/core";
import { Failure } from "../failure";
import { createContext, type FormatName } from "../formats/format";
import { type Input, inputName, openInput } from "../io/input";
import { type Inspection, type InspectOptions, inspectEach } from "../pipeline/inspect";
import { openSource } from "../pipeline/source";
import { codeFrames } from "../terminal/code-frame";
import { attempt, IssueLog } from "../terminal/issue-log";
import { counted, printSummary } from "../terminal/print";
import { printOutcome } from "../terminal/print-issues";

const MAX_LISTED_ISSUES = 1000;
/** A pipe cannot be read again, so this much of it is kept for the code frames. */
const MAX_KEPT_BYTES = 16 << 20;

function keeping(input: Input, kept: Uint8Array[]): Input {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let length = 0;
    for await (const chunk of input.chunks) {
      if (length < MAX_KEPT_BYTES) kept.push(chunk);
      length += chunk.length;
      yield chunk;
    }
  }
  return { ...input, chunks: chunks(), file: undefined };
}

async function framesFor(issues: Issue[], path: string, kept: Uint8Array[]): Promise<string[]> {
  if (issues.every(({ line }) => line === undefined)) return [];
  try {
    return await codeFrames(issues, path !== "-" && statSync(path).isFile() ? (await openInput(path)).chunks : kept);
  } catch (error) {
    // What stops the second reading stopped the first, and has been said.
    if (error instanceof Failure || error instanceof GeoferryError) return [];
    throw error;
  }
}

async function validateFile(path: string, options: InspectOptions): Promise<Inspection> {
  const log = new IssueLog(options.json ? MAX_LISTED_ISSUES : 0);
  const kept: Uint8Array[] = [];
  let format: FormatName | undefined;
  const check = async (): Promise<void> => {
    const context = createContext(options, log);
    const source = await openSource(path, context);
    const input = keeping(source.input, kept);
    format = source.format.name;
    if (source.codec.validate) format = await source.codec.validate(input, context);
    else await source.codec.read?.(input, context);
  };
  const outcome = await attempt(inputName(path), check, log);
  const hasPassed = !outcome.hasFailed && (options.strict ? log.count : log.errorCount) === 0;
  if (!options.json) {
    printOutcome(
      { ...outcome, hasFailed: !hasPassed },
      format === "kmz" ? [] : await framesFor(outcome.issues, path, kept),
    );
    return { hasPassed };
  }
  if (outcome.failure !== undefined) log.add({ severity: "error", code: "unreadable-input", message: outcome.failure });
  const { errorCount, count, first: issues } = log;
  return {
    hasPassed,
    report: { file: outcome.file, format, valid: hasPassed, errorCount, warningCount: count - errorCount, issues },
  };
}

export async function validate(inputs: string[], options: InspectOptions): Promise<number> {
  const { fileCount, failedCount, exitCode } = await inspectEach(inputs, options, (path) =>
    validateFile(path, options),
  );
  if (options.json || (fileCount === 1 && failedCount > 0)) return exitCode;
  const verdict =
    failedCount > 0
      ? `${failedCount} of ${counted(fileCount, "file")} failed.`
      : `No errors in ${counted(fileCount, "file")}.`;
  printSummary(verdict, failedCount === 0);
  return exitCode;
}
