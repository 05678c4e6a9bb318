import { isClosed, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import type { ReadOptions } from "../issue";
import type { MutateOptions } from "../rewrite/rewrite";
import { selectPositions } from "../rewrite/select-positions";
import { isRing } from "../traverse/parts";
import { planarWalk } from "../traverse/walk";

export interface CleanCoordsOptions extends MutateOptions, ReadOptions {}

function isBetween(value: number, a: number, b: number): boolean {
  return a <= b ? a <= value && value <= b : b <= value && value <= a;
}

/** On the straight way between its neighbours, and neither a peak nor a dip. */
function isRedundant(before: Vertex, position: Vertex, after: Vertex): boolean {
  const cross = (position[0] - before[0]) * (after[1] - before[1]) - (position[1] - before[1]) * (after[0] - before[0]);
  if (cross !== 0) return false;
  if (!isBetween(position[0], before[0], after[0]) || !isBetween(position[1], before[1], after[1])) return false;
  const elevation = position[2];
  if (elevation === undefined || elevation === before[2] || elevation === after[2]) return true;
  return isBetween(elevation, before[2] ?? Number.NaN, after[2] ?? Number.NaN);
}

function cleanLine(positions: Vertex[]): number[] {
  const kept = [0];
  let before = positions[0] as Vertex;
  for (let i = 1; i < positions.length - 1; i++) {
    const position = positions[i] as Vertex;
    if (isRedundant(before, position, positions[i + 1] as Vertex)) continue;
    kept.push(i);
    before = position;
  }
  kept.push(positions.length - 1);
  return kept;
}

function cleanRing(positions: Vertex[]): number[] | undefined {
  let kept = cleanLine(positions);
  if (kept.length < 4) return undefined;
  const second = kept[1] as number;
  const before = positions[kept.at(-2) as number] as Vertex;
  const ends = [positions[0], positions.at(-1)] as Vertex[];
  if (isClosed(positions) && ends.every((end) => isRedundant(before, end, positions[second] as Vertex))) {
    kept = [...kept.slice(1, -1), second];
  }
  return kept.length < 4 ? undefined : kept;
}

function cleanPoints(positions: Vertex[]): number[] {
  const firstIndices = new Map<string, number>();
  for (const [i, position] of positions.entries()) {
    const key = position.join();
    if (!firstIndices.has(key)) firstIndices.set(key, i);
  }
  return [...firstIndices.values()];
}

/**
 * Removes repeated positions and those on the straight way between their neighbours, with their values. Turning points,
 * peaks and dips stay, and so does a ring that would be left with fewer than four positions.
 */
export function cleanCoords<T extends AnyGeoJson>(geojson: T, options?: CleanCoordsOptions): T {
  return selectPositions(geojson, planarWalk(), options, (positions, role) => {
    if (role === "points") return cleanPoints(positions);
    if (positions.length < 3) return undefined;
    return isRing(role) ? cleanRing(positions) : cleanLine(positions);
  });
}
