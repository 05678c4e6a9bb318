import { isDistanceMarker, isTrack } from "../model/guards";
import type { LayerFeature } from "../model/layer";
import { DEFAULT_INTERVAL_METERS } from "./add-distance-markers";
import { measureTrack } from "./positions-along";

/** The interval at which the distance markers were made, or nothing if there are none. */
export function markerInterval(features: LayerFeature[]): number | undefined {
  const found = features.filter(isDistanceMarker).map((marker) => Math.abs(marker.properties.distance));
  if (found.length === 0) return undefined;
  const distances = [...new Set([0, ...found])].sort((a, b) => a - b);
  const farthest = distances.at(-1) ?? 0;
  if (farthest === 0) {
    // A lone km0 only tells that the interval is longer than every track.
    const isShort = features.filter(isTrack).every((t) => measureTrack(t).lengthMeters < DEFAULT_INTERVAL_METERS);
    return isShort ? DEFAULT_INTERVAL_METERS : Number.MAX_SAFE_INTEGER;
  }
  const gap = distances.slice(1).reduce((least, meters, i) => Math.min(least, meters - (distances[i] ?? 0)), farthest);
  // Distances are rounded, and the farthest one spreads that error thinnest.
  return farthest / Math.round(farthest / gap);
}
