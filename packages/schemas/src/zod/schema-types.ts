import type * as z from "zod";
import type {
  BBoxFor,
  GeoJSONFeatureCollectionGeneric,
  GeoJSONFeatureGeneric,
  GeoJSONGeometryCollection,
  GeoJSONGeometryGeneric,
  GeoJSONLineString,
  GeoJSONMultiLineString,
  GeoJSONMultiPoint,
  GeoJSONMultiPolygon,
  GeoJSONPoint,
  GeoJSONPolygon,
  GeoJSONPosition,
} from "./types";

type Inferred<Shape extends z.core.$ZodShape> = z.core.$InferObjectOutput<Shape, z.core.$strip["out"]> &
  z.core.$InferObjectInput<Shape, z.core.$strip["in"]>;

interface NamedInternals<Value, Shape extends z.core.$ZodShape>
  extends z.core.$ZodObjectInternals<Shape, z.core.$strip> {
  output: Extract<Value, Inferred<Shape>>;
  input: Extract<Value, Inferred<Shape>>;
}

/** A `ZodObject` whose inferred type is `Value` by name. `Extract` keeps the name, and proves that it fits the shape. */
export interface ObjectSchema<Value, Shape extends z.core.$ZodShape> extends z.ZodObject<Shape> {
  _zod: NamedInternals<Value, Shape>;
}

export type Schema<Value> = z.ZodType<Value, Value>;

type CommonShape<Type extends string, P extends GeoJSONPosition> = {
  type: z.ZodLiteral<Type>;
  bbox: z.ZodOptional<Schema<BBoxFor<P>>>;
};

type BasicSchema<
  Value extends { type: string },
  P extends GeoJSONPosition,
  Coordinates extends z.ZodType,
> = ObjectSchema<Value, CommonShape<Value["type"], P> & { coordinates: Coordinates }>;

type Line<P> = z.ZodArray<Schema<P>>;

export type GeoJSONPointGenericSchemaType<P extends GeoJSONPosition> = BasicSchema<GeoJSONPoint<P>, P, Schema<P>>;
export type GeoJSONMultiPointGenericSchemaType<P extends GeoJSONPosition> = BasicSchema<
  GeoJSONMultiPoint<P>,
  P,
  Line<P>
>;
export type GeoJSONLineStringGenericSchemaType<P extends GeoJSONPosition> = BasicSchema<
  GeoJSONLineString<P>,
  P,
  Line<P>
>;
export type GeoJSONMultiLineStringGenericSchemaType<P extends GeoJSONPosition> = BasicSchema<
  GeoJSONMultiLineString<P>,
  P,
  z.ZodArray<Line<P>>
>;
export type GeoJSONPolygonGenericSchemaType<P extends GeoJSONPosition> = BasicSchema<
  GeoJSONPolygon<P>,
  P,
  z.ZodArray<Line<P>>
>;
export type GeoJSONMultiPolygonGenericSchemaType<P extends GeoJSONPosition> = BasicSchema<
  GeoJSONMultiPolygon<P>,
  P,
  z.ZodArray<z.ZodArray<Line<P>>>
>;

export type GeoJSONGeometryCollectionGenericSchemaType<P extends GeoJSONPosition> = ObjectSchema<
  GeoJSONGeometryCollection<P>,
  CommonShape<"GeometryCollection", P> & { geometries: z.ZodArray<Schema<GeoJSONGeometryGeneric<P>>> }
>;

export type GeoJSONGeometryGenericSchemaType<P extends GeoJSONPosition> = z.ZodDiscriminatedUnion<
  [
    GeoJSONPointGenericSchemaType<P>,
    GeoJSONLineStringGenericSchemaType<P>,
    GeoJSONMultiPointGenericSchemaType<P>,
    GeoJSONPolygonGenericSchemaType<P>,
    GeoJSONMultiLineStringGenericSchemaType<P>,
    GeoJSONMultiPolygonGenericSchemaType<P>,
    GeoJSONGeometryCollectionGenericSchemaType<P>,
  ],
  "type"
>;

export type GeoJSONFeatureGenericSchemaType<P extends GeoJSONPosition, R, G> = ObjectSchema<
  GeoJSONFeatureGeneric<P, R, G>,
  CommonShape<"Feature", P> & { id: z.ZodOptional<Schema<string | number>>; geometry: Schema<G>; properties: Schema<R> }
>;

export type GeoJSONFeatureCollectionGenericSchemaType<P extends GeoJSONPosition, R, G> = ObjectSchema<
  GeoJSONFeatureCollectionGeneric<P, R, G>,
  CommonShape<"FeatureCollection", P> & { features: z.ZodArray<GeoJSONFeatureGenericSchemaType<P, R, G>> }
>;

/** A geometry schema that can be an option of a union on `type`. */
export type DiscriminableGeometrySchema<
  P extends GeoJSONPosition,
  G extends GeoJSONGeometryGeneric<P> | null,
> = z.ZodType<G, unknown, z.core.$ZodTypeInternals<G> & { propValues: z.core.util.PropValues }>;

export type GeoJSONGenericSchemaType<
  P extends GeoJSONPosition,
  R,
  G extends GeoJSONGeometryGeneric<P> | null,
> = z.ZodDiscriminatedUnion<
  [
    DiscriminableGeometrySchema<P, NonNullable<G>>,
    GeoJSONFeatureGenericSchemaType<P, R, G>,
    GeoJSONFeatureCollectionGenericSchemaType<P, R, G>,
  ],
  "type"
>;
