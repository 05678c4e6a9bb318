import type { Feature, GeoJsonProperties, Point } from "geojson";
import { checkNumber, checkOptions } from "../arguments/check";
import { type Coord, checkCoord } from "../arguments/coord";
import { type UnitsOptions, unitsPerRadian } from "../arguments/units";
import { DEGREES_PER_RADIAN, RADIANS_PER_DEGREE, sineAndCosine } from "../earth/angles";
import { type PointOptions, pointFeature } from "./point-feature";

export interface DestinationOptions<P = GeoJsonProperties> extends PointOptions<P>, UnitsOptions {}

/** The place reached along a great circle, at the origin's elevation. `bearing` is in degrees clockwise from north. */
export function destination<P = GeoJsonProperties>(
  origin: Coord,
  distance: number,
  bearing: number,
  options?: DestinationOptions<P>,
): Feature<Point, P> {
  const [longitude, latitude, ...rest] = checkCoord("origin", origin);
  const arc = checkNumber("distance", distance) / unitsPerRadian(checkOptions(options).units);
  const [east, north] = sineAndCosine(checkNumber("bearing", bearing));
  // A vector with x on the origin's meridian, which unlike the usual formula also holds at the poles.
  const tilt = latitude * RADIANS_PER_DEGREE;
  const x = Math.cos(tilt) * Math.cos(arc) - Math.sin(tilt) * Math.sin(arc) * north;
  const y = Math.sin(arc) * east;
  const z = Math.sin(tilt) * Math.cos(arc) + Math.cos(tilt) * Math.sin(arc) * north;
  const turn = Math.atan2(y, x) * DEGREES_PER_RADIAN;
  return pointFeature(
    [(longitude + turn) % 360, Math.atan2(z, Math.hypot(x, y)) * DEGREES_PER_RADIAN, ...rest],
    options,
  );
}
