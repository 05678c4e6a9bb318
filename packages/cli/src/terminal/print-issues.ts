import type { Issue } from "@geoferry/core";
import { EXIT } from "../failure";
import type { CountedIssue, Outcome } from "./issue-log";
import { isQuiet, printable, printFailure, styled, writeStandardError } from "./print";

function describePath(path: Issue["path"]): string {
  const steps = path?.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return steps ? ` (at ${steps.replace(/^\./, "")})` : "";
}

function issueLine(file: string, { severity, message, line, column, path, repeats }: CountedIssue): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const text = printable(message + (line === undefined ? describePath(path) : ""));
  const more = repeats > 0 ? styled(` (and ${repeats} more like it)`, "dim") : "";
  return `${styled(`${place}:`, "bold")} ${styled(severity, severity === "error" ? "red" : "yellow")}: ${text}${more}\n`;
}

/** Prints the issues, each with its code frame if there is one, then the closing line. Gives the exit code. */
export function printOutcome({ file, issues, hasFailed, failure }: Outcome, frames: string[] = []): number {
  // Under --strict, a warning may be the cause of the failure.
  const showsWarnings = !isQuiet() || (hasFailed && issues.every(({ severity }) => severity === "warning"));
  for (const [i, issue] of issues.entries()) {
    if (issue.severity === "error" || showsWarnings) writeStandardError(issueLine(file, issue) + (frames[i] ?? ""));
  }
  if (failure !== undefined) printFailure(failure);
  return hasFailed ? EXIT.badData : EXIT.success;
}
