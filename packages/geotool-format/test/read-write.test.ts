import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacksShared } from "../../../test/support/needs";
import * as api from "../src";
import { CORNERS, example, feature, GRID, layerOf, line, listen, point, positions, refusal, summary } from "./fixtures";

const { createGrid, createImageOverlay, looksLikeLayer, readLayer, resolveMarker, validateLayer, writeLayer } = api;
const overlay = createImageOverlay({ corners: CORNERS, originalFile: "plan.png" });
const polygon = (ring, properties) => feature("Polygon", [positions(ring)], properties);

describe.skipIf(lacksShared())("GeoTool's own exports", () => {
  test.each(["poi", "track", "grid"])("the %s example is valid and is written back equal", (name) => {
    const original = JSON.parse(String(example(name)));
    expect(validateLayer(example(name))).toEqual([]);
    expect(looksLikeLayer(original)).toBe(true);
    expect(JSON.stringify(JSON.parse(writeLayer(readLayer(example(name)))))).toBe(JSON.stringify(original));
    expect(api.toLayer(original)).toEqual(original);
  });

  test("markers fall back option by option", () => {
    const layer = readLayer(example("poi"));
    const looks = layer.features.map((marker) => Object.values(resolveMarker(layer, marker)).slice(1));
    expect(looks).toEqual([
      ["#4000ff", "fa-plus", 0, -0.5],
      ["#df2cd3", "fa-map-marker-alt", 0, 0],
      ["#4000ff", "marker-danger", 0, -0.5],
      ["#000000", "fa-plus", 0, -0.5],
    ]);
  });
});

describe("resolveMarker", () => {
  test("gives the built-in defaults where nothing is set", () => {
    const look = { text: "", color: "#000000", icon: "fa-map-marker-alt", hAnchor: 0, vAnchor: 0 };
    expect(resolveMarker(layerOf([]), point(null))).toEqual(look);
  });

  test("takes an empty string for missing, and the number 0 for a value", () => {
    const layer = layerOf([], { markerDefaults: { text: "Post", color: "red", hAnchor: "0.25", vAnchor: -1 } });
    const look = resolveMarker(layer, point({ text: "", color: "", hAnchor: "", vAnchor: 0 }));
    expect(look).toMatchObject({ text: "Post", color: "red", hAnchor: 0.25, vAnchor: 0 });
  });
});

test("each feature has exactly one kind", () => {
  const guards = [api.isPoi, api.isTrack, api.isDistanceMarker, api.isGridMarker, api.isImageOverlay];
  const features = [
    point({ distance: 5 }),
    line([0, 0], [1, 1]),
    point({ distance: 0, generated: true }),
    point({ grid: [0, 0], generated: true }),
    overlay,
  ];
  for (const [kind, each] of features.entries()) {
    expect(guards.map((guard) => guard(each))).toEqual(guards.map((_, index) => index === kind));
  }
  expect(guards.some((guard) => guard(null) || guard(polygon("0 0, 1 0, 1 1, 0 1, 0 0", {})))).toBe(false);
});

describe("readLayer and writeLayer", () => {
  test("leave missing members missing and pass unknown ones through", () => {
    const text =
      '{"type":"FeatureCollection","__proto__":{"a":1},"features":[{"type":"Feature","id":7,"x":[1],"properties":{"__proto__":2},"geometry":{"type":"Point","coordinates":[1.123456789,2]}}]}';
    expect(JSON.stringify(JSON.parse(writeLayer(readLayer(text))))).toBe(text);
    expect(JSON.parse(writeLayer(layerOf([point(null)])))).toEqual(layerOf([point(null)]));
  });

  test("read UTF-16 with a byte-order mark", () => {
    const bytes = Buffer.from(`\ufeff${JSON.stringify(layerOf([], { name: "Süd" }))}`, "utf16le");
    expect(readLayer(bytes).name).toBe("Süd");
  });

  test("write anchors as strings", () => {
    const written = JSON.parse(writeLayer(layerOf([point({ vAnchor: 0 })], { markerDefaults: { vAnchor: -0.5 } })));
    expect([written.features[0].properties, written.markerDefaults]).toEqual([{ vAnchor: "0" }, { vAnchor: "-0.5" }]);
  });

  test("write nothing that stops GeoTool's import, and lose nothing", () => {
    const nowhere = { type: "Feature", geometry: null, properties: { text: "Reserve" } };
    const layer = layerOf([nowhere, polygon("0 0, 1 0, 1 1, 0 0", null)]);
    const { result, heard } = listen((options) => JSON.parse(writeLayer(layer, options)));
    expect(result).toEqual(layerOf([polygon("0 0, 1 0, 1 1, 0 0", {})], { unplacedFeatures: [nowhere] }));
    expect(heard).toEqual([
      "warning null-geometry features.0.geometry",
      "warning null-properties features.1.properties",
    ]);
    expect(validateLayer(layer).map(({ severity }) => severity)).toEqual(["error", "error"]);
  });

  test("throw on an error, or keep all they can for a listener", () => {
    const layer = layerOf([feature("Point", ["a", 1]), point({ hAnchor: "left" })]);
    expect(refusal(() => writeLayer(layer)).code).toBe("invalid-number");
    const { result, issues } = listen((options) => readLayer(layer, options));
    expect(result).toEqual(layerOf([layer.features[1]], { unplacedFeatures: [layer.features[0]] }));
    expect(issues.map(({ code }) => code)).toEqual(["invalid-number", "invalid-anchor"]);
  });

  test.each([point(), [], null, 5, { type: "FeatureCollection" }])("refuse %j, which is no layer", (value) => {
    expect(refusal(() => readLayer(value, { onIssue() {} })).code).toBe("not-a-layer");
  });

  test("refuse a layer that holds itself", () => {
    const layer = layerOf([]);
    layer.self = layer;
    expect(refusal(() => writeLayer(layer)).code).toBe("invalid-argument");
  });

  test("read a Coceso list as POIs", () => {
    const list = [{ text: "Gate", id: 3, coordinates: { lat: 48.2, lng: 16.3 } }, { text: "Lost" }];
    const { result, heard } = listen((options) => readLayer(JSON.stringify(list), options));
    expect(result).toEqual(layerOf([point({ text: "Gate", id: 3 }, [16.3, 48.2])], { unplacedFeatures: [list[1]] }));
    expect(heard).toEqual(["error invalid-marker 1"]);
  });
});

describe("validateLayer", () => {
  const withGrid = (change) => layerOf([], { grid: { ...GRID, ...change } });
  const overlayAt = (ring) => layerOf([polygon(ring, { originalFile: "a.png" })]);
  const ring = "features.0.geometry.coordinates";

  test.each([
    [layerOf([], { name: 5 }), "error invalid-layer name"],
    [layerOf([], { markerDefaults: [] }), "error invalid-layer markerDefaults"],
    [layerOf([], { markerDefaults: { vAnchor: "-0,5" } }), "error invalid-anchor markerDefaults.vAnchor"],
    [layerOf([point({ hAnchor: "0x10" })]), "error invalid-anchor features.0.properties.hAnchor"],
    [layerOf([point({ hAnchor: "2" })]), "warning unusual-anchor features.0.properties.hAnchor"],
    [layerOf([point({ icon: {} })]), "error invalid-marker features.0.properties.icon"],
    [layerOf([point({ grid: [-1, 0] })]), "error invalid-marker features.0.properties.grid"],
    [layerOf([point({ distance: "1 km" })]), "error invalid-marker features.0.properties.distance"],
    [layerOf([], { grid: 1 }), "error invalid-grid grid"],
    [withGrid({ base: [1] }), "error invalid-grid grid.base"],
    [withGrid({ base: [48, 120] }), "error invalid-grid grid.base"],
    [withGrid({ right: [0, 0] }), "error invalid-grid grid.right"],
    [withGrid({ down: [0.001, 0] }), "error invalid-grid grid.down"],
    [withGrid({ down: [0, 50] }), "error invalid-grid grid"],
    [withGrid({ horizontal: ["A", "9"] }), "error invalid-grid grid.horizontal"],
    [withGrid({ vertical: ["9", "1"] }), "error invalid-grid grid.vertical"],
    [withGrid({ vertical: ["1", "999999999"] }), "error limit-exceeded grid"],
    [layerOf([point({ grid: [3, 0] })], { grid: GRID }), "warning stray-grid-marker features.0.properties.grid"],
    [overlayAt("0 0, 1 0, 1 1, 0 0"), `error invalid-overlay ${ring}`],
    [overlayAt("0 1, 2 1, 0 0, 1 0, 0 1"), `error invalid-overlay ${ring}.0`],
    [overlayAt("0 0, 1 0, 1 1, 0 1, 0 0"), `warning overlay-mirrored ${ring}.0`],
    [
      layerOf([{ ...overlay, geometry: { ...overlay.geometry, bbox: [16, 48, 17, 49] } }]),
      "warning overlay-box features.0.geometry.bbox",
    ],
  ])("case %# gives its one issue", (layer, expected) => {
    expect(summary(validateLayer(layer))).toEqual([expected]);
  });

  test("has nothing to say about the clockwise ring of an overlay", () => {
    expect(validateLayer(layerOf([overlay]))).toEqual([]);
  });

  test("gives lines from text, and an issue for text that is not JSON", () => {
    const text = '{"type": "FeatureCollection", "features": [],\n "markerDefaults": {\n  "hAnchor": "left"}}';
    expect(validateLayer(text)).toMatchObject([{ code: "invalid-anchor", line: 3, column: 14 }]);
    expect(validateLayer("{\n]")).toMatchObject([{ severity: "error", line: 2 }]);
  });
});

test("looksLikeLayer tells layers, broken ones too, from plain GeoJSON", () => {
  const layers = [
    layerOf([overlay]),
    layerOf([], { grid: { base: 1, right: 2 } }),
    layerOf([point({ vAnchor: "top" })]),
    layerOf([point({ text: "Post", icon: "fa-plus" })]),
    [{ text: "Gate", coordinates: { lat: 1, lng: 2 } }],
  ];
  const others = [layerOf([point({ text: "a", grid: [1, 2] })], { name: "a", grid: "UTM" }), point(), [], null];
  expect(layers.filter(looksLikeLayer)).toEqual(layers);
  expect(others.filter(looksLikeLayer)).toEqual([]);
});

test("a layer with any one value damaged gives a result or a GeoferryError from every function", () => {
  const grid = createGrid({ ...GRID, horizontal: ["A", "A"] }, { markerDefaults: { hAnchor: "0" } });
  const whole = api.addDistanceMarkers({ ...grid, features: [line([0, 0], [0.01, 0]), overlay, ...grid.features] });
  const pathsIn = (value) =>
    typeof value === "object"
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
      : [];
  const junk = fc.oneof(fc.constantFrom(undefined, null, [], {}, "", 0, 1e308, [[]]), fc.jsonValue({ maxDepth: 2 }));
  const options = { onIssue() {} };
  const calls = [
    ...[readLayer, writeLayer, api.toLayer, api.toCsv, api.toOv2, api.regenerate, api.addDistanceMarkers].map(
      (call) => (layer) => call(layer, options),
    ),
    api.stripGenerated,
    (layer) => api.addTimelines(layer, [{ title: "First", waypoints: positions("9 0, 10 5") }], options),
    (layer) => api.transformLayer(layer, (same) => same, options),
    (layer) => createGrid(layer.grid),
    (layer) => resolveMarker(layer, layer.features?.[1]),
  ];
  fc.assert(
    fc.property(fc.constantFrom(...pathsIn(whole)), junk, (path, value) => {
      const layer = structuredClone(whole);
      path.slice(0, -1).reduce((parent, key) => parent[key], layer)[path.at(-1)] = value;
      expect(validateLayer(layer)).toBeInstanceOf(Array);
      for (const call of calls) {
        try {
          call(layer);
        } catch (error) {
          if (error.name !== "GeoferryError") throw error;
          expect(error.issues).not.toEqual([]);
        }
      }
    }),
    { numRuns: 400 },
  );
});
