import type { Geometry } from "geojson";
import { isVertex, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { GeoferryError } from "../issue";
import { eachGeometry } from "./features";
import { checkNesting, invalidGeoJson, type Walk } from "./walk";

/** What a part is. A part is a flat list of positions: a Point's, a MultiPoint's, a line or a ring. */
export type Role = "point" | "points" | "line" | "shell" | "hole";

export type VisitPart<Result> = (positions: Vertex[], role: Role) => Result;

/** One value for each part, in arrays that follow the geometry. */
export type PerPart<Value> = Value | PerPart<Value>[];

export function isRing(role: Role): boolean {
  return role === "shell" || role === "hole";
}

function badPosition(position: unknown, walk: Walk, ...steps: number[]): GeoferryError {
  if (!isVertex(position)) {
    const found = Array.isArray(position) && position.length > 1 ? position.find((n) => !Number.isFinite(n)) : position;
    return invalidGeoJson(walk, "a position of two or more finite numbers", found, ...steps);
  }
  const message =
    `${walk.argument} has the latitude ${position[1]}, outside -90 to 90. ` +
    "If its positions are projected, convert them to WGS84 first; if latitude comes first, flip them.";
  return new GeoferryError([{ severity: "error", code: "not-degrees", message, path: [...walk.path, ...steps] }]);
}

function checkArray(value: unknown, walk: Walk): unknown[] {
  if (!Array.isArray(value)) throw invalidGeoJson(walk, "an array", value);
  return value;
}

function checkPositions(positions: unknown[], role: Role, walk: Walk): void {
  const needsDegrees = walk.positions === "degrees";
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (isVertex(position) && !(needsDegrees && Math.abs(position[1]) > 90)) continue;
    throw role === "point" ? badPosition(position, walk) : badPosition(position, walk, i);
  }
}

function checkPart(value: unknown, role: Role, walk: Walk): Vertex[] {
  const list = checkArray(value, walk);
  const positions = role === "point" && list.length > 0 ? [list] : list;
  if (walk.positions !== "unchecked") checkPositions(positions, role, walk);
  return positions as Vertex[];
}

function mapItems<Result>(value: unknown, walk: Walk, map: (item: unknown, index: number) => Result): Result[] {
  const items = checkArray(value, walk);
  const results = new Array<Result>(items.length);
  const step = walk.path.push(0) - 1;
  for (let i = 0; i < items.length; i++) {
    walk.path[step] = i;
    results[i] = map(items[i], i);
  }
  walk.path.pop();
  return results;
}

function mapRings<Result>(rings: unknown, walk: Walk, visit: VisitPart<Result>): Result[] {
  return mapItems(rings, walk, (ring, i) => visit(checkPart(ring, "shell", walk), i === 0 ? "shell" : "hole"));
}

function mapMember<Result>(geometry: Geometry, walk: Walk, visit: VisitPart<Result>): PerPart<Result> {
  switch (geometry?.type) {
    case "Point":
      return visit(checkPart(geometry.coordinates, "point", walk), "point");
    case "MultiPoint":
      return visit(checkPart(geometry.coordinates, "points", walk), "points");
    case "LineString":
      return visit(checkPart(geometry.coordinates, "line", walk), "line");
    case "MultiLineString":
      return mapItems(geometry.coordinates, walk, (line) => visit(checkPart(line, "line", walk), "line"));
    case "Polygon":
      return mapRings(geometry.coordinates, walk, visit);
    case "MultiPolygon":
      return mapItems(geometry.coordinates, walk, (rings) => mapRings(rings, walk, visit));
    case "GeometryCollection":
      checkNesting(walk.path.length >> 1);
      return mapItems(geometry.geometries, walk, (member) => mapParts(member as Geometry, walk, visit));
    default:
      walk.path.pop();
      throw invalidGeoJson(walk, "a geometry", geometry);
  }
}

/** The traversal under every operation: checks each part of a geometry and hands it to `visit`. */
export function mapParts<Result>(geometry: Geometry, walk: Walk, visit: VisitPart<Result>): PerPart<Result> {
  walk.path.push(geometry?.type === "GeometryCollection" ? "geometries" : "coordinates");
  const results = mapMember(geometry, walk, visit);
  walk.path.pop();
  return results;
}

export function eachPart(geojson: AnyGeoJson, walk: Walk, visit: VisitPart<void>): void {
  eachGeometry(geojson, walk, (geometry) => mapParts(geometry, walk, visit));
}

/**
 * For measures so cheap that checking first would double their cost. `measure` gets unchecked positions and returns
 * false at a bad one, which the check then names.
 */
export function measureParts(
  geojson: AnyGeoJson,
  walk: Walk,
  measure: (positions: unknown[], role: Role) => boolean,
): void {
  eachPart(geojson, { ...walk, positions: "unchecked" }, (positions, role) => {
    if (!measure(positions, role)) checkPositions(positions, role, walk);
  });
}
