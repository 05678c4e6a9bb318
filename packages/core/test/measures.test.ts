import * as turf from "@turf/turf";
import { expect, test } from "vitest";
import {
  bbox,
  center,
  centroid,
  destination,
  pointOnFeature,
  pointToLineDistance,
  pointToPolygonDistance,
} from "../src";
import { collection, expectSamePositions, feature, line, path, point, polygon } from "./geojson";

const units = "degrees";

test("a stale bbox and a metadata feature do not count", () => {
  const note = feature(polygon("0 0, 90 0, 90 9, 0 0"), { _gpxType: "metadata" });
  const input = { ...collection(feature(line("1 2, 3 6")), feature(null), note), bbox: [0, 0, 90, 9] };
  expect(bbox(input)).toEqual([1, 2, 3, 6]);
  for (const measure of [center, centroid, pointOnFeature]) expect(measure(input).geometry).toEqual(point(2, 4));
});

test("the result gets a copy of the given properties", () => {
  const properties = { tags: ["a"] };
  const result = center(point(1, 2), { properties, id: 0 });
  expect(result).toEqual({ ...feature(point(1, 2), properties), id: 0 });
  expect(result.properties.tags).not.toBe(properties.tags);
});

test("destination keeps the elevation, and goes backwards for a negative distance", () => {
  expectSamePositions(destination(feature(point(10, 0, 0)), -1, 90, { units }), point(9, 0, 0), 1e-12);
});

test("destination crosses a pole and starts from one", () => {
  expectSamePositions(destination([-10, 89], 2, 0, { units }), point(170, 89), 1e-9);
  expectSamePositions(destination([0, -90], 1, 40, { units }), point(40, -89), 1e-9);
});

test.each([
  ["a horseshoe", polygon("0 0, 9 0, 9 9, 8 9, 8 1, 1 1, 1 9, 0 9, 0 0")],
  ["a frame", polygon("0 0, 9 0, 9 9, 0 9, 0 0", "1 1, 1 8, 8 8, 8 1, 1 1")],
  ["islands", { type: "MultiPolygon", coordinates: [[path("0 0, 1 0, 0 1, 0 0")], [path("8 8, 9 8, 9 9, 8 8")]] }],
])("pointOnFeature lies strictly inside %s", (_, shape) => {
  expect(turf.booleanPointInPolygon(pointOnFeature(shape), shape, { ignoreBoundary: true })).toBe(true);
});

test.each(["geodesic", "planar"])("repeated vertices do not change a %s distance", (method) => {
  const options = { method, units };
  expect(pointToLineDistance([1, 1], line("0 0, 0 0, 2 0, 2 0"), options)).toBeCloseTo(1, 12);
  expect(pointToLineDistance([0, 1], path("0 0, 0 0"), options)).toBeCloseTo(1, 12);
  expect(pointToPolygonDistance([5, 1], polygon("0 0, 0 0, 9 0, 9 0, 5 9, 0 0"), options)).toBeCloseTo(-1, 12);
});

test("a millimetre from a short line is measured as one", () => {
  const north = destination([16, 48], 1, 0, { units: "m" }).geometry.coordinates;
  const beside = destination([16, 48.000004], 1, 90, { units: "mm" });
  expect(pointToLineDistance(beside, [[16, 48], north], { units: "mm" })).toBeCloseTo(1, 4);
});

test("the gap between the lines of a MultiLineString is no line", () => {
  const lines = { type: "MultiLineString", coordinates: [path("0 0, 1 0"), [], path("5 0, 6 0")] };
  expect(pointToLineDistance([3, 0], lines, { units })).toBeCloseTo(2, 12);
});

test("the distance to a polygon is negative inside, positive in a hole, and 0 on the outline", () => {
  const frame = polygon("-9 -9, 9 -9, 9 9, -9 9, -9 -9", "-2 -2, -2 2, 2 2, 2 -2, -2 -2");
  const distances = [3, 1.5, 8.5, 11].map((x) => pointToPolygonDistance([x, 0], frame, { units }));
  expect(distances).toEqual([-1, 0.5, -0.5, 2].map((value) => expect.closeTo(value, 9)));
  expect(pointToPolygonDistance([9, 9], frame)).toBe(0);
});
