import fc from "fast-check";
import { expect, test } from "vitest";
import * as core from "../src";
import { anyGeoJson, collection, feature, issueOf, line, point, polygon, regions } from "./geojson";

const way = line("0 0, 1 1");
const area = polygon("0 0, 1 0, 1 1, 0 0");

test.each([
  ["geojson", () => core.flip(undefined)],
  ["geojson", () => core.bbox({ type: "Circle" })],
  ["options", () => core.simplify(way, 10)],
  ["options.mutate", () => core.flip(way, { mutate: "yes" })],
  ["options.mutate", () => core.flip(Object.freeze(point(1, 2)), { mutate: true })],
  ["options.onIssue", () => core.cleanCoords(way, { onIssue: true })],
  ["distance", () => core.transformTranslate(way, "5", 0)],
  ["direction", () => core.transformTranslate(way, 5)],
  ["options.units", () => core.transformTranslate(way, 5, 0, { units: "constructor" })],
  ["options.zTranslation", () => core.transformTranslate(way, 5, 0, { zTranslation: Number.NaN })],
  ["angle", () => core.transformRotate(way, Infinity)],
  ["options.pivot", () => core.transformRotate(way, 1, { pivot: way })],
  ["factor", () => core.transformScale(way, 0)],
  ["factor", () => core.transformScale(way, 1e308)],
  ["options.origin", () => core.transformScale(way, 2, { origin: "middle" })],
  ["options.precision", () => core.truncate(way, { precision: 1.5 })],
  ["options.coordinates", () => core.truncate(way, { coordinates: 1 })],
  ["options.reverse", () => core.rewind(way, { reverse: 1 })],
  ["options.tolerance", () => core.simplify(way, { tolerance: -1 })],
  ["origin", () => core.destination([1], 1, 1)],
  ["bearing", () => core.destination([1, 2], 1, null)],
  ["The latitude of to", () => core.distance([0, 0], [48, 116])],
  ["options.properties", () => core.centroid(way, { properties: "x" })],
  ["polygons", () => core.pointsWithinPolygon(point(0, 0), way)],
  ["points", () => core.pointsWithinPolygon(null, area)],
  ["line", () => core.pointToLineDistance([0, 0], area)],
  ["options.method", () => core.pointToLineDistance([0, 0], way, { method: "flat" })],
  ["polygon", () => core.pointToPolygonDistance([0, 0], way)],
  ["options.elevationNoiseMeters", () => core.trackStats(way, { elevationNoiseMeters: -1 })],
  ["options.samples", () => core.elevationProfile(way, { samples: 1 })],
])("a bad %s is named", (name, call) => {
  const { code, message } = issueOf(call);
  expect([code, message.slice(0, name.length + 1)]).toEqual(["invalid-argument", `${name} `]);
});

test("projected positions are refused where degrees are needed", () => {
  const projected = feature(core.toMercator(way));
  for (const operate of [core.toMercator, core.simplify, core.trackStats]) {
    expect(issueOf(() => operate(projected))).toMatchObject({
      code: "not-degrees",
      path: ["geometry", "coordinates", 1],
    });
  }
});

test("there is no measure of nothing", () => {
  for (const measure of [core.bbox, core.center, core.centroid, core.pointOnFeature]) {
    expect(issueOf(() => measure(collection(feature(null)))).code).toBe("no-positions");
  }
  expect(issueOf(() => core.pointToLineDistance([0, 0], [])).code).toBe("no-positions");
});

test("endless nesting meets a limit", () => {
  const loop = { type: "GeometryCollection", geometries: [] };
  loop.geometries.push(loop);
  const properties = {};
  properties.self = properties;
  for (const call of [() => core.bbox(loop), () => core.flip(loop), () => core.flip(feature(way, properties))]) {
    expect(issueOf(call).code).toBe("limit-exceeded");
  }
});

test("damaged GeoJSON gets a result or a GeoferryError from every function", () => {
  const onIssue = () => {};
  const calls = [
    ...[core.flip, core.truncate, core.rewind, core.cleanCoords, core.simplify, core.toMercator, core.toWgs84].flatMap(
      (operate) => [(input) => operate(input), (input) => operate(input, { mutate: true, onIssue })],
    ),
    ...[core.bbox, core.center, core.centroid, core.pointOnFeature, core.trackStats, core.elevationProfile],
    (input) => core.transformTranslate(input, 1, 1),
    (input) => core.transformRotate(input, 1),
    (input) => core.transformScale(input, 2),
    (input) => core.pointsWithinPolygon(input, area, { onIssue }),
    (input) => core.pointsWithinPolygon(point(1, 1), input),
    (input) => core.pointToLineDistance([1, 1], input),
    (input) => core.pointToPolygonDistance([1, 1], input),
  ];
  const junk = fc.oneof(fc.constantFrom(null, undefined, [], [[]], [null], {}, "Feature", 1), fc.jsonValue());
  const note = feature(area, { _gpxType: "metadata", bounds: [0, 0, 1, 1] });
  const timed = feature(line("0 0, 0 0, 1 1"), { coordinateProperties: { times: ["a", "b", "c"], names: [1, 2, 3] } });
  const sound = fc.oneof(
    anyGeoJson(regions["a grid"]),
    fc.constant({ ...collection(timed, note), bbox: [0, 0, 1, 1] }),
  );
  const slotsOf = (value) =>
    typeof value === "object" && value
      ? Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])])
      : [];
  fc.assert(
    fc.property(sound, fc.nat(), junk, (geojson, choice, value) => {
      const root = { input: structuredClone(geojson) };
      const slots = slotsOf(root);
      const [holder, key] = slots[choice % slots.length];
      holder[key] = value;
      for (const call of calls) {
        try {
          call(structuredClone(root.input));
        } catch (error) {
          expect(error.name, error.stack).toBe("GeoferryError");
        }
      }
    }),
    { numRuns: 500 },
  );
});
