import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020";
import * as effect3 from "effect";
import * as effect4 from "effect-v4";
import { describe, expect, test } from "vitest";
import * as v3 from "../src/effect/v3";
import * as v4 from "../src/effect/v4";
import { collection, feature, line, nestedCollections, ONE_OF_EACH, point, polygon, SQUARE } from "./samples";

const MAJORS = [
  {
    major: 3,
    ours: v3,
    effect: effect3,
    recover: effect3.Effect.catchAll,
    tag: "ParseError",
    compileJsonSchema: (schema) =>
      new Ajv({ strict: false }).compile(
        JSON.parse(
          JSON.stringify(effect3.JSONSchema.make(schema), (key, value) => (key === "$id" ? undefined : value)),
        ),
      ),
  },
  {
    major: 4,
    ours: v4,
    effect: effect4,
    recover: effect4.Effect.catch,
    tag: "SchemaError",
    compileJsonSchema: (schema) => {
      const document = effect4.Schema.toJsonSchemaDocument(schema);
      return new Ajv2020({ strict: false }).compile({ ...document.schema, $defs: document.definitions });
    },
  },
];

describe.each(MAJORS)("Effect $major", ({ ours, effect: { Effect, Schema }, recover, tag, compileJsonSchema }) => {
  const failureOf = (effect) => Effect.runSync(Effect.flip(effect));
  const cases = [...Object.entries(ONE_OF_EACH), ["Geometry", point(1, 2)], ["GeoJSON", feature(null)]];

  test.each(cases)("%s has a schema, a parser, a guard and an encoder", async (name, sample) => {
    const value = { ...sample, bbox: [0, 0, 4, 4], foreign: { kept: true } };
    const stale = { ...value, bbox: [9, 9, 8, 8] };
    expect(Schema.isSchema(ours[name])).toBe(true);
    expect(await Effect.runPromise(ours[`parse${name}`](value))).toEqual(value);
    expect(Effect.runSync(ours[`encode${name}`](value))).toEqual(value);
    expect([value, stale, { type: "Circle" }, null].filter(ours[`isValid${name}`])).toEqual([value]);
    expect(failureOf(ours[`parse${name}`](stale))._tag).toBe(tag);
    expect(failureOf(ours[`encode${name}`](stale))._tag).toBe(tag);
  });

  test.each([
    ["Position", [1, 2, 3], [1]],
    ["BoundingBox", [177, -20, -178, -16], [0, 0, 1]],
    ["LinearRing", SQUARE, SQUARE.slice(1)],
    ["LinearRing", SQUARE, line("0 0, 1 1, 0 0")],
    ["BasicGeometry", point(0, 0), ONE_OF_EACH.GeometryCollection],
  ])("%s is a schema of its own", (name, good, bad) => {
    expect([good, bad].map((value) => Schema.is(ours[name])(value))).toEqual([true, false]);
  });

  test("a failure can be caught, and names the one fault", () => {
    const program = ours.parseGeoJSON(collection(feature(polygon(SQUARE.slice(1)))));
    const message = Effect.runSync(program.pipe(recover((error) => Effect.succeed(error.message))));
    expect(message).toContain("The ring is not closed");
    expect(message).not.toContain("LineString");
    expect(message).not.toContain("[4,4]");
  });

  test("the schemas compose", () => {
    const decode = Schema.decodeUnknownSync(Schema.Struct({ name: Schema.String, location: ours.Point }));
    expect(decode({ name: "Hut", location: point(1, 2) }).location).toEqual(point(1, 2));
    expect(() => decode({ name: "Hut", location: point(1) })).toThrow("at least 2 numbers");
  });

  test("deep nesting fails without overflowing the stack", () => {
    expect(ours.isValidGeoJSON(nestedCollections(100))).toBe(true);
    expect(failureOf(ours.parseGeoJSON(nestedCollections(1e5))).message).toContain("limit");
  });

  test("a member named __proto__ is data", () => {
    const text = '{"type":"Point","coordinates":[1,2],"__proto__":{"bbox":"no"}}';
    expect(JSON.stringify(Effect.runSync(ours.parsePoint(JSON.parse(text))))).toBe(text);
  });

  test("Effect derives a JSON Schema", () => {
    const validate = compileJsonSchema(ours.GeoJSON);
    for (const value of Object.values(ONE_OF_EACH)) expect(validate(value)).toBe(true);
    expect(validate(feature(point("1", 2)))).toBe(false);
  });
});

test("Effect 3 extends a schema and keeps its rules", () => {
  const { Schema } = effect3;
  const is = Schema.is(Schema.extend(v3.Point, Schema.Struct({ name: Schema.String })));
  const named = { ...point(1, 2), name: "Hut" };
  expect([named, point(1, 2), { ...named, bbox: [0, 0, 1, 1] }].map((value) => is(value))).toEqual([
    true,
    false,
    false,
  ]);
});
