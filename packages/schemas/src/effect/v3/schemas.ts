import type { Schema } from "effect";
import type * as geojson from "geojson";
import { buildSchemas } from "../build-schemas";
import { kit, typed } from "./kit";

const built = buildSchemas(kit);

/** Two or more finite numbers. */
export const Position: Schema.Schema<Position> = typed(built.Position);
export type Position = geojson.Position;

/** West, south, east, north, with or without elevations. */
export const BoundingBox: Schema.Schema<BoundingBox> = typed(built.BoundingBox);
export type BoundingBox = geojson.BBox;

/** Four or more positions, the last like the first. */
export const LinearRing: Schema.Schema<LinearRing> = typed(built.LinearRing);
export type LinearRing = geojson.Position[];

/** A Point. */
export const Point: Schema.Schema<Point> = typed(built.Point);
export type Point = geojson.Point;

/** A MultiPoint. */
export const MultiPoint: Schema.Schema<MultiPoint> = typed(built.MultiPoint);
export type MultiPoint = geojson.MultiPoint;

/** A LineString. */
export const LineString: Schema.Schema<LineString> = typed(built.LineString);
export type LineString = geojson.LineString;

/** A MultiLineString. */
export const MultiLineString: Schema.Schema<MultiLineString> = typed(built.MultiLineString);
export type MultiLineString = geojson.MultiLineString;

/** A Polygon. */
export const Polygon: Schema.Schema<Polygon> = typed(built.Polygon);
export type Polygon = geojson.Polygon;

/** A MultiPolygon. */
export const MultiPolygon: Schema.Schema<MultiPolygon> = typed(built.MultiPolygon);
export type MultiPolygon = geojson.MultiPolygon;

/** Any geometry but a GeometryCollection. */
export const BasicGeometry: Schema.Schema<BasicGeometry> = typed(built.BasicGeometry);
export type BasicGeometry = Exclude<geojson.Geometry, geojson.GeometryCollection>;

/** A GeometryCollection. */
export const GeometryCollection: Schema.Schema<GeometryCollection> = typed(built.GeometryCollection);
export type GeometryCollection = geojson.GeometryCollection;

/** Any geometry. */
export const Geometry: Schema.Schema<Geometry> = typed(built.Geometry);
export type Geometry = geojson.Geometry;

/** A Feature. */
export const Feature: Schema.Schema<Feature> = typed(built.Feature);
export type Feature = geojson.Feature<geojson.Geometry | null>;

/** A FeatureCollection. */
export const FeatureCollection: Schema.Schema<FeatureCollection> = typed(built.FeatureCollection);
export type FeatureCollection = geojson.FeatureCollection<geojson.Geometry | null>;

/** Any GeoJSON object. */
export const GeoJSON: Schema.Schema<GeoJSON> = typed(built.GeoJSON);
export type GeoJSON = Geometry | Feature | FeatureCollection;
