import { elevationProfile } from "@geoferry/core";
import type { GeoJSON } from "geojson";
import { distanceText } from "./rows";

const BLOCKS = " ▁▂▃▄▅▆▇█";
const HEIGHT = 5;
const LABEL_WIDTH = 13;
/** A flat ride should look flat. */
const LEAST_RANGE_METERS = 10;

/** The elevation along the lines as a small chart, or no line if there is none. */
export function profileLines(geojson: GeoJSON, columns: number): string[] {
  const width = Math.min(60, columns - LABEL_WIDTH - 4);
  const samples = width < 20 ? [] : elevationProfile(geojson, { samples: width });
  const end = samples.at(-1);
  if (!end) return [];
  const elevations = samples.map(({ elevationMeters }) => elevationMeters);
  const bottom = Math.min(...elevations);
  const top = Math.max(...elevations, bottom + LEAST_RANGE_METERS);
  const eighths = elevations.map(
    (elevation) => 1 + Math.round(((elevation - bottom) / (top - bottom)) * (HEIGHT * 8 - 1)),
  );
  const line = (label: string, content: string): string => `  ${label.padStart(LABEL_WIDTH - 1)} ${content}`.trimEnd();
  const rows = Array.from({ length: HEIGHT }, (_, row) => {
    const label = row === 0 ? `${Math.round(top)} m` : row === HEIGHT - 1 ? `${Math.round(bottom)} m` : "";
    return line(
      label,
      eighths.map((count) => BLOCKS[Math.max(0, Math.min(8, count - (HEIGHT - 1 - row) * 8))]).join(""),
    );
  });
  const start = distanceText(samples[0]?.distanceMeters ?? 0);
  return [...rows, line("", start + distanceText(end.distanceMeters).padStart(width - start.length))];
}
