import { readFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacksShared, sharedFiles } from "../../../test/support/needs";
import { isGeoJson } from "../src";
import { geoJsonDocument } from "../src/json-schema/geojson";
import { geoToolLayerDocument } from "../src/json-schema/geotool-layer";
import { collection, damagedGeoJson, feature, line, point, polygon, SQUARE } from "./samples";

const ajv = new Ajv({ strictTypes: true, strictTuples: true });
const fitsGeoJson = ajv.compile(geoJsonDocument);
const fitsLayer = ajv.compile(geoToolLayerDocument);

describe.skipIf(lacksShared())("on the corpus", () => {
  test.each([
    ["geojson/valid", fitsGeoJson, true],
    ["geojson/problematic_geometries", fitsGeoJson, true],
    ["geojson/problematic_structure", fitsGeoJson, true],
    ["geojson/invalid_structure", fitsGeoJson, false],
    ["geojson/invalid_structure", fitsLayer, false],
    ["geotool", fitsGeoJson, true],
    ["geotool", fitsLayer, true],
  ])("%s (%#)", (folder, fits, expected) => {
    const files = sharedFiles(`corpus/${folder}`, "json");
    expect(files.length).toBeGreaterThan(2);
    for (const file of files) expect(fits(JSON.parse(readFileSync(file, "utf8"))), file).toBe(expected);
  });
});

test("the GeoJSON schema takes all that the validator takes", () => {
  fc.assert(
    fc.property(damagedGeoJson, (value) => !isGeoJson(value) || fitsGeoJson(value)),
    { numRuns: 1000 },
  );
});

test.each([
  [collection(feature(polygon(SQUARE), { originalFile: "map.png", overlayFile: "map_generated.png" })), true],
  [collection(feature(point(0, 0), { hAnchor: "-0.5", vAnchor: 0, color: "" }), feature(point(0, 0), null)), true],
  [feature(point(0, 0)), false],
  [collection(feature(null)), false],
  [collection(feature(polygon(SQUARE), null)), false],
  [collection(feature(polygon(line("0 0, 1 0, 1 1, 0 0")), { originalFile: "map.png" })), false],
  [collection(feature(point(0, 0), { grid: [0, -1] })), false],
  [{ ...collection(), markerDefaults: { hAnchor: "left" } }, false],
  [{ ...collection(), grid: { base: [0, 0] } }, false],
])("%j is a layer: %s", (value, expected) => {
  expect(fitsLayer(value)).toBe(expected);
});
