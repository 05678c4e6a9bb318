import type { Feature, LineString, MultiLineString, MultiPolygon, Polygon, Position } from "geojson";
import { checkOptions, invalidArgument } from "../arguments/check";
import { type Coord, checkCoord, isClosed, isSamePlace, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { type UnitsOptions, unitsPerRadian } from "../arguments/units";
import { Arc, squaredChordToRadians, toVector } from "../earth/great-circle";
import { rhumbRadians } from "../earth/rhumb";
import { collectRing, covers, type Rings } from "../plane/polygon";
import { noPositions } from "../traverse/extent";
import { eachPart, isRing } from "../traverse/parts";
import { geographicWalk } from "../traverse/walk";

export interface PointDistanceOptions extends UnitsOptions {
  /** `geodesic`, the default, takes edges as great circles; `planar` as straight in longitude and latitude. */
  method?: "geodesic" | "planar";
}

function geodesicRadians(place: Vertex, line: Vertex[]): number {
  const target = toVector(place);
  let start = toVector(line[0] as Vertex);
  let least = Infinity;
  for (const position of line) {
    const end = toVector(position);
    least = Math.min(least, new Arc(start, end).squaredChordTo(target));
    start = end;
  }
  return squaredChordToRadians(least);
}

function planarRadians(place: Vertex, line: Vertex[]): number {
  let start = line[0] as Vertex;
  let least = Infinity;
  for (const end of line) {
    if (isSamePlace(start, end)) continue;
    const east = end[0] - start[0];
    const north = end[1] - start[1];
    const projection = (place[0] - start[0]) * east + (place[1] - start[1]) * north;
    const share = projection > 0 ? projection / (east * east + north * north) : 0;
    const foot: Vertex = share < 1 ? [start[0] + share * east, start[1] + share * north] : end;
    least = Math.min(least, rhumbRadians(place, foot));
    start = end;
  }
  return least === Infinity ? rhumbRadians(place, start) : least;
}

function distanceToLines(place: Vertex, lines: Vertex[][], argument: string, options?: PointDistanceOptions): number {
  const { method, units } = checkOptions(options);
  if ((method ?? "geodesic") !== "geodesic" && method !== "planar") {
    throw invalidArgument("options.method", "geodesic or planar", method);
  }
  const radiansTo = method === "planar" ? planarRadians : geodesicRadians;
  let least = Infinity;
  for (const line of lines) if (line.length > 0) least = Math.min(least, radiansTo(place, line));
  if (least === Infinity) throw noPositions(argument);
  return least * unitsPerRadian(units);
}

/** The distance from a point to the nearest place on a line. */
export function pointToLineDistance(
  point: Coord,
  line: Feature<LineString | MultiLineString> | LineString | MultiLineString | Position[],
  options?: PointDistanceOptions,
): number {
  const place = checkCoord("point", point);
  const geojson: AnyGeoJson = Array.isArray(line) ? { type: "LineString", coordinates: line } : line;
  const lines: Vertex[][] = [];
  eachPart(geojson, geographicWalk("line"), (positions, role) => {
    if (role !== "line") throw invalidArgument("line", "a LineString, a MultiLineString or a Feature of one", line);
    lines.push(positions);
  });
  return distanceToLines(place, lines, "line", options);
}

/** The distance from a point to the nearest outline of a polygon: negative inside it, positive outside and in a hole. */
export function pointToPolygonDistance(
  point: Coord,
  polygon: Feature<Polygon | MultiPolygon> | Polygon | MultiPolygon,
  options?: PointDistanceOptions,
): number {
  const place = checkCoord("point", point);
  const polygons: Rings[] = [];
  eachPart(polygon, geographicWalk("polygon"), (ring, role) => {
    if (!isRing(role)) throw invalidArgument("polygon", "a Polygon, a MultiPolygon or a Feature of one", polygon);
    collectRing(polygons, isClosed(ring) ? ring : ring.concat(ring.slice(0, 1)), role);
  });
  const distance = distanceToLines(place, polygons.flat(), "polygon", options);
  return distance > 0 && polygons.some((rings) => covers(rings, place)) ? -distance : distance;
}
