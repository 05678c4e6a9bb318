import { EXIT } from "../failure";
import type { FormatOptions } from "../formats/format";
import { writeStandardOutput } from "../io/output";
import { findFiles } from "../io/walk";
import { counted, printable } from "../terminal/print";
import { clearProgress, createProgress } from "../terminal/progress";

export interface InspectOptions extends FormatOptions {
  json?: boolean;
}

export interface Inspection {
  hasPassed: boolean;
  /** For standard output: text as it is, or a member of the JSON array. */
  report?: string | object;
}

export interface Tally {
  fileCount: number;
  failedCount: number;
  exitCode: number;
}

/** JSON.stringify leaves some control characters as they are. */
function jsonMember(report: object): string {
  return JSON.stringify(report, null, 2)
    .split("\n")
    .map((line) => `  ${printable(line)}`)
    .join("\n");
}

/** Looks at one file after the other, and prints each report as soon as it is there. */
export async function inspectEach(
  inputs: string[],
  options: InspectOptions,
  inspect: (path: string) => Promise<Inspection>,
): Promise<Tally> {
  const found = findFiles(inputs, options);
  const showProgress = createProgress(`of ${counted(found.files.length, "file")}`, found.files.length);
  let { failedCount } = found;
  let reportCount = 0;
  for (const [i, { path }] of found.files.entries()) {
    const { hasPassed, report } = await inspect(path);
    if (!hasPassed) failedCount++;
    if (report !== undefined) {
      const isFirst = reportCount++ === 0;
      const text =
        typeof report === "string" ? (isFirst ? "" : "\n") + report : `${isFirst ? "[" : ","}\n${jsonMember(report)}`;
      if (process.stdout.isTTY) clearProgress();
      if (!(await writeStandardOutput(text))) break;
    }
    // A bar would overwrite the unfinished line of JSON.
    if (found.files.length > 1 && !(options.json && process.stdout.isTTY)) showProgress(i + 1);
  }
  if (options.json) await writeStandardOutput(reportCount === 0 ? "[]\n" : "\n]\n");
  return {
    fileCount: found.files.length + found.failedCount,
    failedCount,
    exitCode: failedCount > 0 ? EXIT.badData : EXIT.success,
  };
}
