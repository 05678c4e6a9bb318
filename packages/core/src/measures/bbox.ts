import type { AnyGeoJson } from "../arguments/geojson";
import { extentOf, noPositions } from "../traverse/extent";

/** The least and greatest longitude and latitude of the positions. A stored `bbox` is not trusted. */
export function bbox(geojson: AnyGeoJson): [west: number, south: number, east: number, north: number] {
  const extent = extentOf(geojson);
  if (!extent) throw noPositions();
  return extent;
}
