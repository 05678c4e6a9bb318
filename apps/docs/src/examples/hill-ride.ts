// A made-up loop over made-up hills, computed so that it can have any number of points.
import { distance } from "@geoferry/core";
import { type GpxPoint, writeGpx } from "@geoferry/gpx";

const START = Date.parse("2026-06-13T07:30:00Z");

/** Each term is how often it turns in one lap, its size and its phase. */
type Waves = [turns: number, size: number, phase: number][];

const RADIUS: Waves = [
  [2, 0.1, 2.2],
  [3, 0.17, 0.4],
  [5, 0.17, 1.9],
  [8, 0.1, 0.3],
  [13, 0.05, 2.5],
  [29, 0.018, 1],
  [67, 0.005, 0],
];
const SWAY: Waves = [
  [5, 0.05, 0.3],
  [11, 0.03, 2],
  [23, 0.012, 0.2],
  [59, 0.003, 1.4],
];
const HEIGHT_METERS: Waves = [
  [1, 170, -1.7],
  [2, 70, 2.6],
  [3, 95, -1.2],
  [7, 24, 0.5],
  [16, 7, 2],
  [43, 1.5, 0],
];

const STOPS = [
  { share: 0.97, name: "Station", sym: "Train" },
  { share: 0.235, name: "Viewpoint", sym: "Scenic Area" },
  { share: 0.355, name: "Spring", desc: "The last water before the top", sym: "Drinking Water, Blue" },
  { share: 0.437, name: "The top", sym: "Summit" },
  { share: 0.64, name: "Gravel in the bend", sym: "Danger Area" },
  { share: 0.84, name: "Inn", desc: "Closed on Mondays", sym: "Restaurant" },
];

function sum(waves: Waves, share: number): number {
  return waves.reduce((total, [turns, size, phase]) => total + size * Math.sin(2 * Math.PI * turns * share + phase), 0);
}

function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

function placeAt(share: number): { lat: number; lon: number; elevation: number } {
  const radius = 1 + sum(RADIUS, share);
  const angle = 2 * Math.PI * share + sum(SWAY, share);
  return {
    lat: round(48.12 - 0.034 * radius * Math.sin(angle), 7),
    lon: round(16.05 + 0.09 * radius * Math.cos(angle), 7),
    elevation: round(520 + sum(HEIGHT_METERS, share), 1),
  };
}

function ridePoints(pointCount: number): GpxPoint[] {
  let seconds = 0;
  let heartRate = 92;
  return Array.from({ length: pointCount }, (_, i) => {
    const [share, before] = [i / (pointCount - 1), (i - 1) / (pointCount - 1)];
    const [here, last] = [placeAt(share), placeAt(before)];
    const meters = distance([last.lon, last.lat], [here.lon, here.lat], { units: "meters" });
    const effort = Math.tanh(((sum(HEIGHT_METERS, share) - sum(HEIGHT_METERS, before)) / meters) * 14);
    const stepSeconds = i === 0 ? 0 : meters / (7.4 * Math.exp(-0.75 * effort));
    seconds += stepSeconds;
    heartRate += (134 + 40 * effort - heartRate) * (1 - Math.exp(-stepSeconds / 70));
    const extensions = { heartRate: Math.round(heartRate), cadence: Math.round(84 - 12 * effort) };
    return { ...here, time: new Date(START + Math.round(seconds * 1000)), extensions };
  });
}

export function hillRide(pointCount: number): string {
  return writeGpx({
    metadata: {
      name: "Three hills before lunch",
      desc: "A made-up ride over made-up hills, with heart rate and cadence.",
      author: { name: "The Geoferry authors" },
      time: new Date(START),
      keywords: "cycling, hills",
    },
    waypoints: STOPS.map(({ share, ...stop }) => ({ ...placeAt(share), ...stop })),
    tracks: [{ name: "Three hills", type: "cycling", segments: [{ points: ridePoints(pointCount) }] }],
  });
}
