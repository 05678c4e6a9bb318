import { decodeText, GeoferryError, type Issue, locateIssues, type ReadOptions, readJson } from "@geoferry/core";
import { readGeoJson, validateGeoJson } from "@geoferry/schemas";
import { isError } from "../issues";

/** JSON that came as text or as a value. */
export interface Source {
  value: unknown;
  /** What was found on the way in. */
  issues: Issue[];
  /** Adds lines and columns, if it came as text. */
  locate: (issues: Issue[]) => Issue[];
}

function isText(input: unknown): input is string | Uint8Array {
  return typeof input === "string" || ArrayBuffer.isView(input);
}

function openText(input: string | Uint8Array, parse: (text: string, options: ReadOptions) => unknown): Source {
  const issues: Issue[] = [];
  const options = { onIssue: (issue: Issue) => issues.push(issue) };
  const text = decodeText(input, options);
  return { value: parse(text, options), issues, locate: (found) => locateIssues(text, found) };
}

export function openJson(input: unknown): Source {
  return isText(input) ? openText(input, readJson) : { value: input, issues: [], locate: (found) => found };
}

/** Its issues include the faults by RFC 7946. */
export function openGeoJson(input: unknown): Source {
  return isText(input) ? openText(input, readGeoJson) : { ...openJson(input), issues: validateGeoJson(input) };
}

/** Hands issues to `onIssue`. Without it, throws all the errors at once. */
export function reportAll(issues: Issue[], options: ReadOptions | undefined): void {
  if (options?.onIssue) for (const issue of issues) options.onIssue(issue);
  else if (issues.some(isError)) throw new GeoferryError(issues.filter(isError));
}
