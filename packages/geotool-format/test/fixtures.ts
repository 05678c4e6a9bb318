import { readFileSync } from "node:fs";
import { GeoferryError } from "@geoferry/core";
import { sharedPath } from "../../../test/support/needs";

export const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
export const point = (properties = {}, coordinates = [16.37, 48.21]) => feature("Point", coordinates, properties);
export const line = (...coordinates) => feature("LineString", coordinates);
export const layerOf = (features, members = {}) => ({ type: "FeatureCollection", features, ...members });
export const textsOf = (layer) => layer.features.map((each) => each.properties.text).filter(Boolean);
export const example = (name) => readFileSync(sharedPath("corpus/geotool", `${name}_example.json`));

/** "1 2, 3 4" as positions. */
export const positions = (text) => text.split(",").map((position) => position.trim().split(" ").map(Number));

export const GRID = {
  base: [16.4, 48.2],
  right: [0.0006, 0],
  down: [0, -0.0004],
  horizontal: ["A", "C"],
  vertical: ["1", "2"],
};

export const CORNERS = positions("16.36 48.21, 16.37 48.211, 16.371 48.205, 16.361 48.204");

/** One kilometre along the equator or a meridian. */
export const KM = 180 / Math.PI / 6371;

/** The largest difference between the numbers of two nested lists. */
export function largestGap(actual, expected) {
  const [one, other] = [actual, expected].map((list) => list.flat(9));
  if (one.length !== other.length) return Number.POSITIVE_INFINITY;
  return Math.max(...one.map((number, index) => Math.abs(number - other[index])));
}

export const coordinatesOf = (features) => features.map((each) => each.geometry.coordinates);
export const summary = (issues) =>
  issues.map(({ severity, code, path = [] }) => `${severity} ${code} ${path.join(".")}`.trim());

/** Runs with an `onIssue`, and gives the result and what was heard. */
export function listen(run) {
  const issues = [];
  const result = run({ onIssue: (issue) => issues.push(issue) });
  return { result, issues, heard: summary(issues) };
}

/** The first issue of the GeoferryError that is thrown. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof GeoferryError) return error.issues[0];
    throw error;
  }
  throw new Error("Nothing was thrown");
}
