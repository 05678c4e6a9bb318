import { GeoJSONFeatureCollectionGenericSchema, GeoJSONFeatureGenericSchema, GeoJSONGenericSchema } from "./features";
import { GeoJSONGeometryGenericSchema } from "./geometries";
import { GeoJSON2DPositionSchema, GeoJSON3DPositionSchema, GeoJSONPositionSchema } from "./positions";
import { GeoJSONPropertiesSchema } from "./properties";
import type * as Schemas from "./schema-types";
import type * as Types from "./types";

/** Any geometry, with 2 or 3 numbers in a position. */
export const GeoJSONGeometrySchema: Schemas.GeoJSONGeometryGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometryGenericSchema(GeoJSONPositionSchema);
/** A Point, with 2 or 3 numbers in a position. */
export const GeoJSONPointSchema: Schemas.GeoJSONPointGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometrySchema.options[0];
/** A LineString, with 2 or 3 numbers in a position. */
export const GeoJSONLineStringSchema: Schemas.GeoJSONLineStringGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometrySchema.options[1];
/** A MultiPoint, with 2 or 3 numbers in a position. */
export const GeoJSONMultiPointSchema: Schemas.GeoJSONMultiPointGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometrySchema.options[2];
/** A Polygon, with 2 or 3 numbers in a position. */
export const GeoJSONPolygonSchema: Schemas.GeoJSONPolygonGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometrySchema.options[3];
/** A MultiLineString, with 2 or 3 numbers in a position. */
export const GeoJSONMultiLineStringSchema: Schemas.GeoJSONMultiLineStringGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometrySchema.options[4];
/** A MultiPolygon, with 2 or 3 numbers in a position. */
export const GeoJSONMultiPolygonSchema: Schemas.GeoJSONMultiPolygonGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometrySchema.options[5];
/** A GeometryCollection, with 2 or 3 numbers in a position. */
export const GeoJSONGeometryCollectionSchema: Schemas.GeoJSONGeometryCollectionGenericSchemaType<Types.GeoJSONPosition> =
  GeoJSONGeometrySchema.options[6];
/** A Feature, with 2 or 3 numbers in a position and no null geometry. */
export const GeoJSONFeatureSchema: Schemas.GeoJSONFeatureGenericSchemaType<
  Types.GeoJSONPosition,
  Types.GeoJSONProperties,
  Types.GeoJSONGeometry
> = GeoJSONFeatureGenericSchema(GeoJSONPositionSchema, GeoJSONPropertiesSchema, GeoJSONGeometrySchema);
/** A FeatureCollection, with 2 or 3 numbers in a position and no null geometry. */
export const GeoJSONFeatureCollectionSchema: Schemas.GeoJSONFeatureCollectionGenericSchemaType<
  Types.GeoJSONPosition,
  Types.GeoJSONProperties,
  Types.GeoJSONGeometry
> = GeoJSONFeatureCollectionGenericSchema(GeoJSONPositionSchema, GeoJSONPropertiesSchema, GeoJSONGeometrySchema);
/** Any GeoJSON object, with 2 or 3 numbers in a position and no null geometry. */
export const GeoJSONSchema: Schemas.GeoJSONGenericSchemaType<
  Types.GeoJSONPosition,
  Types.GeoJSONProperties,
  Types.GeoJSONGeometry
> = GeoJSONGenericSchema(GeoJSONPositionSchema, GeoJSONPropertiesSchema, GeoJSONGeometrySchema);

/** Any geometry, with 2 numbers in a position. */
export const GeoJSON2DGeometrySchema: Schemas.GeoJSONGeometryGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSONGeometryGenericSchema(GeoJSON2DPositionSchema);
/** A Point, with 2 numbers in a position. */
export const GeoJSON2DPointSchema: Schemas.GeoJSONPointGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSON2DGeometrySchema.options[0];
/** A LineString, with 2 numbers in a position. */
export const GeoJSON2DLineStringSchema: Schemas.GeoJSONLineStringGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSON2DGeometrySchema.options[1];
/** A MultiPoint, with 2 numbers in a position. */
export const GeoJSON2DMultiPointSchema: Schemas.GeoJSONMultiPointGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSON2DGeometrySchema.options[2];
/** A Polygon, with 2 numbers in a position. */
export const GeoJSON2DPolygonSchema: Schemas.GeoJSONPolygonGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSON2DGeometrySchema.options[3];
/** A MultiLineString, with 2 numbers in a position. */
export const GeoJSON2DMultiLineStringSchema: Schemas.GeoJSONMultiLineStringGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSON2DGeometrySchema.options[4];
/** A MultiPolygon, with 2 numbers in a position. */
export const GeoJSON2DMultiPolygonSchema: Schemas.GeoJSONMultiPolygonGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSON2DGeometrySchema.options[5];
/** A GeometryCollection, with 2 numbers in a position. */
export const GeoJSON2DGeometryCollectionSchema: Schemas.GeoJSONGeometryCollectionGenericSchemaType<Types.GeoJSON2DPosition> =
  GeoJSON2DGeometrySchema.options[6];
/** A Feature, with 2 numbers in a position and no null geometry. */
export const GeoJSON2DFeatureSchema: Schemas.GeoJSONFeatureGenericSchemaType<
  Types.GeoJSON2DPosition,
  Types.GeoJSONProperties,
  Types.GeoJSON2DGeometry
> = GeoJSONFeatureGenericSchema(GeoJSON2DPositionSchema, GeoJSONPropertiesSchema, GeoJSON2DGeometrySchema);
/** A FeatureCollection, with 2 numbers in a position and no null geometry. */
export const GeoJSON2DFeatureCollectionSchema: Schemas.GeoJSONFeatureCollectionGenericSchemaType<
  Types.GeoJSON2DPosition,
  Types.GeoJSONProperties,
  Types.GeoJSON2DGeometry
> = GeoJSONFeatureCollectionGenericSchema(GeoJSON2DPositionSchema, GeoJSONPropertiesSchema, GeoJSON2DGeometrySchema);
/** Any GeoJSON object, with 2 numbers in a position and no null geometry. */
export const GeoJSON2DSchema: Schemas.GeoJSONGenericSchemaType<
  Types.GeoJSON2DPosition,
  Types.GeoJSONProperties,
  Types.GeoJSON2DGeometry
> = GeoJSONGenericSchema(GeoJSON2DPositionSchema, GeoJSONPropertiesSchema, GeoJSON2DGeometrySchema);

/** Any geometry, with 3 numbers in a position. */
export const GeoJSON3DGeometrySchema: Schemas.GeoJSONGeometryGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSONGeometryGenericSchema(GeoJSON3DPositionSchema);
/** A Point, with 3 numbers in a position. */
export const GeoJSON3DPointSchema: Schemas.GeoJSONPointGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSON3DGeometrySchema.options[0];
/** A LineString, with 3 numbers in a position. */
export const GeoJSON3DLineStringSchema: Schemas.GeoJSONLineStringGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSON3DGeometrySchema.options[1];
/** A MultiPoint, with 3 numbers in a position. */
export const GeoJSON3DMultiPointSchema: Schemas.GeoJSONMultiPointGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSON3DGeometrySchema.options[2];
/** A Polygon, with 3 numbers in a position. */
export const GeoJSON3DPolygonSchema: Schemas.GeoJSONPolygonGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSON3DGeometrySchema.options[3];
/** A MultiLineString, with 3 numbers in a position. */
export const GeoJSON3DMultiLineStringSchema: Schemas.GeoJSONMultiLineStringGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSON3DGeometrySchema.options[4];
/** A MultiPolygon, with 3 numbers in a position. */
export const GeoJSON3DMultiPolygonSchema: Schemas.GeoJSONMultiPolygonGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSON3DGeometrySchema.options[5];
/** A GeometryCollection, with 3 numbers in a position. */
export const GeoJSON3DGeometryCollectionSchema: Schemas.GeoJSONGeometryCollectionGenericSchemaType<Types.GeoJSON3DPosition> =
  GeoJSON3DGeometrySchema.options[6];
/** A Feature, with 3 numbers in a position and no null geometry. */
export const GeoJSON3DFeatureSchema: Schemas.GeoJSONFeatureGenericSchemaType<
  Types.GeoJSON3DPosition,
  Types.GeoJSONProperties,
  Types.GeoJSON3DGeometry
> = GeoJSONFeatureGenericSchema(GeoJSON3DPositionSchema, GeoJSONPropertiesSchema, GeoJSON3DGeometrySchema);
/** A FeatureCollection, with 3 numbers in a position and no null geometry. */
export const GeoJSON3DFeatureCollectionSchema: Schemas.GeoJSONFeatureCollectionGenericSchemaType<
  Types.GeoJSON3DPosition,
  Types.GeoJSONProperties,
  Types.GeoJSON3DGeometry
> = GeoJSONFeatureCollectionGenericSchema(GeoJSON3DPositionSchema, GeoJSONPropertiesSchema, GeoJSON3DGeometrySchema);
/** Any GeoJSON object, with 3 numbers in a position and no null geometry. */
export const GeoJSON3DSchema: Schemas.GeoJSONGenericSchemaType<
  Types.GeoJSON3DPosition,
  Types.GeoJSONProperties,
  Types.GeoJSON3DGeometry
> = GeoJSONGenericSchema(GeoJSON3DPositionSchema, GeoJSONPropertiesSchema, GeoJSON3DGeometrySchema);
