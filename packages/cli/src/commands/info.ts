import type { GeoJSON } from "geojson";
import { createContext } from "../formats/format";
import { profileLines } from "../info/profile";
import { rowsOf } from "../info/rows";
import { type Summary, summarise } from "../info/summarise";
import { inputName } from "../io/input";
import { type Inspection, type InspectOptions, inspectEach } from "../pipeline/inspect";
import { openSource, readSource } from "../pipeline/source";
import { attempt } from "../terminal/issue-log";
import { printable, styled } from "../terminal/print";
import { printOutcome } from "../terminal/print-issues";

const MAX_VALUE_LENGTH = 200;

function describe(summary: Summary, geojson: GeoJSON): string {
  const { stdout } = process;
  const rows = rowsOf(summary).map(([label, text]) => {
    const value = text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
    return `  ${styled(label.padEnd(12), "dim", stdout)} ${printable(value)}`;
  });
  const profile = stdout.isTTY && summary.stats ? profileLines(geojson, stdout.columns || 80) : [];
  const chart = profile.length > 0 ? ["", ...profile.map((line) => styled(line, "cyan", stdout))] : [];
  return `${[styled(summary.file, "bold", stdout), ...rows, ...chart].join("\n")}\n`;
}

async function inspect(path: string, options: InspectOptions): Promise<Inspection> {
  const file = inputName(path);
  let report: Inspection["report"];
  const outcome = await attempt(file, async (log) => {
    const context = createContext(options, log);
    const { geojson, format } = await readSource(await openSource(path, context), context);
    const summary = summarise(file, geojson, format.name, { onIssue: log.add });
    report = options.json ? summary : describe(summary, geojson);
  });
  printOutcome(outcome);
  if (outcome.hasFailed && options.json) report = { file, error: outcome.failure ?? outcome.issues.at(-1)?.message };
  return { hasPassed: !outcome.hasFailed, report };
}

export async function info(inputs: string[], options: InspectOptions): Promise<number> {
  return (await inspectEach(inputs, options, (path) => inspect(path, options))).exitCode;
}
