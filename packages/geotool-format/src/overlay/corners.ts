import { toMercator } from "@geoferry/core";
import type { BBox, Position } from "geojson";
import { show } from "../issues";
import { isPair } from "../model/json-value";
import type { ImageOverlay } from "../model/layer";
import { wrapLongitude } from "../sphere/degrees";

type Xy = [x: number, y: number];
export type Quad = [topLeft: Xy, topRight: Xy, bottomRight: Xy, bottomLeft: Xy];

/** Where the square of Web Mercator ends. */
const MAX_LATITUDE = 85.0511287798066;

/** A turn of a smaller sine than this is a straight line. */
const MIN_TURN = 1e-7;

export function cornersOf(overlay: ImageOverlay): Position[] {
  return overlay.geometry.coordinates[0]?.slice(0, 4) ?? [];
}

/** The sine of the turn at each corner: negative where the outline turns clockwise, 0 where it is straight. */
function turnsOf(quad: Quad): number[] {
  return quad.map(([x, y], index) => {
    const [fromX, fromY] = quad.at(index - 1) as Xy;
    const [toX, toY] = quad.at(index - 3) as Xy;
    const cross = (x - fromX) * (toY - y) - (y - fromY) * (toX - x);
    const sine = cross / (Math.hypot(x - fromX, y - fromY) * Math.hypot(toX - x, toY - y));
    return Math.abs(sine) > MIN_TURN ? sine : 0;
  });
}

export function extentOf(quad: Quad): [minX: number, minY: number, maxX: number, maxY: number] {
  const xs = quad.map(([x]) => x);
  const ys = quad.map(([, y]) => y);
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** Web Mercator, with x running on past the antimeridian. */
function project(quad: Quad): Quad {
  const [metersPerDegree] = toMercator<Xy>([1, 0]);
  return quad.map(([longitude, latitude]) => [longitude * metersPerDegree, toMercator<Xy>([0, latitude])[1]]) as Quad;
}

/**
 * The corners with longitudes that run on past 180° where the image crosses the antimeridian. From 170° to -170° it
 * does, and from -170° to 170° it spans the world: an image that is not mirrored has its corners clockwise.
 */
function unwrap(corners: Position[]): Quad {
  const quad = corners.map(([longitude, latitude]) => [longitude, latitude]) as Quad;
  const [west, , east] = extentOf(quad);
  if (east - west <= 180 || turnsOf(project(quad)).every((turn) => turn < 0)) return quad;
  return quad.map(([longitude, latitude]) => [longitude < 0 ? longitude + 360 : longitude, latitude]) as Quad;
}

export function mercatorCorners(corners: Position[]): Quad {
  return project(unwrap(corners));
}

/** West lies above east where the image crosses the antimeridian. */
export function boxOf(corners: Position[]): BBox {
  const quad = unwrap(corners);
  const [west, south, east, north] = extentOf(quad);
  // Taken from the corner itself, since adding 360 and taking it away again changes the last digits.
  const given = (unwrapped: number): number => corners[quad.findIndex(([x]) => x === unwrapped)]?.[0] as number;
  return [given(west), south, given(east), north];
}

/** Why no image can be stretched between these corners, if so. */
export function cornersFault(corners: unknown): string | undefined {
  if (!Array.isArray(corners) || corners.length !== 4) {
    return `The corners are ${show(corners)}; they must be four positions: top left, top right, bottom right, bottom left.`;
  }
  for (const corner of corners) {
    if (!isPair(corner)) return `A corner is ${show(corner)}; it must be [longitude, latitude].`;
    if (wrapLongitude(corner[0]) !== corner[0] || Math.abs(corner[1]) > MAX_LATITUDE) {
      return `The corner ${show(corner)} is off the web map, which ends at 180° of longitude and 85.05° of latitude.`;
    }
  }
  const turns = turnsOf(mercatorCorners(corners));
  if (turns.includes(0)) return "The corners are collapsed: two of them coincide, or three lie on one line.";
  const clockwise = turns.filter((turn) => turn < 0).length;
  if (clockwise === 2) return "The corners are crossed. Their order is top left, top right, bottom right, bottom left.";
  return clockwise % 2 === 1 ? "One corner lies inside the other three, which would fold the image." : undefined;
}

/** Whether the image shows mirrored, as it does after its ring was rewound. */
export function isMirrored(corners: Position[]): boolean {
  return turnsOf(mercatorCorners(corners)).every((turn) => turn > 0);
}

/** The corners within their box, from [0, 0] at its top left to [1, 1]. They alone decide how the generated image looks. */
export function cornersInBox(corners: Position[]): Quad {
  const quad = mercatorCorners(corners);
  const [left, bottom, right, top] = extentOf(quad);
  return quad.map(([x, y]) => [(x - left) / (right - left), (top - y) / (top - bottom)]) as Quad;
}
