import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isGeoJson } from "@geoferry/schemas";
import { expect, test } from "vitest";
import { lacksShared, sharedFiles } from "../../../test/support/needs";
import { toLayer, validateLayer } from "../src";
import { SYMBOLS_BY_ICON } from "../src/convert/icons";
import { feature, layerOf, line, listen, point, positions, refusal } from "./fixtures";

const converted = (properties) => toLayer(point(properties)).features[0].properties;

test.each([
  [
    { name: "Gate", desc: "North" },
    { text: "Gate", desc: "North" },
  ],
  [{ title: "Gate", text: "" }, { text: "Gate" }],
  [{ name: 7 }, { text: "7" }],
  [
    { name: "Old", text: "New" },
    { name: "Old", text: "New" },
  ],
  [{ sym: "Flag, Blue" }, { sym: "Flag, Blue", icon: "fa-flag", color: "#0000ff" }],
  [
    { sym: "first_aid", color: "red" },
    { sym: "first_aid", icon: "marker-redcross", color: "red" },
  ],
  [
    { sym: "Summit", icon: "fa-plus" },
    { sym: "Summit", icon: "fa-plus" },
  ],
  [{ sym: "constructor" }, { sym: "constructor" }],
  [{ "marker-color": "f80" }, { "marker-color": "f80", color: "#f80" }],
  [null, {}],
])("the properties %j become %j", (given, expected) => {
  expect(converted(given)).toEqual(expected);
});

test("every fa- icon is in the Font Awesome that GeoTool ships", () => {
  const css = readFileSync(createRequire(import.meta.url).resolve("@fortawesome/fontawesome-free/css/all.css"), "utf8");
  const missing = Object.keys(SYMBOLS_BY_ICON).filter((icon) => !new RegExp(`\\.${icon}[ :,]`).test(css));
  expect(missing).toEqual(["marker-danger", "marker-redcross"]);
});

test("GeoJSON from GPX keeps its metadata, its empty track and its opaque members", () => {
  const extras = { _gpxType: "trk", gpx: { a: 1 }, coordinateProperties: { heart: [90, null] } };
  const track = feature("LineString", positions("0 0 5, 1 1"), { name: "Loop", ...extras });
  const metadata = feature("Polygon", [], { _gpxType: "metadata", name: "City run", time: "2026-05-01T08:00:00Z" });
  const { result, heard } = listen((options) =>
    toLayer(layerOf([track, line(), metadata], { gpx: { b: 2 } }), options),
  );
  expect(result).toEqual({
    ...layerOf([{ ...track, properties: { text: "Loop", ...extras } }]),
    gpx: { b: 2 },
    name: "City run",
    metadata: { name: "City run", time: "2026-05-01T08:00:00Z" },
    markerDefaults: {},
    unplacedFeatures: [line()],
  });
  expect(heard).toEqual(["warning feature-unplaced features.1"]);
});

test("the name comes from the option, the collection or the first named track", () => {
  const features = [point({ name: "Gate" }), feature("LineString", positions("0 0, 1 1"), { name: "Loop" })];
  expect(toLayer(layerOf(features)).name).toBe("Loop");
  expect(toLayer(layerOf(features, { name: "Run" })).name).toBe("Run");
  expect(toLayer(layerOf(features, { name: "Run" }), { name: "Cover" }).name).toBe("Cover");
});

test("collections and MultiPoints become features of their own", () => {
  const posts = {
    ...feature("MultiPoint", positions("1 2, 3 4"), { name: "Post", coordinateProperties: { heart: [8, 9] } }),
    id: 1,
  };
  expect(toLayer(posts).features).toEqual([
    { ...point({ text: "Post", coordinateProperties: { heart: 8 } }, [1, 2]), id: 1 },
    point({ text: "Post", coordinateProperties: { heart: 9 } }, [3, 4]),
  ]);
  const nested = { type: "GeometryCollection", geometries: [posts.geometry, line([0, 0], [1, 1]).geometry] };
  expect(toLayer(JSON.stringify(nested)).features.map(({ geometry }) => geometry.type)).toEqual([
    "Point",
    "Point",
    "LineString",
  ]);
});

test("members that mean something else to GeoTool move out of its way", () => {
  const given = layerOf([point({ name: "A", distance: "far", _distance: 1, generated: true })], { grid: "UTM" });
  const { result, issues } = listen((options) => toLayer(given, options));
  expect(result.features[0].properties).toEqual({ text: "A", _distance: 1, __distance: "far", _generated: true });
  expect(result._grid).toBe("UTM");
  expect(issues.map(({ code }) => code)).toEqual(Array(3).fill("member-renamed"));
  expect(validateLayer(result)).toEqual([]);
});

test("the faults of a layer are reported, not renamed", () => {
  const given = layerOf([point({ hAnchor: "left" })], { markerDefaults: {} });
  const { result, heard } = listen((options) => toLayer(given, options));
  expect([result, heard]).toEqual([given, ["error invalid-anchor features.0.properties.hAnchor"]]);
});

test.each([null, 5, { type: "Topology" }, { type: "FeatureCollection" }])("%j is refused", (value) => {
  expect(refusal(() => toLayer(value, { onIssue() {} })).severity).toBe("error");
});

test.skipIf(lacksShared())("every valid file of the GeoJSON corpus becomes a valid layer, and stays so", () => {
  const texts = sharedFiles("corpus/geojson/valid", "json").map((file) => readFileSync(file, "utf8"));
  expect(texts.length).toBeGreaterThan(10);
  for (const text of texts) {
    const layer = toLayer(text);
    expect(isGeoJson(layer)).toBe(true);
    expect(validateLayer(layer).filter(({ severity }) => severity === "error")).toEqual([]);
    expect(toLayer(layer)).toEqual(layer);
  }
});
