import type { Position } from "../rules/position";
import { comparePositions, type Edge, edgesCross, sideOf } from "./edges";
import { cut, firstOf, itemsOf, join, lastOf, type Sequence, sequenceOf } from "./sequence";

export type Clash = [Edge, Edge];

/** What the sweep learns of a ring at its westernmost corner. */
export interface Nesting {
  /** The innermost ring around it. */
  parent: number | undefined;
  isCounterclockwise: boolean;
}

/** A ring may pass a point once: with two edges that end there, or with one that runs through. */
function findSecondPass(point: Position, edges: Edge[]): Clash | undefined {
  const passes = new Map<number, { edge: Edge; halves: number }>();
  for (const edge of edges) {
    const endsHere = comparePositions(edge.start, point) === 0 || comparePositions(edge.end, point) === 0;
    const pass = passes.get(edge.ring) ?? { edge, halves: 0 };
    pass.halves += endsHere ? 1 : 2;
    if (pass.halves > 2) return [pass.edge, edge];
    passes.set(edge.ring, pass);
  }
  return undefined;
}

/** Steps over an edge from below. Fails if the area there is not the one that the edge's ring should border. */
function stepOver(edge: Edge, below: Edge | undefined, nestings: Map<number, Nesting>): boolean {
  const nesting = nestings.get(edge.ring) ?? { parent: below?.ringAbove, isCounterclockwise: edge.isForward };
  nestings.set(edge.ring, nesting);
  const entersRing = edge.isForward === nesting.isCounterclockwise;
  edge.ringAbove = entersRing ? edge.ring : nesting.parent;
  return below?.ringAbove === (entersRing ? nesting.parent : edge.ring);
}

/** Checks the edges that leave a point, given from bottom to top, against each other and their neighbours. */
function findClash(
  leaving: Edge[],
  [lower, upper]: [Edge | undefined, Edge | undefined],
  nestings: Map<number, Nesting>,
): Clash | undefined {
  let below = lower;
  for (const [i, edge] of leaving.entries()) {
    if (below && (i === 0 ? edgesCross(below, edge) : sideOf(below, edge.end) === 0)) return [below, edge];
    // This finds the rings that cross right at a corner.
    if (!stepOver(edge, below, nestings))
      return [leaving.find(({ ring }) => ring !== edge.ring) ?? below ?? edge, edge];
    below = edge;
  }
  return below && upper && edgesCross(below, upper) ? [below, upper] : undefined;
}

/**
 * The sweep of Shamos and Hoey, in O(n log n) for any shape; an index of boxes turns quadratic on long slanted edges.
 * Gives the first two edges that cross or overlap, or else how the rings nest. Different rings may touch at points.
 */
export function sweep(edges: Edge[]): { clash: Clash } | { nestings: Map<number, Nesting> } {
  const byStart = edges.toSorted((a, b) => comparePositions(a.start, b.start));
  const corners = edges.map((edge) => (edge.isForward ? edge.start : edge.end)).sort(comparePositions);
  const nestings = new Map<number, Nesting>();
  let active: Sequence<Edge>;
  let next = 0;
  for (const [i, point] of corners.entries()) {
    if (i > 0 && comparePositions(point, corners[i - 1] as Position) === 0) continue;
    const [lower, rest] = cut(active, (edge) => sideOf(edge, point) > 0);
    const [touching, upper] = cut(rest, (edge) => sideOf(edge, point) === 0);
    const here = itemsOf(touching);
    for (let edge = byStart[next]; edge && comparePositions(edge.start, point) === 0; edge = byStart[++next]) {
      here.push(edge);
    }
    const leaving = here.filter((edge) => comparePositions(edge.end, point) > 0).sort((a, b) => sideOf(b, a.end));
    const clash = findSecondPass(point, here) ?? findClash(leaving, [lastOf(lower), firstOf(upper)], nestings);
    if (clash) return { clash };
    active = join(leaving.map(sequenceOf).reduce(join, lower), upper);
  }
  return { nestings };
}
