import { orient2d } from "robust-predicates";
import type { Position } from "../rules/position";

/** A side of a ring, with its ends in the order in which a sweep from west to east meets them. */
export interface Edge {
  start: Position;
  end: Position;
  ring: number;
  /** Of the position in the ring at which the side begins. */
  index: number;
  /** Whether the ring runs from `start` to `end`. */
  isForward: boolean;
  /** The innermost ring around the area just above the edge, once the sweep has come to it. */
  ringAbove?: number;
}

export function comparePositions(a: Position, b: Position): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** Exactly 1 for a position above the edge's line, -1 below it and 0 on it. */
export function sideOf({ start, end }: Edge, position: Position): number {
  return -Math.sign(orient2d(start[0], start[1], end[0], end[1], position[0], position[1]));
}

/** Whether each edge has its ends on both sides of the other. Edges that only touch do not cross. */
export function edgesCross(a: Edge, b: Edge): boolean {
  return sideOf(a, b.start) * sideOf(a, b.end) < 0 && sideOf(b, a.start) * sideOf(b, a.end) < 0;
}

/** A position that is repeated makes no edge. */
export function edgesOf(positions: Position[], ring: number): Edge[] {
  const edges: Edge[] = [];
  for (let index = 0; index + 1 < positions.length; index++) {
    const from = positions[index] as Position;
    const to = positions[index + 1] as Position;
    const order = comparePositions(from, to);
    const isForward = order < 0;
    if (order !== 0) edges.push({ start: isForward ? from : to, end: isForward ? to : from, ring, index, isForward });
  }
  return edges;
}
