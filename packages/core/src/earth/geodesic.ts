// Built as a file of its own: see tsup.config.ts.
import geographiclib from "geographiclib-geodesic";
import type { Vertex } from "../arguments/coord";

/** The length of the shortest path on the WGS84 ellipsoid. */
export function geodesicMeters(from: Vertex, to: Vertex): number {
  const { WGS84, DISTANCE } = geographiclib.Geodesic;
  return WGS84.Inverse(from[1], from[0], to[1], to[0], DISTANCE).s12 as number;
}
