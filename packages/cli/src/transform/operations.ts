import {
  cleanCoords,
  flip,
  type ReadOptions,
  rewind,
  simplify,
  toMercator,
  toWgs84,
  transformRotate,
  transformScale,
  transformTranslate,
  truncate,
} from "@geoferry/core";
import type { GeoJSON, Position } from "geojson";
import type { Step } from "./step";

/** Rounding is all that is asked for, so a fourth number of a position stays. */
const ALL_NUMBERS = 2 ** 32;

export type Operation = <Value extends GeoJSON>(geojson: Value) => Value;

export interface OperationOptions extends ReadOptions {
  mutate: boolean;
  findOrigin(): Position;
}

/** The steps that keep every feature. */
export function operationFor(
  step: Exclude<Step, { name: "within" }>,
  { findOrigin, ...options }: OperationOptions,
): Operation {
  switch (step.name) {
    case "translate":
      return (geojson) =>
        transformTranslate(geojson, step.meters, step.bearingDegrees, { ...options, units: "meters" });
    case "rotate":
      return (geojson) => transformRotate(geojson, step.degrees, { ...options, pivot: findOrigin() });
    case "scale":
      return (geojson) => transformScale(geojson, step.factor, { ...options, origin: findOrigin() });
    case "truncate":
      return (geojson) => truncate(geojson, { ...options, precision: step.decimals, coordinates: ALL_NUMBERS });
    case "simplify":
      return (geojson) => simplify(geojson, { ...options, tolerance: step.meters });
    case "flip":
      return (geojson) => flip(geojson, options);
    case "rewind":
      return (geojson) => rewind(geojson, options);
    case "clean":
      return (geojson) => cleanCoords(geojson, options);
    case "to-mercator":
      return (geojson) => toMercator(geojson, options);
    case "to-wgs84":
      return (geojson) => toWgs84(geojson, options);
  }
}
