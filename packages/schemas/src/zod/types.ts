// Named types, so that an editor shows `GeoJSONPoint | …` where an inferred type would spell out every member.
// They are aliases because Zod needs them to fit `Record<string, unknown>`, which an interface does not.
import type { BBox } from "geojson";
import type * as z from "zod";

export type GeoJSONPosition = number[];
export type GeoJSON2DPosition = [number, number];
export type GeoJSON3DPosition = [number, number, number];
export type GeoJSONProperties = Record<string, z.core.util.JSONType> | null;

/** As in @types/geojson, the type takes 4 or 6 numbers. Which of them fits is checked at run time. */
export type GeoJSONBBox = BBox;
export type GeoJSON2DBBox = BBox;
export type GeoJSON3DBBox = BBox;
export type BBoxFor<P extends GeoJSONPosition> = P extends [number, number, number, number, ...number[]]
  ? number[]
  : BBox;

export type GeoJSONPoint<P extends GeoJSONPosition = GeoJSONPosition> = {
  type: "Point";
  coordinates: P;
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONMultiPoint<P extends GeoJSONPosition = GeoJSONPosition> = {
  type: "MultiPoint";
  coordinates: P[];
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONLineString<P extends GeoJSONPosition = GeoJSONPosition> = {
  type: "LineString";
  coordinates: P[];
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONMultiLineString<P extends GeoJSONPosition = GeoJSONPosition> = {
  type: "MultiLineString";
  coordinates: P[][];
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONPolygon<P extends GeoJSONPosition = GeoJSONPosition> = {
  type: "Polygon";
  coordinates: P[][];
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONMultiPolygon<P extends GeoJSONPosition = GeoJSONPosition> = {
  type: "MultiPolygon";
  coordinates: P[][][];
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONGeometryCollection<P extends GeoJSONPosition = GeoJSONPosition> = {
  type: "GeometryCollection";
  geometries: GeoJSONGeometryGeneric<P>[];
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONGeometryGeneric<P extends GeoJSONPosition> =
  | GeoJSONPoint<P>
  | GeoJSONMultiPoint<P>
  | GeoJSONLineString<P>
  | GeoJSONMultiLineString<P>
  | GeoJSONPolygon<P>
  | GeoJSONMultiPolygon<P>
  | GeoJSONGeometryCollection<P>;

export type GeoJSONFeatureGeneric<P extends GeoJSONPosition, R, G> = {
  type: "Feature";
  id?: string | number | undefined;
  geometry: G;
  properties: R;
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONFeatureCollectionGeneric<P extends GeoJSONPosition, R, G> = {
  type: "FeatureCollection";
  features: GeoJSONFeatureGeneric<P, R, G>[];
  bbox?: BBoxFor<P> | undefined;
};

export type GeoJSONGeneric<P extends GeoJSONPosition, R, G> =
  NonNullable<G> | GeoJSONFeatureGeneric<P, R, G> | GeoJSONFeatureCollectionGeneric<P, R, G>;

export type GeoJSONGeometry = GeoJSONGeometryGeneric<GeoJSONPosition>;
export type GeoJSONFeature = GeoJSONFeatureGeneric<GeoJSONPosition, GeoJSONProperties, GeoJSONGeometry>;
export type GeoJSONFeatureCollection = GeoJSONFeatureCollectionGeneric<
  GeoJSONPosition,
  GeoJSONProperties,
  GeoJSONGeometry
>;
export type GeoJSON = GeoJSONGeneric<GeoJSONPosition, GeoJSONProperties, GeoJSONGeometry>;

export type GeoJSON2DPoint = GeoJSONPoint<GeoJSON2DPosition>;
export type GeoJSON2DMultiPoint = GeoJSONMultiPoint<GeoJSON2DPosition>;
export type GeoJSON2DLineString = GeoJSONLineString<GeoJSON2DPosition>;
export type GeoJSON2DMultiLineString = GeoJSONMultiLineString<GeoJSON2DPosition>;
export type GeoJSON2DPolygon = GeoJSONPolygon<GeoJSON2DPosition>;
export type GeoJSON2DMultiPolygon = GeoJSONMultiPolygon<GeoJSON2DPosition>;
export type GeoJSON2DGeometryCollection = GeoJSONGeometryCollection<GeoJSON2DPosition>;
export type GeoJSON2DGeometry = GeoJSONGeometryGeneric<GeoJSON2DPosition>;
export type GeoJSON2DFeature = GeoJSONFeatureGeneric<GeoJSON2DPosition, GeoJSONProperties, GeoJSON2DGeometry>;
export type GeoJSON2DFeatureCollection = GeoJSONFeatureCollectionGeneric<
  GeoJSON2DPosition,
  GeoJSONProperties,
  GeoJSON2DGeometry
>;
export type GeoJSON2D = GeoJSONGeneric<GeoJSON2DPosition, GeoJSONProperties, GeoJSON2DGeometry>;

export type GeoJSON3DPoint = GeoJSONPoint<GeoJSON3DPosition>;
export type GeoJSON3DMultiPoint = GeoJSONMultiPoint<GeoJSON3DPosition>;
export type GeoJSON3DLineString = GeoJSONLineString<GeoJSON3DPosition>;
export type GeoJSON3DMultiLineString = GeoJSONMultiLineString<GeoJSON3DPosition>;
export type GeoJSON3DPolygon = GeoJSONPolygon<GeoJSON3DPosition>;
export type GeoJSON3DMultiPolygon = GeoJSONMultiPolygon<GeoJSON3DPosition>;
export type GeoJSON3DGeometryCollection = GeoJSONGeometryCollection<GeoJSON3DPosition>;
export type GeoJSON3DGeometry = GeoJSONGeometryGeneric<GeoJSON3DPosition>;
export type GeoJSON3DFeature = GeoJSONFeatureGeneric<GeoJSON3DPosition, GeoJSONProperties, GeoJSON3DGeometry>;
export type GeoJSON3DFeatureCollection = GeoJSONFeatureCollectionGeneric<
  GeoJSON3DPosition,
  GeoJSONProperties,
  GeoJSON3DGeometry
>;
export type GeoJSON3D = GeoJSONGeneric<GeoJSON3DPosition, GeoJSONProperties, GeoJSON3DGeometry>;
