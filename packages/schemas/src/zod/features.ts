import { GeoferryError } from "@geoferry/core";
import * as z from "zod";
import { idMessage } from "../rules/members";
import { ANY_OBJECT } from "../rules/object-type";
import { objectSchema, typeError } from "./object";
import type * as Schemas from "./schema-types";
import type { GeoJSONGeometryGeneric, GeoJSONPosition } from "./types";

/** A Feature of your own positions, properties and geometries. */
export function GeoJSONFeatureGenericSchema<
  P extends GeoJSONPosition,
  R extends object | null,
  G extends GeoJSONGeometryGeneric<P> | null,
>(
  position: z.ZodType<P>,
  properties: z.ZodType<R>,
  geometry: z.ZodType<G>,
): Schemas.GeoJSONFeatureGenericSchemaType<P, R, G> {
  const id = z.union([z.string(), z.number()], { error: ({ input }) => idMessage(input) }).optional();
  const schema: unknown = objectSchema("Feature", position, { id, geometry, properties });
  return schema as Schemas.GeoJSONFeatureGenericSchemaType<P, R, G>;
}

/** A FeatureCollection of your own positions, properties and geometries. */
export function GeoJSONFeatureCollectionGenericSchema<
  P extends GeoJSONPosition,
  R extends object | null,
  G extends GeoJSONGeometryGeneric<P> | null,
>(
  position: z.ZodType<P>,
  properties: z.ZodType<R>,
  geometry: z.ZodType<G>,
): Schemas.GeoJSONFeatureCollectionGenericSchemaType<P, R, G> {
  const features = z.array(GeoJSONFeatureGenericSchema(position, properties, geometry));
  const schema: unknown = objectSchema("FeatureCollection", position, { features });
  return schema as Schemas.GeoJSONFeatureCollectionGenericSchemaType<P, R, G>;
}

/** Null is a feature's geometry, but no GeoJSON object. */
function discriminable(geometry: z.core.$ZodType): unknown {
  if (geometry instanceof z.ZodNullable) return discriminable(geometry.unwrap());
  if (geometry._zod.propValues?.type) return geometry;
  const message = 'The geometry schema must be an object or a discriminated union on "type", nullable or not.';
  throw new GeoferryError([{ severity: "error", code: "invalid-argument", message }]);
}

/** Any GeoJSON object of your own positions, properties and geometries. */
export function GeoJSONGenericSchema<
  P extends GeoJSONPosition,
  R extends object | null,
  G extends GeoJSONGeometryGeneric<P> | null,
>(position: z.ZodType<P>, properties: z.ZodType<R>, geometry: z.ZodType<G>): Schemas.GeoJSONGenericSchemaType<P, R, G> {
  return z.discriminatedUnion(
    "type",
    [
      discriminable(geometry) as Schemas.DiscriminableGeometrySchema<P, NonNullable<G>>,
      GeoJSONFeatureGenericSchema(position, properties, geometry),
      GeoJSONFeatureCollectionGenericSchema(position, properties, geometry),
    ],
    { error: typeError(ANY_OBJECT) },
  );
}
