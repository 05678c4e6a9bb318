import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lacksTool } from "../../../test/support/needs";
import { validateGeoJson } from "../src";
import { collection, feature, HOLE, line, polygon, SQUARE } from "./samples";

const faults = (value) =>
  validateGeoJson(value, { topology: true })
    .filter(({ severity }) => severity === "error")
    .map(({ code }) => code);

test.each([
  ["a hole", [SQUARE, HOLE], []],
  ["repeated and collinear positions", [line("0 0, 2 0, 2 0, 4 0, 4 4, 0 0")], []],
  ["a hole that touches its shell at a point", [SQUARE, line("0 2, 1 3, 1 1, 0 2")], []],
  ["a bow tie", [line("0 0, 4 4, 4 0, 0 4, 0 0")], ["self-intersection"]],
  ["a ring that touches itself", [line("0 0, 4 0, 4 4, 2 0, 0 4, 0 0")], ["self-intersection"]],
  ["a spike", [line("0 0, 4 0, 6 0, 4 0, 4 4, 0 0")], ["self-intersection"]],
  ["a hole that leaves through corners", [SQUARE, line("3 2, 4 3, 5 2, 4 1, 3 2")], ["self-intersection"]],
  ["a hole along its shell", [SQUARE, line("0 1, 0 2, 1 1, 0 1")], ["self-intersection"]],
  ["a hole outside", [SQUARE, line("5 5, 5 6, 6 6, 5 5")], ["hole-outside-shell"]],
  ["a hole around its shell", [HOLE, SQUARE], ["hole-outside-shell"]],
  ["a hole in a hole", [line("-1 -1, 9 -1, 9 9, -1 9, -1 -1"), SQUARE, HOLE], ["hole-outside-shell"]],
])("%s", (_, rings, expected) => {
  expect(faults(polygon(...rings))).toEqual(expected);
  expect(faults({ type: "MultiPolygon", coordinates: [[SQUARE], rings] })).toEqual(expected);
});

test("a star of 50,000 long spikes, whose sides' boxes all overlap, is checked", () => {
  const ring = Array.from({ length: 100_000 }, (_, i) => {
    const [radius, angle] = [i % 2 ? 80 : 0.01, (i / 50_000) * Math.PI];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  expect(faults(polygon([...ring, ring[0]]))).toEqual([]);
  expect(faults(polygon([...ring, ring[5], ring[0]]))).toEqual(["self-intersection"]);
});

test.skipIf(lacksTool("ogr2ogr"))("GEOS agrees on polygons of a small grid, where much touches", () => {
  const cell = fc.nat(6);
  const ring = (maxLength) =>
    fc
      .uniqueArray(fc.tuple(cell, cell), { minLength: 3, maxLength, selector: String })
      .map((corners) => [...corners, corners[0]]);
  const shell = fc.oneof(ring(6), fc.constant(line("0 0, 6 0, 6 6, 0 6, 0 0")));
  const rings = fc.tuple(shell, fc.array(ring(4), { maxLength: 2 }));
  const polygons = fc.sample(rings, 5000).map(([outer, holes]) => polygon(outer, ...holes));
  const sql = "SELECT ST_IsValidReason(geometry) AS reason FROM shapes";
  const reasons = execFileSync(
    "ogr2ogr",
    ["-f", "CSV", "/vsistdout/", "/vsistdin?buffer_limit=-1", "-dialect", "sqlite", "-sql", sql],
    {
      input: JSON.stringify({ name: "shapes", ...collection(...polygons.map((shape) => feature(shape))) }),
      encoding: "utf8",
      stdio: "pipe",
    },
  )
    .trim()
    .split("\n")
    .slice(1);
  expect(reasons).toHaveLength(polygons.length);
  for (const [i, shape] of polygons.entries()) {
    // Holes that touch may cut the interior in two. That is not among our rules, and GEOS looks no further.
    if (reasons[i].includes("Interior is disconnected")) continue;
    const isSound = reasons[i].includes("Valid Geometry");
    expect(faults(shape).length === 0, `${reasons[i]} ${JSON.stringify(shape)}`).toBe(isSound);
  }
});
