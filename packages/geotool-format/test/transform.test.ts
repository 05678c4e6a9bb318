import {
  bbox,
  cleanCoords,
  flip,
  rewind,
  simplify,
  toMercator,
  transformRotate,
  transformScale,
  transformTranslate,
  truncate,
} from "@geoferry/core";
import { describe, expect, test } from "vitest";
import {
  addDistanceMarkers,
  createGrid,
  createImageOverlay,
  stripGenerated,
  transformLayer,
  validateLayer,
} from "../src";
import { CORNERS, coordinatesOf, GRID, KM, largestGap, layerOf, line, listen, refusal, textsOf } from "./fixtures";

const pivot = [16.39, 48.2];
const OPERATIONS = {
  translate: (geojson) => transformTranslate(geojson, 2, 70),
  rotate: (geojson) => transformRotate(geojson, 40, { pivot }),
  scale: (geojson) => transformScale(geojson, 2, { origin: pivot }),
  flip: (geojson) => flip(geojson),
  rewind: (geojson) => rewind(geojson),
  truncate: (geojson) => truncate(geojson, { precision: 5 }),
  clean: (geojson) => cleanCoords(geojson),
  simplify: (geojson) => simplify(geojson, { tolerance: 1 }),
};
const overlay = createImageOverlay({ corners: CORNERS, originalFile: "plan.png" });
const track = line([16.35, 48.2], [16.361234567, 48.21], [16.38, 48.2]);

describe.each(Object.entries(OPERATIONS))("%s", (name, operation) => {
  test("keeps the grid member true, and a moved marker moved", () => {
    const layer = createGrid(GRID);
    layer.features[5].geometry.coordinates = [16.41, 48.19];
    const moved = transformLayer(layer, operation);
    const plain = coordinatesOf(operation(layer).features);
    expect(moved.features.slice(0, 5)).toEqual(createGrid(moved.grid).features.slice(0, 5));
    expect(largestGap(coordinatesOf(moved.features), plain)).toBeLessThan(0.000002);
    expect(moved.features[5].geometry.coordinates).toEqual(plain[5]);
    expect(transformLayer(stripGenerated(layer), operation).grid).toEqual(moved.grid);
  });

  test("keeps distance markers true at their interval", () => {
    const options = { intervalMeters: 400 };
    const moved = transformLayer(addDistanceMarkers(layerOf([track]), options), operation);
    expect(moved).toEqual(addDistanceMarkers(operation(layerOf([track])), options));
  });

  test("keeps an overlay's corner order and box, and says if its image is stale", () => {
    const { result, heard } = listen((options) => transformLayer(layerOf([overlay]), operation, options));
    const corners = operation({ type: "MultiPoint", coordinates: CORNERS }).coordinates;
    expect(result.features).toEqual([createImageOverlay({ corners, originalFile: "plan.png" })]);
    expect(heard).toEqual(["rotate", "flip"].includes(name) ? ["warning overlay-image-stale features.0"] : []);
  });
});

test("a layer without distance markers gets none, and a lone km0 stays alone", () => {
  expect(transformLayer(layerOf([track]), OPERATIONS.scale).features).toHaveLength(1);
  const sparse = addDistanceMarkers(layerOf([track]), { intervalMeters: 50_000 });
  expect(textsOf(transformLayer(sparse, OPERATIONS.translate))).toEqual(["km0"]);
});

test("an interval that is no round number survives", () => {
  const layer = addDistanceMarkers(layerOf([line([0, 0], [1.1 * KM, 0])]), { intervalMeters: 1000 / 3 });
  expect(textsOf(transformLayer(layer, flip))).toEqual(textsOf(layer));
});

test("a grid can move across the antimeridian", () => {
  const layer = createGrid({ ...GRID, base: [179.99, 0] });
  const moved = transformLayer(layer, (geojson) => transformTranslate(geojson, 0.0095 / KM, 90));
  expect(largestGap(moved.grid.right, GRID.right)).toBeLessThan(1e-9);
  expect(validateLayer(moved)).toEqual([]);
});

test("the layer's own bbox fits its features, and its input stays as it was", () => {
  const layer = { ...createGrid({ ...GRID, vertical: ["1", "1"] }), bbox: [16, 48, 17, 49] };
  const before = structuredClone(layer);
  const moved = transformLayer(layer, OPERATIONS.rotate);
  expect(moved.bbox).toEqual(bbox(layerOf(moved.features)));
  expect(layer).toEqual(before);
});

test("an operation that ruins a grid, an overlay or a track is an error", () => {
  const coarse = (geojson) => truncate(geojson, { precision: 0 });
  expect(refusal(() => transformLayer(createGrid(GRID), coarse)).code).toBe("invalid-grid");
  expect(refusal(() => transformLayer(layerOf([overlay]), coarse)).code).toBe("invalid-overlay");
  expect(refusal(() => transformLayer(addDistanceMarkers(layerOf([track])), toMercator)).code).toBe("off-globe");
  expect(refusal(() => transformLayer(layerOf([track]), () => layerOf([]))).code).toBe("invalid-argument");
});

test("a track that rewind turns round is reported", () => {
  const layer = addDistanceMarkers(layerOf([track]));
  const heardWith = (reverse) =>
    listen((options) => transformLayer(layer, (each) => rewind(each, { reverse }), options)).heard;
  expect([heardWith(false), heardWith(true)]).toEqual([[], ["warning track-reversed features.0"]]);
});
