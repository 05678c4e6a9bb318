import type { Issue } from "../issue";
import { createPlacer } from "../text/places";
import { scanJson } from "./scan-json";

/** An integer of up to 15 digits is always exact. */
const MAY_HOLD_LONG_INTEGER = /[:,[]\s*-?\d{16}/;
const LONG_INTEGER = /-?\d{16,308}(?![\d.eE])/y;

function isRounded(integer: string): boolean {
  const [mantissa = ""] = Number(integer).toExponential().split("e");
  return mantissa.replace(".", "").padEnd(integer.length, "0") !== integer;
}

/** Reports each integer, such as a 64-bit id, whose last digits `JSON.parse` changes without a word. */
export function reportRoundedIntegers(text: string, onIssue: (issue: Issue) => void): void {
  if (!MAY_HOLD_LONG_INTEGER.test(text)) return;
  const placeOf = createPlacer(text);
  scanJson<(string | number)[]>(text, [], (parent, step, _nameOffset, valueOffset) => {
    if (text[valueOffset] === "{" || text[valueOffset] === "[") return [...parent, step];
    LONG_INTEGER.lastIndex = valueOffset;
    const integer = LONG_INTEGER.exec(text)?.[0];
    if (integer !== undefined && isRounded(integer)) {
      const message = `The integer ${integer} is too long to be exact, and is read as ${Number(integer)}. Write it as a string.`;
      onIssue({
        severity: "warning",
        code: "rounded-integer",
        message,
        path: [...parent, step],
        ...placeOf(valueOffset),
      });
    }
    return undefined;
  });
}
