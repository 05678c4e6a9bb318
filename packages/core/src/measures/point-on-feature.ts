import type { Feature, Point } from "geojson";
import { isSamePlace, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { greatCircleRadians } from "../earth/great-circle";
import { interiorPoint } from "../plane/interior-point";
import { clearlyCovers, collectRing, type Rings } from "../plane/polygon";
import { middleOf } from "../traverse/extent";
import { eachPart, isRing } from "../traverse/parts";
import { planarWalk } from "../traverse/walk";
import { bbox } from "./bbox";
import { pointFeature } from "./point-feature";

function flatLength(a: Vertex, b: Vertex): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
}

/** By lengths, which forgive the rounding in a computed place. */
function isOnLine(place: Vertex, line: Vertex[]): boolean {
  return line.some((end, i) => {
    const start = line[Math.max(0, i - 1)] as Vertex;
    return flatLength(start, end) === flatLength(start, place) + flatLength(place, end);
  });
}

/**
 * A point that lies on the geometry: the middle of the bounding box if that does, else the nearest vertex or, where that
 * belongs to a polygon, a point inside the polygon.
 */
export function pointOnFeature(geojson: AnyGeoJson): Feature<Point> {
  const middle = middleOf(bbox(geojson));
  const polygons: Rings[] = [];
  let isOnPart = false;
  let nearest: { radians: number; vertex: Vertex; polygon?: Rings } | undefined;
  eachPart(geojson, planarWalk(), (positions, role) => {
    collectRing(polygons, positions, role);
    if (role === "line") isOnPart ||= isOnLine(middle, positions);
    for (const vertex of positions) {
      isOnPart ||= isSamePlace(vertex, middle);
      const radians = greatCircleRadians(middle, vertex);
      if (nearest && !(radians < nearest.radians)) continue;
      nearest = { radians, vertex, polygon: isRing(role) ? polygons.at(-1) : undefined };
    }
  });
  if (!nearest || isOnPart || polygons.some((rings) => clearlyCovers(rings, middle))) return pointFeature(middle);
  return pointFeature((nearest.polygon && interiorPoint(nearest.polygon)) ?? [...nearest.vertex]);
}
