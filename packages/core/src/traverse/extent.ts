import type { Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { GeoferryError } from "../issue";
import { measureParts } from "./parts";
import { planarWalk, type Walk } from "./walk";

export type Extent = [west: number, south: number, east: number, north: number];

function emptyExtent(): Extent {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

/** Widens an extent to hold the positions. False if one of them does not start with two finite numbers. */
function extend(extent: Extent, positions: unknown[]): boolean {
  // Not destructured: that would box each number in the loop.
  let west = extent[0];
  let south = extent[1];
  let east = extent[2];
  let north = extent[3];
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (!Array.isArray(position)) return false;
    const x: unknown = position[0];
    const y: unknown = position[1];
    if (typeof x !== "number" || typeof y !== "number") return false;
    if (x >= west && x <= east && y >= south && y <= north) continue;
    if (!Number.isFinite(x) || !Number.isFinite(y)) return false;
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  }
  extent[0] = west;
  extent[1] = south;
  extent[2] = east;
  extent[3] = north;
  return true;
}

export function extentOfParts(parts: Vertex[][]): Extent {
  const extent = emptyExtent();
  for (const positions of parts) extend(extent, positions);
  return extent;
}

/** Absent without positions. */
export function extentOf(geojson: AnyGeoJson, walk: Walk = planarWalk()): Extent | undefined {
  const extent = emptyExtent();
  measureParts(geojson, walk, (positions) => extend(extent, positions));
  return extent[0] <= extent[2] ? extent : undefined;
}

export function middleOf([west, south, east, north]: Extent): Vertex {
  return [(west + east) / 2, (south + north) / 2];
}

export function noPositions(argument = "geojson"): GeoferryError {
  const message = `${argument} has no positions, so there is nothing to measure.`;
  return new GeoferryError([{ severity: "error", code: "no-positions", message }]);
}
