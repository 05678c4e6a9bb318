import type { GeoJSON } from "geojson";

function holdsNumber(coordinates: unknown): boolean {
  return Array.isArray(coordinates) ? coordinates.some(holdsNumber) : true;
}

/** Whether there is at least one position: GeoJSON lets a geometry be null or empty. */
export function hasPosition(value: GeoJSON | null): boolean {
  if (value === null) return false;
  if (value.type === "FeatureCollection") return value.features.some(hasPosition);
  if (value.type === "Feature") return hasPosition(value.geometry);
  return value.type === "GeometryCollection" ? value.geometries.some(hasPosition) : holdsNumber(value.coordinates);
}
