import type { Vertex } from "../arguments/coord";
import { extentOfParts } from "../traverse/extent";
import { covers, eachEdge, type Rings } from "./polygon";

/** A latitude near the polygon's middle that passes between its vertices. */
function scanLatitude(rings: Rings): number {
  let [, below, , above] = extentOfParts(rings);
  const middle = (below + above) / 2;
  eachEdge(rings, ([, y]) => {
    if (y <= middle) below = Math.max(below, y);
    else above = Math.min(above, y);
  });
  return (below + above) / 2;
}

/** The middle of the widest stretch that a polygon covers on one latitude. Absent if it has no area. */
export function interiorPoint(rings: Rings): Vertex | undefined {
  const y = scanLatitude(rings);
  const crossings: number[] = [];
  eachEdge(rings, ([x1, y1], [x2, y2]) => {
    if (y1 > y !== y2 > y) crossings.push(x1 + ((y - y1) / (y2 - y1)) * (x2 - x1));
  });
  crossings.sort((a, b) => a - b);
  let best: Vertex | undefined;
  let widest = 0;
  for (let i = 1; i < crossings.length; i += 2) {
    const [west, east] = [crossings[i - 1], crossings[i]] as [number, number];
    if (east - west <= widest) continue;
    widest = east - west;
    best = [(west + east) / 2, y];
  }
  return best && covers(rings, best) ? best : undefined;
}
