import { checkNumber, checkOptions } from "../arguments/check";
import type { AnyGeoJson } from "../arguments/geojson";
import { EARTH_RADIUS_METERS } from "../earth/angles";
import { Arc, radiansToSquaredChord, toVector, type Vector } from "../earth/great-circle";
import type { ReadOptions } from "../issue";
import type { MutateOptions } from "../rewrite/rewrite";
import { selectPositions } from "../rewrite/select-positions";
import { isRing } from "../traverse/parts";
import { geographicWalk } from "../traverse/walk";

export interface SimplifyOptions extends MutateOptions, ReadOptions {
  /** How far, in metres, a removed position may lie from the result; 1 by default. */
  tolerance?: number;
}

/** Laps, spirals and zigzags split unevenly, at quadratic cost. Past this depth, a long span is halved instead. */
const UNEVEN_DEPTH = 40;
const LONG_SPAN = 256;

type Span = [first: number, last: number, depth: number];

interface Farthest {
  index: number;
  squaredChord: number;
}

function farthestBetween(places: Vector[], first: number, last: number): Farthest {
  const arc = new Arc(places[first] as Vector, places[last] as Vector);
  let index = first;
  let squaredChord = -1;
  for (let i = first + 1; i < last; i++) {
    const candidate = arc.squaredChordTo(places[i] as Vector);
    if (candidate <= squaredChord) continue;
    index = i;
    squaredChord = candidate;
  }
  return { index, squaredChord };
}

/** The ends of a ring and the two positions that shape it most, which stay at any tolerance. */
function ringAnchors(places: Vector[]): number[] {
  const last = places.length - 1;
  const far = farthestBetween(places, 0, last).index;
  const before = farthestBetween(places, 0, far);
  const after = farthestBetween(places, far, last);
  return before.squaredChord >= after.squaredChord ? [0, before.index, far, last] : [0, far, after.index, last];
}

/** Douglas–Peucker, with a stack that yields the spans from first to last. */
function douglasPeucker(places: Vector[], anchors: number[], squaredTolerance: number): number[] {
  const kept = [0];
  const spans = anchors.slice(1).map((last, i): Span => [anchors[i] as number, last, 0]);
  spans.reverse();
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last, depth] = span;
    const farthest = last - first > 1 ? farthestBetween(places, first, last) : undefined;
    if (!farthest || farthest.squaredChord <= squaredTolerance) {
      kept.push(last);
      continue;
    }
    const split = depth > UNEVEN_DEPTH && last - first > LONG_SPAN ? (first + last) >> 1 : farthest.index;
    spans.push([split, last, depth + 1], [first, split, depth + 1]);
  }
  return kept;
}

/**
 * Removes the positions, with their values, that a line or ring can do without at a tolerance in metres. A line keeps
 * its ends and a ring at least four positions.
 */
export function simplify<T extends AnyGeoJson>(geojson: T, options?: SimplifyOptions): T {
  const toleranceMeters = checkNumber("options.tolerance", checkOptions(options).tolerance ?? 1, 0);
  const squaredTolerance = radiansToSquaredChord(toleranceMeters / EARTH_RADIUS_METERS);
  return selectPositions(geojson, geographicWalk(), options, (positions, role) => {
    if (role === "points" || positions.length <= (isRing(role) ? 4 : 2)) return undefined;
    const places = positions.map(toVector);
    return douglasPeucker(places, isRing(role) ? ringAnchors(places) : [0, places.length - 1], squaredTolerance);
  });
}
