// Built as a file of its own: see tsup.config.ts.
import { orient2d } from "robust-predicates";
import type { Vertex } from "../arguments/coord";

/** Positive if a place is left of the line from `start` to `end`, negative if right, and 0 only if exactly on it. */
export function sideOf(start: Vertex, end: Vertex, place: Vertex): number {
  return -orient2d(start[0], start[1], end[0], end[1], place[0], place[1]);
}
