import type { Vertex } from "../arguments/coord";
import type { Role } from "../traverse/parts";
import { sideOf } from "./side";

/** The outer ring, then the holes. */
export type Rings = Vertex[][];

/** Adds a part to a list of polygons, if it is a ring. */
export function collectRing(polygons: Rings[], positions: Vertex[], role: Role): void {
  if (role === "shell") polygons.push([positions]);
  else if (role === "hole") polygons.at(-1)?.push(positions);
}

/** Visits each edge, and closes a ring that is open. */
export function eachEdge(rings: Rings, visit: (start: Vertex, end: Vertex) => void): void {
  for (const ring of rings) {
    let start = ring[ring.length - 1] as Vertex;
    for (const end of ring) {
      visit(start, end);
      start = end;
    }
  }
}

/** 1 if a ray eastwards from the place crosses the edge, else 0; NaN, which outlasts any sum, if the place is on it. */
export function crossing(start: Vertex, end: Vertex, place: Vertex): number {
  const y = place[1];
  if ((start[1] < y && end[1] < y) || (start[1] > y && end[1] > y)) return 0;
  const side = sideOf(start, end, place);
  if (side === 0 && Math.min(start[0], end[0]) <= place[0] && place[0] <= Math.max(start[0], end[0])) return Number.NaN;
  if (start[1] <= y) return end[1] > y && side > 0 ? 1 : 0;
  return side < 0 ? 1 : 0;
}

/** From the sum of `crossing` over a polygon's edges: whether the place is inside it or on its outline. */
export function isCovered(crossings: number): boolean {
  return crossings % 2 !== 0;
}

function countCrossings(rings: Rings, place: Vertex): number {
  let crossings = 0;
  eachEdge(rings, (start, end) => {
    crossings += crossing(start, end, place);
  });
  return crossings;
}

export function covers(rings: Rings, place: Vertex): boolean {
  return isCovered(countCrossings(rings, place));
}

/** Exactly on the outline, or so far inside that a test which rounds agrees. */
export function clearlyCovers(rings: Rings, place: Vertex): boolean {
  const crossings = countCrossings(rings, place);
  if (Number.isNaN(crossings)) return true;
  const [x, y] = place;
  const nudges = [-1e-11, 1e-11];
  return isCovered(crossings) && nudges.every((by) => covers(rings, [x + by, y]) && covers(rings, [x, y + by]));
}
