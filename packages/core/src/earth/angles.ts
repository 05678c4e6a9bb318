// Plain literals, because bundlers keep an unused constant that is computed.
export const RADIANS_PER_DEGREE = 0.017453292519943295;
export const DEGREES_PER_RADIAN = 57.29577951308232;
/** The mean radius. */
export const EARTH_RADIUS_METERS = 6371008.8;
/** WGS84's semi-major axis. */
export const EQUATOR_RADIUS_METERS = 6378137;

/** The same direction, from -180 to 180. */
export function wrapDegrees(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}

/** Exact at right angles, so that a move due east leaves the latitude as it is. */
export function sineAndCosine(degrees: number): [sine: number, cosine: number] {
  const radians = (degrees % 360) * RADIANS_PER_DEGREE;
  const [sine, cosine] = [Math.sin(radians), Math.cos(radians)];
  return degrees % 90 === 0 ? [Math.round(sine), Math.round(cosine)] : [sine, cosine];
}
