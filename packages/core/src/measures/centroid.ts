import type { Feature, GeoJsonProperties, Point } from "geojson";
import { isClosed, isVertex, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { noPositions } from "../traverse/extent";
import { isRing, measureParts, type Role } from "../traverse/parts";
import { planarWalk, type Walk } from "../traverse/walk";
import { type PointOptions, pointFeature } from "./point-feature";

interface Sum {
  x: number;
  y: number;
  count: number;
}

/** False if a position does not start with two finite numbers. */
function add(sum: Sum, positions: unknown[], role: Role): boolean {
  const last = positions.at(-1);
  const first = positions[0];
  const skipsLast = isRing(role) && isVertex(first) && isVertex(last) && isClosed(positions as Vertex[]);
  const count = skipsLast ? positions.length - 1 : positions.length;
  let sumX = sum.x;
  let sumY = sum.y;
  for (let i = 0; i < count; i++) {
    const position = positions[i];
    if (!Array.isArray(position)) return false;
    const x: unknown = position[0];
    const y: unknown = position[1];
    if (typeof x !== "number" || typeof y !== "number") return false;
    sumX += x;
    sumY += y;
  }
  sum.x = sumX;
  sum.y = sumY;
  sum.count += count;
  return Number.isFinite(sumX + sumY);
}

/** Absent without positions. */
export function meanPosition(geojson: AnyGeoJson, walk: Walk = planarWalk()): Vertex | undefined {
  const sum = { x: 0, y: 0, count: 0 };
  measureParts(geojson, walk, (positions, role) => add(sum, positions, role));
  return sum.count > 0 ? [sum.x / sum.count, sum.y / sum.count] : undefined;
}

/** The mean of all positions, counting the one that closes a ring once. */
export function centroid<P = GeoJsonProperties>(geojson: AnyGeoJson, options?: PointOptions<P>): Feature<Point, P> {
  const mean = meanPosition(geojson);
  if (!mean) throw noPositions();
  return pointFeature(mean, options);
}
