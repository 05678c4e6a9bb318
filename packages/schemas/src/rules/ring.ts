import type { Findings } from "./findings";
import { isPosition, type Position } from "./position";

export type Winding = "clockwise" | "counterclockwise";

/** Whether both ends are positions, and differ. */
export function isOpen(ring: unknown[]): boolean {
  const first = ring[0];
  const last = ring.at(-1);
  if (!isPosition(first) || !isPosition(last)) return false;
  return first.length !== last.length || first.some((number, axis) => number !== last[axis]);
}

/** Section 3.1.6. Says whether the ring is long enough and closed. */
export function checkRingEnds(ring: unknown[], findings: Findings): boolean {
  // Three corners lack only their closing position, which is one fault and not two.
  if (ring.length >= 3 && isOpen(ring)) {
    findings.error("ring-not-closed", "The ring is not closed. Repeat its first position at the end.");
    return false;
  }
  if (ring.length >= 4) return true;
  findings.error("ring-too-short", `A ring needs at least 4 positions, found ${ring.length}.`);
  return false;
}

/** By the shoelace formula, in the plane as section 3.1.1 has it. A ring without area has no winding. */
export function windingOf(ring: Position[]): Winding | undefined {
  const [originX, originY] = ring[0] as Position;
  let twiceArea = 0;
  let length = 0;
  let previousX = 0;
  let previousY = 0;
  for (let i = 1; i < ring.length; i++) {
    const position = ring[i] as Position;
    const x = position[0] - originX;
    const y = position[1] - originY;
    twiceArea += previousX * (y - previousY) - previousY * (x - previousX);
    length += Math.abs(x - previousX) + Math.abs(y - previousY);
    previousX = x;
    previousY = y;
  }
  // Decimal positions on one line lie a hair off it in binary: this is the area of that sliver.
  const noise = 2 * Number.EPSILON * length * (Math.abs(originX) + Math.abs(originY) + length);
  if (!(Math.abs(twiceArea) > noise)) return undefined;
  return twiceArea > 0 ? "counterclockwise" : "clockwise";
}

/** The right-hand rule. */
export function rightWinding(ringIndex: number): Winding {
  return ringIndex === 0 ? "counterclockwise" : "clockwise";
}

export function checkWinding(ring: Position[], ringIndex: number, findings: Findings): void {
  const winding = windingOf(ring);
  if (winding === undefined) {
    findings.warn("ring-without-area", "The ring has no area: its positions lie on one line, or its loops cancel.");
  } else if (winding !== rightWinding(ringIndex)) {
    const found = `${ringIndex === 0 ? "The outer ring" : "The hole"} runs ${winding}, against the right-hand rule.`;
    findings.warn("winding-order", `${found} Reverse it.`);
  }
}
