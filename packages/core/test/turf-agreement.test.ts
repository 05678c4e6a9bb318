import * as turf from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as ours from "../src";
import { anyGeoJson, between, collection, expectSamePositions, feature, regions, shapes } from "./geojson";

// Shrinking a near miss between two sets of floats takes minutes.
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 200, endOnFailure: true });
const agree = (call, tolerance = 1e-7) => expectSamePositions(call(ours), call(turf), tolerance);
// Turf loses digits on a rhumb line that is nearly level, so angles and latitudes are coarse in the rhumb tests.
// In move.test.ts, RhumbSolve judges such lines.
const angle = between(-720, 720).map((degrees) => Math.round(degrees * 2) / 2);

/** Where a rhumb line winds round a pole more than once, Turf's longitude is a whole turn off. */
function agreeOnRhumbs(call) {
  const [found, expected] = [call(ours), structuredClone(call(turf))];
  const positions = turf.coordAll(found);
  turf.coordEach(expected, (position, i) => {
    if (Math.abs(positions[i][1]) > 60 && positions[i][0] - position[0] > 359) position[0] += 360;
  });
  expectSamePositions(found, expected);
}

describe.each(Object.entries(regions))("in %s", (_, position) => {
  const geojson = anyGeoJson(position);
  const shape = shapes(position);
  const coarse = position.map((values) => values.map((value) => Math.round(value * 100) / 100));

  test("transformTranslate agrees with Turf", () => {
    check(geojson, between(-2000, 2000), angle, between(-50, 50), (input, distance, direction, zTranslation) => {
      agreeOnRhumbs((library) => library.transformTranslate(input, distance, direction, { zTranslation }));
    });
  });

  test("transformRotate agrees with Turf", () => {
    check(anyGeoJson(coarse), angle, fc.option(coarse, { nil: undefined }), (input, degrees, pivot) => {
      // Half a turn of longitude away, rounding decides which way round is shorter.
      const [x] = pivot ?? turf.centroid(input).geometry.coordinates;
      fc.pre(turf.coordAll(input).every(([longitude]) => Math.abs(Math.abs(longitude - x) - 180) > 1e-9));
      agreeOnRhumbs((library) => library.transformRotate(input, degrees, { pivot }));
    });
  });

  test("transformScale agrees with Turf", () => {
    const named = fc.constantFrom(undefined, "centroid", "center", "sw", "se", "nw", "ne", "topleft");
    check(anyGeoJson(coarse), between(0.01, 1.49), fc.oneof(named, coarse), (input, factor, origin) => {
      const isPoint = (input.geometry ?? input).type === "Point";
      fc.pre(!(isPoint && Array.isArray(origin)));
      agreeOnRhumbs((library) => library.transformScale(input, factor, { origin }));
    });
  });

  test("toMercator and toWgs84 agree with Turf", () => {
    check(geojson, (input) => {
      agree((library) => library.toMercator(input), 1e-6);
      agree((library) => library.toWgs84(turf.toMercator(input)));
    });
  });

  test("truncate, flip and rewind agree with Turf exactly", () => {
    check(geojson, fc.nat(7), fc.constantFrom(2, 3), fc.boolean(), (input, precision, coordinates, reverse) => {
      agree((library) => library.truncate(input, { precision, coordinates }), 0);
      agree((library) => library.flip(input), 0);
      agree((library) => library.rewind(input, { reverse }), 0);
    });
  });

  test("cleanCoords agrees with Turf on flat geometry that has extent", () => {
    check(fc.oneof(...Object.values(shape)), (input) => {
      const flat = turf.truncate(input, { coordinates: 2 });
      let expected: unknown;
      try {
        expected = turf.cleanCoords(flat);
      } catch {
        fc.pre(false);
      }
      expectSamePositions(ours.cleanCoords(flat), expected, 0);
    });
  });

  test("bbox, center and centroid agree with Turf", () => {
    check(geojson, (input) => {
      expect(ours.bbox(input)).toEqual(turf.bbox(input));
      expect(ours.center(input)).toEqual(turf.center(input));
      expect(ours.centroid(input)).toEqual(turf.centroid(input));
    });
  });

  test("destination and distance agree with Turf", () => {
    check(position, position, between(-9000, 9000), angle, (from, to, distance, bearing) => {
      agree((library) => library.destination(from, distance, bearing));
      expect(ours.distance(from, to)).toBeCloseTo(turf.distance(from, to), 6);
    });
  });

  test("pointOnFeature agrees with Turf on points and lines, and lies on polygons", () => {
    check(fc.oneof(shape.Point, shape.MultiPoint, shape.LineString, shape.MultiLineString), (input) => {
      const [found, expected] = [ours.pointOnFeature(input), turf.pointOnFeature(input)];
      const middle = turf.center(input);
      // Of vertices that are equally near, either will do.
      expect(turf.distance(middle, found)).toBeCloseTo(turf.distance(middle, expected), 6);
    });
    check(fc.oneof(shape.Polygon, shape.MultiPolygon), (input) => {
      expect(turf.booleanPointInPolygon(ours.pointOnFeature(input), input)).toBe(true);
      const isCenterInside = turf.pointToPolygonDistance(turf.center(input), input, { method: "planar" }) < -1e-3;
      if (isCenterInside) agree((library) => library.pointOnFeature(input));
    });
  });

  test("pointsWithinPolygon agrees with Turf", () => {
    const features = (geometry) => fc.array(geometry).map((all) => collection(...all.map((g, i) => feature(g, { i }))));
    check(features(shape.Point), features(fc.oneof(shape.Polygon, shape.MultiPolygon)), (points, polygons) => {
      expect(ours.pointsWithinPolygon(points, polygons)).toEqual(turf.pointsWithinPolygon(points, polygons));
    });
  });

  test("the distances to lines and polygons agree with Turf", () => {
    const method = fc.constantFrom("geodesic", "planar");
    const simple = shape.Polygon.map(({ type, coordinates }) => ({ type, coordinates: coordinates.slice(0, 1) }));
    check(position, shape.LineString, simple, method, (place, line, polygon, method) => {
      // Turf's planar distance changes when a vertex is repeated.
      const hasRepeat = (all) => all.some(([x, y], i) => x === all[i - 1]?.[0] && y === all[i - 1][1]);
      fc.pre(method === "geodesic" || ![line.coordinates, polygon.coordinates[0]].some(hasRepeat));
      const options = { method, units: "degrees" };
      const toLine = (library) => library.pointToLineDistance(place, line, options);
      const toPolygon = (library) => library.pointToPolygonDistance(place, polygon, options);
      expect(Math.abs(toLine(ours) - toLine(turf))).toBeLessThan(1e-7);
      expect(Math.abs(toPolygon(ours) - toPolygon(turf))).toBeLessThan(1e-7);
    });
  });
});

test.each(Object.keys(turf.factors))("the unit %s is Turf's", (units) => {
  expect(ours.distance([1, 2], [30, 40], { units }) / turf.distance([1, 2], [30, 40], { units })).toBeCloseTo(1, 12);
});
