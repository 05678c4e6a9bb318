import { checkOptions } from "../arguments/check";
import { type Coord, checkCoord } from "../arguments/coord";
import { type UnitsOptions, unitsPerRadian } from "../arguments/units";
import { greatCircleRadians } from "../earth/great-circle";

/** The great-circle distance between two places, on a sphere of the Earth's mean radius. */
export function distance(from: Coord, to: Coord, options?: UnitsOptions): number {
  const radians = greatCircleRadians(checkCoord("from", from), checkCoord("to", to));
  return radians * unitsPerRadian(checkOptions(options).units);
}
