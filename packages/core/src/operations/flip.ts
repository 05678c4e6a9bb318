import type { AnyGeoJson } from "../arguments/geojson";
import { movePositions } from "../rewrite/move-positions";
import type { MutateOptions } from "../rewrite/rewrite";
import { planarWalk } from "../traverse/walk";

/** Swaps the first two values of every position. */
export function flip<T extends AnyGeoJson>(geojson: T, options?: MutateOptions): T {
  return movePositions(geojson, planarWalk(), options, (position) => {
    const x = position[0];
    position[0] = position[1];
    position[1] = x;
  });
}
