import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacksShared } from "../../../test/support/needs";
import { addDistanceMarkers, addTimelines, isDistanceMarker, readLayer, regenerate, stripGenerated } from "../src";
import {
  coordinatesOf,
  example,
  feature,
  KM,
  largestGap,
  layerOf,
  line,
  listen,
  point,
  positions,
  refusal,
  textsOf,
} from "./fixtures";

const straight = (kilometers) => layerOf([line([0, 0], [kilometers * KM, 0])]);
const markersOf = (layer) => layer.features.filter(isDistanceMarker);

describe("addDistanceMarkers", () => {
  test.skipIf(lacksShared())("reproduces GeoTool's markers from the bare track to 0.000002°", () => {
    const original = readLayer(example("track"));
    const bare = stripGenerated(original);
    expect(bare.features).toHaveLength(1);
    for (const made of [addDistanceMarkers(bare), regenerate(bare)]) {
      expect(made.features.map((each) => each.properties)).toEqual(original.features.map((each) => each.properties));
      expect(largestGap(coordinatesOf(made.features), coordinatesOf(original.features))).toBeLessThan(0.000002);
    }
  });

  test("labels any interval in kilometres, with no marker for the end", () => {
    const labels = (kilometers, intervalMeters) =>
      textsOf(addDistanceMarkers(straight(kilometers), { intervalMeters }));
    expect(labels(1.7, 500)).toEqual(["km0", "km0.5", "km1", "km1.5"]);
    expect(labels(0.35, 100)).toEqual(["km0", "km0.1", "km0.2", "km0.3"]);
    expect(labels(2, 1609.344)).toEqual(["km0", "km1.609344"]);
    expect(labels(3, 1000)).toEqual(["km0", "km1", "km2", "km3"]);
  });

  test("replaces earlier markers, keeps POIs, and leaves its input alone", () => {
    const layer = layerOf([...straight(1.2).features, point({ text: "Post", distance: 500 })]);
    const before = structuredClone(layer);
    const once = addDistanceMarkers(layer, { intervalMeters: 500 });
    expect(addDistanceMarkers(once, { intervalMeters: 500 })).toEqual(once);
    expect(textsOf(addDistanceMarkers(once))).toEqual(["km0", "km1", "Post"]);
    expect(layer).toEqual(before);
  });

  test("counts each track from 0, and skips the gap between parts", () => {
    const parts = feature("MultiLineString", [positions(`0 0, ${0.6 * KM} 0`), positions(`5 0, 5 ${0.6 * KM}`)]);
    const made = addDistanceMarkers(layerOf([parts, ...straight(0.2).features, line()]));
    expect(textsOf(made)).toEqual(["km0", "km1", "km0"]);
    expect(made.features[2].geometry.coordinates).toEqual([5, 0.003597]);
  });

  test("crosses the antimeridian the short way", () => {
    const made = addDistanceMarkers(layerOf([line([179.99, 0], [-179.99, 0])]));
    expect(coordinatesOf(markersOf(made))).toEqual(positions("179.99 0, 179.998993 0, -179.992014 0"));
  });

  test("is not put off by repeated points", () => {
    const position = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -50, max: 50 }));
    fc.assert(
      fc.property(fc.array(position, { minLength: 2 }), (steps) => {
        const track = steps.map(([x, y]) => [x / 1000, 60 + y / 1000]);
        const markers = (points) => markersOf(addDistanceMarkers(layerOf([line(...points)])));
        expect(markers(track.flatMap((each) => [each, each]))).toEqual(markers(track));
        expect(markers(track)[0].geometry.coordinates[0]).toBe(track[0][0]);
      }),
    );
  });

  test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY, "500"])("refuses an interval of %s", (intervalMeters) => {
    expect(refusal(() => addDistanceMarkers(straight(1), { intervalMeters })).code).toBe("invalid-argument");
  });

  test("refuses more than a million markers, and a projected track", () => {
    expect(refusal(() => addDistanceMarkers(straight(2), { intervalMeters: 0.001 })).code).toBe("limit-exceeded");
    expect(refusal(() => addDistanceMarkers(layerOf([line([1e6, 6e6], [2e6, 6e6])]))).code).toBe("off-globe");
  });
});

describe("addTimelines", () => {
  const course = addDistanceMarkers(straight(4.5));
  const timeline = (title, waypoints) => ({ title, waypoints: positions(waypoints) });
  const timesOf = (layer) => markersOf(layer).map((marker) => marker.properties.times);

  test("gives a line for each timeline that covers a point, and sets the popup", () => {
    const timed = addTimelines(course, [timeline("First", "9 0, 9.3333 2, 10 3"), timeline("Last", "10 1, 11 2")]);
    expect(timesOf(timed)).toEqual([
      "First: 09:00",
      "First: 09:10\nLast: 10:00",
      "First: 09:20\nLast: 11:00",
      "First: 10:00",
      undefined,
    ]);
    expect(timed.markerDefaults).toEqual({ popupTemplate: "{{text}}\n{{times}}" });
  });

  test.each(["23 0, 25 4", "23 0, 1 4", "23 0, 0 2, 1 4"])("passes midnight as %s", (waypoints) => {
    const times = timesOf(addTimelines(course, [timeline("A", waypoints)]));
    expect(times).toEqual(["A: 23:00", "A: 23:30", "A: 00:00", "A: 00:30", "A: 01:00"]);
  });

  test("gives the arrival at a halt, and covers a POI with a distance", () => {
    const timed = addTimelines(layerOf([point({ distance: 2100 })]), [timeline("A", "9 0, 10 2.1, 11 2.1, 12 4")]);
    expect(timed.features[0].properties.times).toBe("A: 10:00");
  });

  test("replaces the line of the same title and keeps others", () => {
    const first = addTimelines(course, [timeline("A", "9 0, 10 4"), timeline("B", "9 0, 11 4")]);
    const second = addTimelines(first, JSON.stringify([timeline("A", "8 0, 9 1")]));
    expect(timesOf(second).slice(1, 3)).toEqual(["B: 09:30\nA: 09:00", "B: 10:00"]);
  });

  test("times stay with their marker, and their loss is reported", () => {
    const timed = addTimelines(course, [timeline("A", "9 0, 10 2")]);
    const { result, heard } = listen((options) => addDistanceMarkers(timed, { ...options, intervalMeters: 2000 }));
    expect(timesOf(result)).toEqual(["A: 09:00", "A: 10:00", undefined]);
    expect(heard).toEqual(["warning marker-dropped features.2"]);
  });

  test.each([
    [timeline("A", "9 3, 10 1"), "error invalid-timeline 0.waypoints.1"],
    [{ title: "A", waypoints: [["9:30", 0]] }, "error invalid-timeline 0.waypoints.0"],
    [{ waypoints: [] }, "error invalid-timeline 0.title"],
    [timeline("A", "10 0, 9 4"), "warning timeline-next-day 0.waypoints.1"],
    [timeline("A", "9 10, 10 20"), "warning timeline-unused"],
  ])("reports %j", (given, expected) => {
    expect(listen((options) => addTimelines(course, [given], options)).heard).toEqual([expected]);
  });
});
