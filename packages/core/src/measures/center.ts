import type { BBox, Feature, GeoJsonProperties, Point } from "geojson";
import type { AnyGeoJson } from "../arguments/geojson";
import { copyValue } from "../rewrite/copy";
import { middleOf } from "../traverse/extent";
import { bbox } from "./bbox";
import { type PointOptions, pointFeature } from "./point-feature";

export interface CenterOptions<P = GeoJsonProperties> extends PointOptions<P> {
  /** The `id` of the result. */
  id?: string | number;
  /** The `bbox` of the result. */
  bbox?: BBox;
}

/** The middle of the bounding box. */
export function center<P = GeoJsonProperties>(geojson: AnyGeoJson, options?: CenterOptions<P>): Feature<Point, P> {
  const feature = pointFeature(middleOf(bbox(geojson)), options);
  if (options?.id !== undefined) feature.id = options.id;
  if (options?.bbox) feature.bbox = copyValue(options.bbox);
  return feature;
}
