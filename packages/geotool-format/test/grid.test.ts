import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { lacksShared, lacksTool } from "../../../test/support/needs";
import { createGrid, gridFromOrigin, readLayer, regenerate, stripGenerated, validateLayer } from "../src";
import { coordinatesOf, example, GRID, largestGap, layerOf, listen, point, refusal, textsOf } from "./fixtures";

describe("createGrid", () => {
  test.skipIf(lacksShared())("reproduces GeoTool's markers from the bare member to 0.000002°", () => {
    const original = readLayer(example("grid"));
    for (const made of [createGrid(original.grid, { name: "New grid" }), regenerate(stripGenerated(original))]) {
      const withoutGeometry = (layer) => ({ ...layer, features: layer.features.map((each) => each.properties) });
      expect(withoutGeometry(made)).toEqual(withoutGeometry(original));
      expect(largestGap(coordinatesOf(made.features), coordinatesOf(original.features))).toBeLessThan(0.000002);
    }
    expect(regenerate(original)).toEqual(original);
  });

  test.each([
    [["Y", "AB"], ["7", "7"], "Y7 Z7 AA7 AB7"],
    [["ZZ", "AAA"], ["0", "0"], "ZZ0 AAA0"],
    [["9", "10"], ["AZ", "BA"], "9AZ 9BA 10AZ 10BA"],
    [["A", "A"], [-1, 1], "A-1 A0 A1"],
  ])("labels %j by %j", (horizontal, vertical, expected) => {
    const layer = createGrid({ ...GRID, horizontal, vertical });
    expect(textsOf(layer).join(" ")).toBe(expected);
    expect(layer.features[0].properties.grid).toEqual([0, 0]);
    expect(layer.grid.vertical).toEqual(vertical.map(String));
  });

  test("wraps at the antimeridian", () => {
    const layer = createGrid({ ...GRID, base: [179.9995, 0] });
    expect(layer.features[2].geometry.coordinates).toEqual([-179.9999, 0]);
    expect(validateLayer(layer)).toEqual([]);
  });

  test("refuses a bad grid with its path, and more than a million cells", () => {
    expect(refusal(() => createGrid({ ...GRID, horizontal: ["a", "c"] })).path).toEqual(["grid", "horizontal"]);
    expect(refusal(() => createGrid({ ...GRID, horizontal: ["A", "ZZZZZ"] })).code).toBe("limit-exceeded");
  });
});

describe("gridFromOrigin", () => {
  test("runs east and south by default", () => {
    expect(gridFromOrigin({ origin: [10, 60], cellSizeMeters: 100 })).toEqual({
      base: [10, 60],
      right: [0.0017986432, 0],
      down: [0, -0.0008993216],
      horizontal: ["A", "J"],
      vertical: ["1", "10"],
    });
  });

  test.skipIf(lacksTool("GeodSolve"))("has the size and bearing that GeodSolve measures", () => {
    const { base, right, down } = gridFromOrigin({ origin: [-70.6, -33.4], cellSizeMeters: 50, bearingDegrees: 30 });
    const input = [right, down].map(([x, y]) => `${base[1]} ${base[0]} ${base[1] + y} ${base[0] + x}`).join("\n");
    const lines = execFileSync("GeodSolve", ["-i", "-e", "6371000", "0"], { input, encoding: "utf8" })
      .trim()
      .split("\n");
    const measured = lines.map((text) => text.split(" ").map(Number));
    expect(largestGap(measured, [120, 120, 50, -150, -150, 50])).toBeLessThan(0.001);
  });

  test.each([{ origin: [0, 90] }, { cellSizeMeters: 0 }, { bearingDegrees: "north" }])("refuses %j", (change) => {
    expect(refusal(() => gridFromOrigin({ origin: [0, 0], cellSizeMeters: 1, ...change })).code).toBe(
      "invalid-argument",
    );
  });
});

describe("regenerate", () => {
  test("keeps a moved marker, fills new cells and makes labels anew", () => {
    const layer = createGrid(GRID);
    layer.features[3].geometry.coordinates = [16.5, 48.3];
    layer.features.unshift(point({ text: "Post" }));
    const made = regenerate({ ...layer, grid: { ...GRID, horizontal: ["K", "N"] } });
    expect(textsOf(made).join(" ")).toBe("Post K1 K2 L1 L2 M1 M2 N1 N2");
    expect(made.features[4].geometry.coordinates).toEqual([16.5, 48.3]);
    expect(made.features[8].geometry.coordinates).toEqual([16.4018, 48.1996]);
  });

  test("reports the markers that it drops", () => {
    const layer = layerOf([point({ generated: true }), point({ grid: [9, 0], generated: true })], { grid: GRID });
    const { result, heard } = listen((options) => regenerate(layer, options));
    expect(result.features).toEqual(createGrid(GRID).features);
    expect(heard).toEqual([
      "warning marker-dropped features.0",
      "warning stray-grid-marker features.1.properties.grid",
    ]);
  });

  test("leaves the markers of a faulty grid alone", () => {
    const layer = { ...createGrid(GRID), grid: { ...GRID, down: null } };
    const { result, heard } = listen((options) => regenerate(layer, options));
    expect([result, heard]).toEqual([layer, ["error invalid-grid grid.down"]]);
  });
});
