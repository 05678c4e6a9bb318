import { distance } from "@geoferry/core";
import type { Position } from "geojson";
import type { Track } from "../model/layer";
import { EARTH_RADIUS_METERS, type LonLat, markerPosition, stepBetween } from "../sphere/degrees";

/** A track's legs, with the distance from the track's start to the end of each. */
export interface MeasuredTrack {
  legs: { from: Position; to: Position; endMeters: number }[];
  lengthMeters: number;
}

/** A track that is meant to be 5 km long gets its `km5` despite floating point. */
const TOLERANCE_METERS = 1e-6;

export function partsOf({ geometry }: Track): Position[][] {
  return geometry.type === "LineString" ? [geometry.coordinates] : geometry.coordinates;
}

/** The gap between two parts does not count. */
export function measureTrack(track: Track): MeasuredTrack {
  const legs: MeasuredTrack["legs"] = [];
  let lengthMeters = 0;
  for (const part of partsOf(track)) {
    for (let i = 1; i < part.length; i++) {
      const from = part[i - 1] as Position;
      const to = part[i] as Position;
      lengthMeters += distance(from, to, { units: "radians" }) * EARTH_RADIUS_METERS;
      legs.push({ from, to, endMeters: lengthMeters });
    }
  }
  return { legs, lengthMeters };
}

export function countMarkers({ legs, lengthMeters }: MeasuredTrack, intervalMeters: number): number {
  return legs.length === 0 ? 0 : Math.floor((lengthMeters + TOLERANCE_METERS) / intervalMeters) + 1;
}

/** The positions at 0, 1, 2, … intervals, each linear in longitude and latitude within its leg. */
export function positionsAlong({ legs }: MeasuredTrack, intervalMeters: number): LonLat[] {
  const positions: LonLat[] = [];
  let startMeters = 0;
  for (const { from, to, endMeters } of legs) {
    while (positions.length * intervalMeters <= endMeters + TOLERANCE_METERS) {
      const legMeters = endMeters - startMeters;
      const share = legMeters > 0 ? Math.min((positions.length * intervalMeters - startMeters) / legMeters, 1) : 0;
      const [east, north] = stepBetween(from, to);
      const [longitude = 0, latitude = 0] = from;
      positions.push(markerPosition(longitude + share * east, latitude + share * north));
    }
    startMeters = endMeters;
  }
  return positions;
}
