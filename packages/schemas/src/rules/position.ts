import type { Findings } from "./findings";
import { describe } from "./values";

export type Position = [longitude: number, latitude: number, ...rest: number[]];

/** Section 3.1.1: two or more numbers. */
export function isPosition(value: unknown): value is Position {
  if (!Array.isArray(value) || value.length < 2) return false;
  for (let i = 0; i < value.length; i++) {
    if (!Number.isFinite(value[i])) return false;
  }
  return true;
}

/** Reports each element that is not a finite number, and says whether there was none. */
export function checkNumbers(values: unknown[], findings: Findings): boolean {
  const errorsBefore = findings.errorCount;
  for (const [index, value] of values.entries()) {
    if (Number.isFinite(value)) continue;
    const isQuotedNumber = typeof value === "string" && numberIn(value) !== undefined;
    const message = `Expected a finite number, found ${describe(value)}.${isQuotedNumber ? " Remove the quotes." : ""}`;
    findings.error("invalid-number", message, index);
  }
  return findings.errorCount === errorsBefore;
}

/** The number that a string spells in plain decimal form. `Number` alone also reads "" and "0x10". */
export function numberIn(text: string): number | undefined {
  const number = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function checkPosition(value: unknown, findings: Findings): void {
  if (!Array.isArray(value)) {
    findings.error("invalid-position", `Expected a position [longitude, latitude], found ${describe(value)}.`);
  } else if (value.length > 0 && value.every(Array.isArray)) {
    findings.error("wrong-depth", "Expected a position [longitude, latitude], found an array of arrays.");
  } else if (value.length < 2) {
    findings.error("invalid-position", `A position needs at least 2 numbers, found ${value.length}.`);
  } else checkNumbers(value, findings);
}
