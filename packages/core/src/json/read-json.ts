import type { ReadOptions } from "../issue";
import { decodeText } from "../text/decode-text";
import { reportDuplicateMembers } from "./duplicate-members";
import { measureJson } from "./measure-json";
import { scanJson } from "./scan-json";

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The scan meets the same fault, and throws it with its place.
    scanJson(text);
    throw error;
  }
}

/**
 * The value of a JSON document, decoded like any other text. A syntax error, or nesting deeper than 100, throws a
 * `GeoferryError` with line and column. A member that is given twice is a warning.
 */
export function readJson(input: string | Uint8Array, options?: ReadOptions): unknown {
  const text = decodeText(input, options);
  const { isTooDeep, mayRepeatMembers } = measureJson(text);
  if (isTooDeep) scanJson(text);
  const value = parse(text);
  if (options?.onIssue && mayRepeatMembers) reportDuplicateMembers(text, options.onIssue);
  return value;
}
