import { checkInteger, checkOptions } from "../arguments/check";
import type { AnyGeoJson } from "../arguments/geojson";
import { movePositions } from "../rewrite/move-positions";
import type { MutateOptions } from "../rewrite/rewrite";
import { planarWalk } from "../traverse/walk";

export interface TruncateOptions extends MutateOptions {
  /** Decimal places; 6 by default. */
  precision?: number;
  /** The most values that a position keeps; 3 by default, and 2 drops elevation. */
  coordinates?: number;
}

/** Rounds every position. */
export function truncate<T extends AnyGeoJson>(geojson: T, options?: TruncateOptions): T {
  const { precision, coordinates } = checkOptions(options);
  const factor = 10 ** checkInteger("options.precision", precision ?? 6, -15);
  const length = checkInteger("options.coordinates", coordinates ?? 3, 2);
  return movePositions(geojson, planarWalk(), options, (position) => {
    if (position.length > length) position.length = length;
    for (let i = 0; i < position.length; i++) {
      const scaled = (position[i] as number) * factor;
      // Beyond this a number has no digits left to lose.
      if (Math.abs(scaled) < 1e15) position[i] = Math.round(scaled) / factor;
    }
  });
}
