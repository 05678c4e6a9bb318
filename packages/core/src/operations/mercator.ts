import type { Position } from "geojson";
import type { AnyGeoJson } from "../arguments/geojson";
import { DEGREES_PER_RADIAN, EQUATOR_RADIUS_METERS, RADIANS_PER_DEGREE, wrapDegrees } from "../earth/angles";
import { type Move, movePositions } from "../rewrite/move-positions";
import type { MutateOptions } from "../rewrite/rewrite";
import { geographicWalk, planarWalk, type Walk } from "../traverse/walk";

/** From the middle of the square map to its edge. */
const EDGE_METERS = 20037508.342789244;

function project<T extends AnyGeoJson | Position>(
  input: T,
  walk: Walk,
  options: MutateOptions | undefined,
  move: Move,
): T {
  if (!Array.isArray(input)) return movePositions(input as T & AnyGeoJson, walk, options, move);
  return movePositions({ type: "Point", coordinates: input as Position }, walk, options, move).coordinates as T;
}

/** From degrees to Web Mercator (EPSG:3857) metres. Latitudes beyond ±85.0511° land on the edge of the map. */
export function toMercator<T extends AnyGeoJson | Position>(geojson: T, options?: MutateOptions): T {
  return project(geojson, geographicWalk(), options, (position) => {
    const sine = Math.sin(position[1] * RADIANS_PER_DEGREE);
    const y = (EQUATOR_RADIUS_METERS / 2) * Math.log((1 + sine) / (1 - sine));
    position[0] = (wrapDegrees(position[0]) / 180) * EDGE_METERS;
    position[1] = Math.max(-EDGE_METERS, Math.min(EDGE_METERS, y));
  });
}

/** From Web Mercator (EPSG:3857) metres to degrees. */
export function toWgs84<T extends AnyGeoJson | Position>(geojson: T, options?: MutateOptions): T {
  return project(geojson, planarWalk(), options, (position) => {
    position[0] = (position[0] / EDGE_METERS) * 180;
    position[1] = Math.atan(Math.sinh(position[1] / EQUATOR_RADIUS_METERS)) * DEGREES_PER_RADIAN;
  });
}
