import { checkNumber, checkOptions } from "../arguments/check";
import type { AnyGeoJson } from "../arguments/geojson";
import { type UnitsOptions, unitsPerRadian } from "../arguments/units";
import { DEGREES_PER_RADIAN, sineAndCosine } from "../earth/angles";
import { followRhumb } from "../earth/rhumb";
import { movePositions } from "../rewrite/move-positions";
import type { MutateOptions } from "../rewrite/rewrite";
import { geographicWalk } from "../traverse/walk";

export interface TranslateOptions extends MutateOptions, UnitsOptions {
  /** Added to each elevation that is there, in the elevation's own unit. */
  zTranslation?: number;
}

/** Moves every position along a rhumb line. `direction` is in degrees clockwise from north. */
export function transformTranslate<T extends AnyGeoJson>(
  geojson: T,
  distance: number,
  direction: number,
  options?: TranslateOptions,
): T {
  const { units, zTranslation } = checkOptions(options);
  const arcDegrees = (checkNumber("distance", distance) / unitsPerRadian(units)) * DEGREES_PER_RADIAN;
  const [sine, cosine] = sineAndCosine(checkNumber("direction", direction));
  const lift = checkNumber("options.zTranslation", zTranslation ?? 0);
  return movePositions(geojson, geographicWalk(), options, (position) => {
    followRhumb(position, arcDegrees * sine, arcDegrees * cosine, position);
    if (position.length > 2) position[2] = (position[2] as number) + lift;
  });
}
