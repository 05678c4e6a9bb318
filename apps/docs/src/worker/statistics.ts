import type { TrackStats } from "@geoferry/core";
import { isImageOverlay, isTrack, type Layer } from "@geoferry/geotool-format";
import type { Fact } from "../model";
import { formatDistance, formatDuration, formatNumber } from "../wording";
import { isArea, partsOf } from "./drawable";

type Row = [label: string, value: number | undefined, format: (value: number) => string];

const inUnit =
  (unit: string, decimals = 0) =>
  (value: number): string =>
    `${formatNumber(value, decimals)} ${unit}`;

const inKilometersPerHour = (metersPerSecond: number): string => inUnit("km/h", 1)(metersPerSecond * 3.6);

function countRows({ features }: Layer): Row[] {
  const lines = features.filter(isTrack);
  const overlayCount = features.filter(isImageOverlay).length;
  const counts = {
    Lines: lines.length,
    "Line points": lines.flatMap(({ geometry }) => partsOf(geometry)).reduce((sum, part) => sum + part.length, 0),
    Markers: features.filter(({ geometry }) => geometry.type === "Point").length,
    Areas: features.filter(isArea).length - overlayCount,
    Overlays: overlayCount,
  };
  return Object.entries(counts).map(([label, count]) => [label, count || undefined, formatNumber]);
}

export function statisticsFacts(layer: Layer, stats: TrackStats): Fact[] {
  const { heart, cads, powers, atemps } = stats.sensors ?? {};
  const rows: Row[] = [
    ["Distance", stats.distanceMeters, formatDistance],
    ["Moving time", stats.movingSeconds, formatDuration],
    ["Total time", stats.totalSeconds, formatDuration],
    ["Ascent", stats.ascentMeters, inUnit("m")],
    ["Descent", stats.descentMeters, inUnit("m")],
    ["Highest", stats.maxElevationMeters, inUnit("m")],
    ["Mean speed", stats.meanSpeedMetersPerSecond, inKilometersPerHour],
    ["Top speed", stats.maxSpeedMetersPerSecond, inKilometersPerHour],
    ["Mean heart rate", heart?.mean, inUnit("bpm")],
    ["Top heart rate", heart?.max, inUnit("bpm")],
    ["Mean cadence", cads?.mean, inUnit("/min")],
    ["Mean power", powers?.mean, inUnit("W")],
    ["Temperature", atemps?.mean, inUnit("°C")],
    ...countRows(layer),
  ];
  const facts = rows.flatMap(([label, value, format]) => (value === undefined ? [] : [{ label, text: format(value) }]));
  const date = stats.startTime?.match(/^\d{4}-\d\d-\d\d/)?.[0];
  return date ? [{ label: "Date", text: date }, ...facts] : facts;
}
