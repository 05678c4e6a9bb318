import type { Position } from "geojson";

export type LonLat = [longitude: number, latitude: number];

/** The sphere that GeoTool measures on. */
export const EARTH_RADIUS_METERS = 6_371_000;

/** GeoTool exports six decimals, about 0.1 m. */
const COORDINATE_DECIMALS = 6;

export function round(value: number, decimals: number): number {
  const factor = 10 ** decimals;
  // Adding 0 turns -0 into 0.
  return Math.round(value * factor) / factor + 0;
}

/** A longitude, or the difference of two, within ±180°. */
export function wrapLongitude(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}

/** The step from one position to another, the short way round. */
export function stepBetween([fromLon = 0, fromLat = 0]: Position, [toLon = 0, toLat = 0]: Position): LonLat {
  return [wrapLongitude(toLon - fromLon), toLat - fromLat];
}

/** A computed position as GeoTool exports it. */
export function markerPosition(longitude: number, latitude: number): LonLat {
  return [round(wrapLongitude(longitude), COORDINATE_DECIMALS), round(latitude, COORDINATE_DECIMALS)];
}

/** Longitudes may run past 180°, as they do after panning a web map, but not as far as projected metres do. */
export function isOnGlobe([longitude = Number.NaN, latitude = Number.NaN]: Position): boolean {
  return Math.abs(longitude) <= 540 && Math.abs(latitude) <= 90;
}
