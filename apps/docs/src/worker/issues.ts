import { decodeText, GeoferryError, type Issue } from "@geoferry/core";
import type { ShownIssue } from "../model";

/** For a step whose issues another step reports. */
export const QUIET = { onIssue(): void {} };

const MAX_LISTED_PER_CODE = 3;
const EXCERPT_LENGTH = 100;

function excerptOf(line: string, column = 1): string {
  const indent = Math.max(line.search(/\S/), 0);
  const start = Math.max(indent, line.length - indent > EXCERPT_LENGTH ? column - EXCERPT_LENGTH / 4 : 0);
  const end = start + EXCERPT_LENGTH;
  return (start > indent ? "…" : "") + line.slice(start, end) + (end < line.length ? "…" : "");
}

function linesOf(bytes: Uint8Array, count: number): string[] {
  try {
    return decodeText(bytes, QUIET).split(/\r\n?|\n/, count);
  } catch (error) {
    if (error instanceof GeoferryError) return [];
    throw error;
  }
}

/** The first few issues of each code, and a count of the rest. */
export class IssueList {
  readonly #byCode = new Map<string, ShownIssue[]>();

  readonly onIssue = (issue: Issue): void => {
    const key = `${issue.severity} ${issue.code}`;
    const listed = this.#byCode.get(key) ?? [];
    const last = listed[MAX_LISTED_PER_CODE - 1];
    if (last) last.moreCount = (last.moreCount ?? 0) + 1;
    else this.#byCode.set(key, [...listed, { ...issue }]);
  };

  /** Gives nothing if the work refuses its input, and lists why. */
  async attempt<Value>(work: () => Value | Promise<Value>): Promise<Value | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GeoferryError)) throw error;
      error.issues.forEach(this.onIssue);
      return undefined;
    }
  }

  /** Errors first, then by line. With the file's bytes, each has an excerpt. */
  list(bytes?: Uint8Array): ShownIssue[] {
    const issues = [...this.#byCode.values()].flat();
    issues.sort((a, b) => a.severity.localeCompare(b.severity) || (a.line ?? 0) - (b.line ?? 0));
    const lastLine = Math.max(0, ...issues.map(({ line = 0 }) => line));
    const lines = bytes && lastLine > 0 ? linesOf(bytes, lastLine) : [];
    return issues.map((issue) => ({ ...issue, excerpt: excerptOf(lines[(issue.line ?? 0) - 1] ?? "", issue.column) }));
  }
}
