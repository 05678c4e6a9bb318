// Builders, generators and inspections that the tests of the operations share.
import * as turf from "@turf/turf";
import fc from "fast-check";
import { expect } from "vitest";

/** Positions written as in WKT: `path("0 0, 1 2")`. */
export const path = (text) => text.split(",").map((position) => position.trim().split(" ").map(Number));
export const point = (...coordinates) => ({ type: "Point", coordinates });
export const line = (text) => ({ type: "LineString", coordinates: path(text) });
export const polygon = (...rings) => ({ type: "Polygon", coordinates: rings.map(path) });
export const feature = (geometry, properties = {}) => ({ type: "Feature", properties, geometry });
export const collection = (...features) => ({ type: "FeatureCollection", features });
export const withColumns = (geometry, coordinateProperties) => feature(geometry, { coordinateProperties });

export const between = (min, max) => fc.integer({ min: min * 1e5, max: max * 1e5 }).map((n) => n / 1e5);

function placed(longitude, latitude) {
  const flat = fc.tuple(longitude, latitude);
  return fc.oneof(flat, fc.tuple(longitude, latitude, between(-100, 4000)));
}

const atAntimeridian = fc.oneof(between(178, 180), between(-180, -178), fc.constantFrom(180, -180));

export const regions = {
  "a town": placed(between(16, 17), between(48, 49)),
  "the world": placed(between(-180, 180), between(-85, 85)),
  "the antimeridian": placed(atAntimeridian, between(-20, -15)),
  "the Arctic": placed(between(-180, 180), between(85, 89.9)),
  "the Antarctic": placed(between(-180, 180), between(-89.9, -85)),
  // Few places, so that repeats and straight runs are common.
  "a grid": fc.tuple(fc.nat(3), fc.nat(3)),
};

export const atPoles = placed(between(-180, 180), fc.constantFrom(90, -90, 89.99999, 0));

export function shapes(position) {
  const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
  const ring = list(position, 3, 8).map((positions) => [...positions, positions[0]]);
  const typed = (type, coordinates) => coordinates.map((value) => ({ type, coordinates: structuredClone(value) }));
  return {
    Point: typed("Point", position),
    MultiPoint: typed("MultiPoint", list(position, 1, 6)),
    LineString: typed("LineString", list(position, 2, 10)),
    MultiLineString: typed("MultiLineString", list(list(position, 2, 6), 1, 3)),
    Polygon: typed("Polygon", list(ring, 1, 3)),
    MultiPolygon: typed("MultiPolygon", list(list(ring, 1, 2), 1, 3)),
  };
}

/** GeoJSON of every type, as it comes from a file. */
export function anyGeoJson(position) {
  const simple = fc.oneof(...Object.values(shapes(position)));
  const several = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  const mixed = several(simple).map((geometries) => ({ type: "GeometryCollection", geometries }));
  const geometry = fc.oneof({ arbitrary: simple, weight: 6 }, mixed);
  const one = geometry.map((value) => feature(value));
  const many = several(one).map((features) => collection(...features));
  return fc.oneof(geometry, one, many).map((value) => JSON.parse(JSON.stringify(value)));
}

/** Every GeoJSON object in a value, outermost first. */
export function objectsOf(geojson) {
  const children = geojson.features ?? geojson.geometries ?? (geojson.geometry ? [geojson.geometry] : []);
  return [geojson, ...children.flatMap(objectsOf)];
}

export function expectSamePositions(ours, theirs, tolerance = 1e-7) {
  const [actual, expected] = [turf.coordAll(ours), turf.coordAll(theirs)];
  expect(actual.map(({ length }) => length)).toEqual(expected.map(({ length }) => length));
  const wanted = expected.flat();
  const errors = actual.flat().map((value, i) => Math.abs(value - wanted[i]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
}

/** The first issue of the GeoferryError that a call throws. */
export function issueOf(call) {
  try {
    call();
  } catch (error) {
    expect(error.name).toBe("GeoferryError");
    return error.issues[0];
  }
  throw new Error("Nothing was thrown");
}
