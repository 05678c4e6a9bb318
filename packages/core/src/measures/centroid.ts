import type { Feature, GeoJsonProperties, Point } from "geojson";
import { isClosed, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { noPositions } from "../traverse/extent";
import { eachPart, isRing } from "../traverse/parts";
import { planarWalk, type Walk } from "../traverse/walk";
import { type PointOptions, pointFeature } from "./point-feature";

/** Absent without positions. */
export function meanPosition(geojson: AnyGeoJson, walk: Walk = planarWalk()): Vertex | undefined {
  const sum = { x: 0, y: 0, count: 0 };
  eachPart(geojson, walk, (positions, role) => {
    const count = isRing(role) && isClosed(positions) ? positions.length - 1 : positions.length;
    let { x, y } = sum;
    for (let i = 0; i < count; i++) {
      const position = positions[i] as Vertex;
      x += position[0];
      y += position[1];
    }
    sum.x = x;
    sum.y = y;
    sum.count += count;
  });
  return sum.count > 0 ? [sum.x / sum.count, sum.y / sum.count] : undefined;
}

/** The mean of all positions, counting the one that closes a ring once. */
export function centroid<P = GeoJsonProperties>(geojson: AnyGeoJson, options?: PointOptions<P>): Feature<Point, P> {
  const mean = meanPosition(geojson);
  if (!mean) throw noPositions();
  return pointFeature(mean, options);
}
