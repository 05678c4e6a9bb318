import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { isGeoJson, validateGeoJson } from "../src";
import * as v3 from "../src/effect/v3";
import * as v4 from "../src/effect/v4";
import * as zod from "../src/zod";
import { damagedGeoJson, validGeoJson } from "./samples";

const nullableOf = (position) =>
  zod.GeoJSONGenericSchema(
    position,
    zod.GeoJSONPropertiesSchema,
    zod.GeoJSONGeometryGenericSchema(position).nullable(),
  );
const nullable = nullableOf(zod.GeoJSONPositionSchema);
const compiled = z.compile(zod.GeoJSONPolygonSchema);
const anyLength = nullableOf(z.array(z.number()));

const hasNullGeometry = (value) =>
  (value.type === "FeatureCollection" ? value.features : [value]).some(({ geometry }) => geometry === null);

test("the plain, Zod and Effect forms agree, apart from null geometries and Zod's 2 or 3 dimensions", () => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(fc.oneof(validGeoJson, damagedGeoJson, damagedGeoJson, damagedGeoJson, fc.anything()), (value) => {
      const issues = validateGeoJson(value);
      const isValid = issues.every(({ severity }) => severity === "warning");
      verdicts[isValid]++;
      expect([
        isGeoJson(value),
        v3.isValidGeoJSON(value),
        v4.isValidGeoJSON(value),
        anyLength.safeParse(value).success,
      ]).toEqual(Array(4).fill(isValid));

      const fitsZod = isValid && !issues.some(({ code }) => code === "extra-dimensions");
      expect(nullable.safeParse(value).success).toBe(fitsZod);
      expect(compiled.safeParse(value).success).toBe(fitsZod && value.type === "Polygon");
      expect(zod.GeoJSONSchema.safeParse(value).success).toBe(fitsZod && !hasNullGeometry(value));
    }),
    { numRuns: 5000 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});
