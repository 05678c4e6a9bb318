import { isNumber } from "../model/json-value";

/** Each anchor, and the range in which it lies on the icon. */
export const ANCHORS = [
  { key: "hAnchor", min: -0.5, max: 0.5 },
  { key: "vAnchor", min: -1, max: 0 },
] as const;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The number that an anchor holds, if it holds one. */
export function parseAnchor(value: unknown): number | undefined {
  const parsed = typeof value === "string" && DECIMAL.test(value.trim()) ? Number(value) : value;
  return isNumber(parsed) ? parsed : undefined;
}
