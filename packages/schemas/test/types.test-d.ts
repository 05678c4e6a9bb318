// `tsc` checks this file; nothing runs it.
import { Effect, type ParseResult, Schema } from "effect";
import * as effect4 from "effect-v4";
import type * as geojson from "geojson";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import { type AnyGeoJson, readGeoJson } from "../src";
import * as v3 from "../src/effect/v3";
import * as v4 from "../src/effect/v4";
import * as ours from "../src/zod";

expectTypeOf(readGeoJson("")).toEqualTypeOf<AnyGeoJson>();
expectTypeOf(readGeoJson("", { onIssue: () => {} })).toBeUnknown();

// Inferred types are the named ones, and pass to and from @types/geojson.
expectTypeOf<z.infer<typeof ours.GeoJSONSchema>>().toEqualTypeOf<ours.GeoJSON>();
expectTypeOf<z.infer<typeof ours.GeoJSON3DFeatureSchema>>().toEqualTypeOf<ours.GeoJSON3DFeature>();
expectTypeOf<z.input<typeof ours.GeoJSONPolygonSchema>>().toEqualTypeOf<ours.GeoJSONPolygon>();
export const toGeoJson = (value: ours.GeoJSON | ours.GeoJSON2D | ours.GeoJSON3D): geojson.GeoJSON => value;
export const fromGeoJson = (value: geojson.GeoJSON): ours.GeoJSON => value;
export const parsed: geojson.FeatureCollection = ours.GeoJSONFeatureCollectionSchema.parse(null);

export const anyLength: ours.GeoJSONPoint = { type: "Point", coordinates: [] };
export const boxAtRunTime: ours.GeoJSON2DPoint = { type: "Point", coordinates: [1, 2], bbox: [0, 0, 0, 3, 4, 0] };
// @ts-expect-error A 2D position has two numbers.
export const tooLong: ours.GeoJSON2DPoint = { type: "Point", coordinates: [0, 0, 0] };
// @ts-expect-error A geometry is not null by default.
export const unlocated: ours.GeoJSONFeature = { type: "Feature", geometry: null, properties: null };

const { GeoJSONPositionSchema: position, GeoJSONPropertiesSchema: properties, GeoJSONGeometrySchema: geometry } = ours;

const position4D = z.tuple([z.number(), z.number(), z.number(), z.number()]);
const in4D = ours.GeoJSONGenericSchema(position4D, properties, ours.GeoJSONGeometryGenericSchema(position4D));
expectTypeOf<Extract<z.infer<typeof in4D>, { type: "Point" }>["coordinates"]>().toEqualTypeOf<
  z.infer<typeof position4D>
>();

const pointOrPolygon = z.discriminatedUnion("type", [ours.GeoJSONPointSchema, ours.GeoJSONPolygonSchema]);
const narrowed = ours.GeoJSONFeatureGenericSchema(
  position,
  z.object({ name: z.string(), note: z.string().optional() }),
  pointOrPolygon,
);
export const narrow: geojson.Feature<geojson.Point | geojson.Polygon, { name: string }> = narrowed.parse(null);
expectTypeOf(narrowed.parse(null).properties.name).toBeString();

const nullable = ours.GeoJSONFeatureCollectionGenericSchema(position, properties.unwrap(), geometry.nullable());
expectTypeOf(nullable.parse(null).features[0]?.geometry).toEqualTypeOf<ours.GeoJSONGeometry | null | undefined>();
expectTypeOf(nullable.shape.features.element.parse(null).properties).toEqualTypeOf<
  NonNullable<ours.GeoJSONProperties>
>();
export const located: AnyGeoJson = ours.GeoJSONGenericSchema(position, properties, geometry.nullable()).parse(null);

const titled = ours.GeoJSONFeatureSchema.extend({ title: z.string() }).parse(null);
expectTypeOf(titled.title).toBeString();
export const stillAFeature: geojson.Feature = titled;
export const anObjectSchema: z.ZodObject = ours.GeoJSONPointSchema;

expectTypeOf(v3.parsePoint(null)).toEqualTypeOf<Effect.Effect<geojson.Point, ParseResult.ParseError>>();
export const place3: geojson.Point = Schema.decodeUnknownSync(Schema.Struct({ at: v3.Point }))(null).at;
export const encoded3: AnyGeoJson = Effect.runSync(v3.encodeGeoJSON(parsed));
export const place4: geojson.Point = effect4.Schema.decodeUnknownSync(effect4.Schema.Struct({ at: v4.Point }))(null).at;
export const guarded = (input: unknown): v4.Geometry | null => (v4.isValidFeature(input) ? input.geometry : null);
