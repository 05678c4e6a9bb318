import type { Vertex } from "../arguments/coord";

export interface ClimbStats {
  /** The sum of all rises, from dip to peak, that reach the noise threshold. */
  ascentMeters?: number;
  descentMeters?: number;
  minElevationMeters?: number;
  maxElevationMeters?: number;
}

/** Adds one line. A peak or dip counts once the line has turned away from it by the noise threshold. */
export function addClimb(stats: ClimbStats, positions: Vertex[], noiseMeters: number): void {
  let count = 0;
  let lowest = Infinity;
  let highest = -Infinity;
  let ascent = 0;
  let descent = 0;
  let trend = 0;
  let extreme = 0;
  for (const position of positions) {
    if (position.length < 3) continue;
    const elevation = position[2] as number;
    count++;
    lowest = Math.min(lowest, elevation);
    highest = Math.max(highest, elevation);
    // Until there is a trend, a rise starts from the lowest place so far and a fall from the highest.
    if (trend === 0) extreme = elevation === highest ? lowest : highest;
    const change = elevation - extreme;
    if (change === 0 || (change * trend <= 0 && Math.abs(change) < noiseMeters)) continue;
    if (change > 0) ascent += change;
    else descent -= change;
    trend = Math.sign(change);
    extreme = elevation;
  }
  if (count > 1) {
    stats.ascentMeters = (stats.ascentMeters ?? 0) + ascent;
    stats.descentMeters = (stats.descentMeters ?? 0) + descent;
  }
  if (count > 0) {
    stats.minElevationMeters = Math.min(stats.minElevationMeters ?? lowest, lowest);
    stats.maxElevationMeters = Math.max(stats.maxElevationMeters ?? highest, highest);
  }
}
