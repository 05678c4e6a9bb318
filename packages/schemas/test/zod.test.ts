import Ajv2020 from "ajv/dist/2020";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as peerModule from "zod-geojson";
import * as ourModule from "../src/zod";
import {
  collection,
  feature,
  geometries,
  line,
  lineString,
  nestedCollections,
  ONE_OF_EACH,
  point,
  polygon,
  SQUARE,
} from "./samples";

const [ours, peer] = [{ ...ourModule }, { ...peerModule }];
const { GeoJSONSchema, GeoJSONFeatureSchema, GeoJSONGeometrySchema, GeoJSONPointSchema, GeoJSONPolygonSchema } = ours;
const { GeoJSONPositionSchema: position, GeoJSONPropertiesSchema: properties, GeoJSONFeatureGenericSchema } = ours;
const accepts = (schema, value) => schema.safeParse(value).success;
const raised = (value, ...numbers) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item?.[0] === "number" ? [...item, ...numbers] : item));

test("every runtime export of zod-geojson is there", () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(peer)));
  expect([ours.GeoJSONType, ours.GeoJSONGeometryType]).toEqual([peer.GeoJSONType, peer.GeoJSONGeometryType]);
});

test("each ready-made schema gives zod-geojson's verdict on each type in 2, 3 and 4 dimensions", () => {
  const objects = Object.values(ONE_OF_EACH).flatMap((value) => [value, raised(value, 5), raised(value, 5, 6)]);
  const values = [...objects, ...line("1, 1 2, 1 2 3, 1 2 3 4, 1 2 3 4 5, 1 2 3 4 5 6"), feature(null), "Point"];
  for (const name of Object.keys(peer).filter((key) => peer[key].safeParse)) {
    for (const value of values)
      expect(ours[name].safeParse(value).data, name).toEqual(peer[name].safeParse(value).data);
  }
});

test("parsing copies all but the coordinates, and keeps foreign members", () => {
  const text =
    '{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]},"properties":{"__proto__":[1]},"__proto__":{"a":1},"title":"x"}';
  const input = JSON.parse(text);
  const output = GeoJSONSchema.parse(input);
  expect(JSON.stringify(output).length).toBe(text.length);
  expect(output.a).toBeUndefined();
  expect(output.geometry.coordinates).toBe(input.geometry.coordinates);
  expect(output.properties).not.toBe(input.properties);
});

test.each([
  [collection(feature({ type: "Polygon", coordinates: SQUARE })), "features/0/geometry/coordinates", "array depth"],
  [feature(polygon(SQUARE.slice(1))), "geometry/coordinates/0", "not closed"],
  [{ ...lineString("-2 0, 3 4"), bbox: [0, 0, 1, 1] }, "bbox", "does not hold"],
  [{ ...point(0, 0), bbox: [0, 0, 1] }, "bbox", "4 numbers"],
  [{ type: "point" }, "type", "case-sensitive"],
  [feature(null), "geometry", "Expected a geometry, found null"],
  [{ ...feature(point(0, 0)), id: {} }, "id", "string or a finite number"],
  [feature(point(0, 0), { run() {} }), "properties/run", "a function"],
  [{ ...point(0, 0), properties: {} }, "properties", "must not have"],
  [nestedCollections(1e5), "geometries", "limit"],
])("one fault is one short issue (%#)", (value, path, words) => {
  const { issues } = GeoJSONSchema.safeParse(value).error;
  expect(issues.map((issue) => issue.path.join("/"))).toEqual([path]);
  expect(issues[0].message).toContain(words);
  expect(JSON.stringify(issues).length).toBeLessThan(400);
});

describe("generic schemas", () => {
  const position4D = z.tuple([z.number(), z.number(), z.number(), z.number()]);
  const geometry4D = ours.GeoJSONGeometryGenericSchema(position4D);

  test.each(Object.entries(ONE_OF_EACH))("a %s takes positions of your own", (type, value) => {
    const own = ours[`GeoJSON${type}GenericSchema`](position4D, properties, geometry4D);
    for (const schema of [own, ours.GeoJSONGenericSchema(position4D, properties, geometry4D)]) {
      expect([accepts(schema, raised(value, 3, 4)), accepts(schema, value)]).toEqual([true, false]);
    }
  });

  test("the rules hold for them too", () => {
    expect(accepts(geometry4D, raised(polygon(SQUARE.slice(1)), 3, 4))).toBe(false);
    expect(accepts(geometry4D, { ...point(1, 2, 3, 4), bbox: [1, 2, 3, 4, 1, 2, 3, 4] })).toBe(true);
    expect(accepts(ours.GeoJSON2DPointSchema, { ...point(1, 2), bbox: [0, 0, 0, 3, 4, 0] })).toBe(false);
    expect(accepts(ours.GeoJSON2DPointSchema, point())).toBe(false);
    expect(ours.GeoJSONPointGenericSchema(z.array(z.coerce.number())).parse(point("1", "2"))).toEqual(point(1, 2));
  });

  test("properties can be required or given a shape", async () => {
    const required = GeoJSONFeatureGenericSchema(position, properties.unwrap(), GeoJSONGeometrySchema);
    expect([{}, null].map((value) => accepts(required, feature(point(0, 0), value)))).toEqual([true, false]);
    const name = z.string().refine(async (text) => text !== "");
    const named = GeoJSONFeatureGenericSchema(position, z.object({ name }), GeoJSONGeometrySchema);
    expect((await named.safeParseAsync(feature(point(0, 0), { name: "Hut" }))).success).toBe(true);
    expect((await named.safeParseAsync(feature(point(0, 0), { name: "" }))).success).toBe(false);
  });

  test.each([
    [GeoJSONPointSchema, [true, false, false, false]],
    [z.discriminatedUnion("type", [GeoJSONPointSchema, GeoJSONPolygonSchema]), [true, true, false, false]],
    [GeoJSONGeometrySchema.nullable(), [true, true, true, true]],
  ])("geometries can be narrowed or nullable (%#)", (geometry, expected) => {
    const schema = ours.GeoJSONGenericSchema(position, properties, geometry);
    const values = [point(0, 0), polygon(SQUARE), geometries(), null];
    expect(values.map((value) => accepts(schema, collection(feature(value))))).toEqual(expected);
    expect(accepts(schema, null)).toBe(false);
  });

  test("a geometry schema without a discriminator is refused at once", () => {
    expect(() => ours.GeoJSONGenericSchema(position, properties, z.any())).toThrow("discriminated union");
  });

  test("the position and properties generics add the rule of the RFC", () => {
    const anyLength = ours.GeoJSONPositionGenericSchema(z.array(z.number()));
    expect(line("1, 1 2 3 4").map((value) => accepts(anyLength, value))).toEqual([false, true]);
    const anything = ours.GeoJSONPropertiesGenericSchema(z.any());
    expect([[], {}].map((value) => accepts(anything, value))).toEqual([false, true]);
  });
});

describe("composition", () => {
  test("extend adds and replaces members, and keeps the rules", () => {
    const schema = GeoJSONFeatureSchema.extend({ title: z.string() }).extend({ id: z.number() });
    const value = { ...feature(point(0, 0)), title: "Hut", id: 1, foreign: true };
    expect(schema.parse(value)).toEqual(value);
    for (const change of [{ title: 1 }, { id: "1" }, { bbox: [1, 1, 2, 2] }]) {
      expect(accepts(schema, { ...value, ...change })).toBe(false);
    }
  });

  test("coordinates are an array schema like any other", () => {
    const { coordinates } = ours.GeoJSONLineStringSchema.shape;
    expect(coordinates.element).toBe(position);
    expect(accepts(coordinates.min(3), line("0 0, 1 1"))).toBe(false);
  });

  test.each(["input", "output"])("toJSONSchema gives a working schema of the %s", (io) => {
    const validate = new Ajv2020({ strict: false }).compile(z.toJSONSchema(GeoJSONSchema, { io }));
    for (const value of [...Object.values(ONE_OF_EACH), point()]) expect(validate(value)).toBe(true);
    for (const value of [point(1), lineString("0 0"), polygon(line("0 0, 1 1")), geometries(point("1", 2))]) {
      expect(validate(value)).toBe(false);
    }
    for (const schema of Object.values(ours).filter((value) => value.safeParse)) z.toJSONSchema(schema, { io });
  });
});
