import * as z from "zod";
import { GEOMETRY_TYPES, type GeometryType, OBJECT_TYPES, type ObjectType } from "../rules/object-type";

/** The `type` of a geometry. */
export const GeoJSONGeometryTypeSchema: z.ZodEnum<{ [Type in GeometryType]: Type }> = z.enum(GEOMETRY_TYPES);
/** The geometry types by name, as in `GeoJSONGeometryType.Point`. */
export const GeoJSONGeometryType = GeoJSONGeometryTypeSchema.enum;
export type GeoJSONGeometryType = GeometryType;

/** The `type` of any GeoJSON object. */
export const GeoJSONTypeSchema: z.ZodEnum<{ [Type in ObjectType]: Type }> = z.enum(OBJECT_TYPES);
/** All types by name, as in `GeoJSONType.Feature`. */
export const GeoJSONType = GeoJSONTypeSchema.enum;
export type GeoJSONType = ObjectType;
