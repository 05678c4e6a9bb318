import type { Feature, FeatureCollection, Geometry } from "geojson";

/** Any GeoJSON object. Unlike the type `GeoJSON`, it allows features with a null geometry. */
export type AnyGeoJson = Geometry | Feature<Geometry | null> | FeatureCollection<Geometry | null>;
