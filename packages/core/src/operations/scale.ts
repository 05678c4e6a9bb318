import type { Geometry } from "geojson";
import { checkNumber, checkOptions, invalidArgument } from "../arguments/check";
import { type Coord, checkCoord, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { followRhumb, isPole, rhumbEasting } from "../earth/rhumb";
import { meanPosition } from "../measures/centroid";
import { type Move, movedCopy, movePositions, stay } from "../rewrite/move-positions";
import { copyVertex, type MutateOptions, rewrite } from "../rewrite/rewrite";
import { extentOf, middleOf } from "../traverse/extent";
import { geographicWalk, type Walk } from "../traverse/walk";

export interface ScaleOptions extends MutateOptions {
  /** A point holds for the whole input. A name is worked out for each feature; `"centroid"` by default. */
  origin?: Coord | "centroid" | "center" | "sw" | "se" | "nw" | "ne" | (string & {});
}

type FindOrigin = (geometry: Geometry, walk: Walk) => Vertex | undefined;

/** Indices into an extent, then the names that Turf takes for that corner. */
const CORNERS: [x: 0 | 2, y: 1 | 3, names: string[]][] = [
  [0, 1, ["sw", "southwest", "westsouth", "bottomleft"]],
  [2, 1, ["se", "southeast", "eastsouth", "bottomright"]],
  [0, 3, ["nw", "northwest", "westnorth", "topleft"]],
  [2, 3, ["ne", "northeast", "eastnorth", "topright"]],
];

function originNamed(name: string): FindOrigin {
  if (name === "centroid") return meanPosition;
  const corner = CORNERS.find(([, , names]) => names.includes(name));
  if (!corner && name !== "center") {
    throw invalidArgument("options.origin", "a point or one of centroid, center, sw, se, nw, ne", name);
  }
  return (geometry, walk) => {
    const extent = extentOf(geometry, walk);
    return extent && (corner ? [extent[corner[0]], extent[corner[1]]] : middleOf(extent));
  };
}

function scaling(origin: Vertex | undefined, factor: number): Move {
  if (!origin || factor === 1) return stay;
  return (position) => {
    const longitude = position[0];
    followRhumb(origin, rhumbEasting(origin, position) * factor, (position[1] - origin[1]) * factor, position);
    // From a pole, each position lies along its own meridian.
    if (isPole(origin[1])) position[0] = longitude;
    if (position.length > 2) position[2] = (position[2] as number) * factor;
  };
}

/** Multiplies every position's rhumb-line distance from the origin, and its elevation, by `factor`. */
export function transformScale<T extends AnyGeoJson>(geojson: T, factor: number, options?: ScaleOptions): T {
  if (checkNumber("factor", factor) <= 0) throw invalidArgument("factor", "greater than 0", factor);
  const origin = checkOptions(options).origin ?? "centroid";
  const walk = geographicWalk();
  if (typeof origin !== "string") {
    // A copy, because the origin may be one of the positions that move.
    return movePositions(geojson, walk, options, scaling(copyVertex(checkCoord("options.origin", origin)), factor));
  }
  const findOrigin = originNamed(origin);
  return rewrite(geojson, walk, options, (geometry) =>
    movedCopy(geometry, walk, geometry.type === "Point" ? stay : scaling(findOrigin(geometry, walk), factor)),
  );
}
