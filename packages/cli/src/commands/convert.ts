import { GeoferryError } from "@geoferry/core";
import { type Command, Option } from "commander";
import { EXIT, Failure } from "../failure";
import type { FormatContext, FormatOptions } from "../formats/format";
import { FORMATS, inputFormat, outputFormat } from "../formats/table";
import { inputName, openInput } from "../io/input";
import { type Chunks, writeOutput } from "../io/output";
import { IssueLog } from "../terminal/issue-log";
import { clearProgress } from "../terminal/progress";

interface ConvertOptions extends FormatOptions {
  output?: string;
  from?: string;
  to?: string;
  force?: boolean;
  strict?: boolean;
}

const EXAMPLES = `
Examples:
  geoferry convert ride.gpx -o ride.geojson
  geoferry convert ride.geojson -o ride.gpx
  geoferry convert old.gpx -o new.gpx --gpx-version 1.1
  cat ride.gpx.gz | geoferry convert - --pretty`;

/** Nothing may be written before it is known that there is no issue. */
async function* unlessIssues(chunks: Chunks, log: IssueLog): AsyncGenerator<string | Uint8Array> {
  const held: (string | Uint8Array)[] = [];
  for await (const chunk of chunks) if (log.count === 0) held.push(chunk);
  if (log.count > 0) throw new Failure("nothing is written, because --strict allows no issue");
  yield* held;
}

async function* converted(
  path: string,
  options: ConvertOptions,
  context: FormatContext,
): AsyncGenerator<string | Uint8Array> {
  const input = await openInput(path);
  const from = inputFormat(input, options.from);
  const to = outputFormat(options.to, options.output, from);
  const reader = await from.load();
  const streamed = reader.stream?.(input, to.name, context);
  if (streamed) return yield* streamed;
  const geojson = await reader.read?.(input, context);
  if (geojson !== undefined) yield* (await to.load()).write?.(geojson, context) ?? [];
}

async function convert(path: string, options: ConvertOptions): Promise<number> {
  const log = new IssueLog(inputName(path));
  const context: FormatContext = { ...options, onIssue: log.add };
  try {
    const chunks = converted(path, options, context);
    await writeOutput(options.output, options.strict ? unlessIssues(chunks, log) : chunks, options.force === true);
    return EXIT.success;
  } catch (error) {
    if (!(error instanceof GeoferryError)) throw error;
    error.issues.forEach(log.add);
    return EXIT.badData;
  } finally {
    clearProgress();
    if (log.count > 0) log.print(context.locate);
  }
}

export function addConvert(program: Command, finish: (exitCode: number) => void): void {
  const names = FORMATS.map(({ name }) => name);
  program
    .command("convert")
    .description("Convert between formats. GPX gives GeoJSON, all else gives GPX.")
    .argument("<input>", "a file, or - for standard input")
    .option("-o, --output <file>", "write here instead of to standard output")
    .addOption(new Option("--to <format>", "the output format, if the extension does not tell").choices(names))
    .addOption(new Option("--from <format>", "the input format, if the content does not tell").choices(names))
    .option("-f, --force", "replace an existing file")
    .option("--strict", "fail on any issue, and write nothing")
    .option("--pretty", "indent JSON")
    .addOption(
      new Option("--metadata <form>", "where GPX metadata goes in GeoJSON").choices(["member", "feature", "none"]),
    )
    .option("--expand-route-shapes", "make route points of the road shapes in Garmin routes")
    .addOption(new Option("--gpx-version <version>", "the GPX version to write").choices(["1.0", "1.1"]))
    .option("--routes", "write lines as GPX routes instead of tracks")
    .option("--no-extras", "leave out what GPX has no place for, for fussy devices")
    .addOption(new Option("--power <spelling>", "how power is spelled in GPX").choices(["garmin", "strava"]))
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, options: ConvertOptions) => finish(await convert(path, options)));
}
