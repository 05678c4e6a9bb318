// The profile in a square of 100 by 100, which the page stretches to its size.
import type { Sample } from "../model";
import { ticksBetween } from "../ticks";
import { formatDistance, formatNumber, formatTime } from "../wording";

export interface Tick {
  label: string;
  percent: number;
}

export interface Series {
  line: string;
  area: string;
  ticks: Tick[];
}

export interface Chart {
  elevation?: Series;
  heart?: Series;
  distanceTicks: Tick[];
}

/** So that the noise of a flat ride does not look like mountains. */
const LEAST_SPAN = 30;

export function percentAlong(samples: Sample[], { distanceMeters }: Sample): number {
  return (100 * distanceMeters) / (samples.at(-1)?.distanceMeters || 1);
}

function seriesOf(samples: Sample[], key: "elevationMeters" | "beatsPerMinute"): Series | undefined {
  const values = samples.flatMap((sample) => sample[key] ?? []);
  if (values.length === 0) return undefined;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max((most - least) * 0.08, (LEAST_SPAN - (most - least)) / 2);
  const [low, high] = [least - margin, most + margin];
  const percentDown = (value: number): number => (100 * (high - value)) / (high - low) || 0;

  // A gap in the readings is a gap in the line.
  const runs: [x: string, y: string][][] = [[]];
  for (const sample of samples) {
    const value = sample[key];
    if (value === undefined) runs.push([]);
    else runs.at(-1)?.push([percentAlong(samples, sample).toFixed(2), percentDown(value).toFixed(2)]);
  }
  const drawn = runs.filter((run) => run.length > 0);
  return {
    line: drawn.map((run) => `M${run.join("L")}h0`).join(""),
    area: drawn.map((run) => `M${run[0]?.[0]},100L${run.join("L")}V100z`).join(""),
    ticks: ticksBetween(low, high, 6).map((value) => ({ label: formatNumber(value), percent: percentDown(value) })),
  };
}

export function chartOf(samples: Sample[]): Chart {
  const totalMeters = samples.at(-1)?.distanceMeters ?? 0;
  return {
    elevation: seriesOf(samples, "elevationMeters"),
    heart: seriesOf(samples, "beatsPerMinute"),
    distanceTicks: ticksBetween(0, totalMeters, 7).map((meters) => ({
      label: meters === 0 ? "0" : formatDistance(meters),
      percent: (100 * meters) / totalMeters,
    })),
  };
}

export function indexAtPercent(samples: Sample[], percent: number): number {
  const gaps = samples.map((sample) => Math.abs(percentAlong(samples, sample) - percent));
  return gaps.indexOf(Math.min(...gaps));
}

export function describeSample({ distanceMeters, elevationMeters, beatsPerMinute, time }: Sample): string {
  return [
    formatDistance(distanceMeters),
    elevationMeters !== undefined && `${formatNumber(elevationMeters)} m high`,
    beatsPerMinute !== undefined && `${formatNumber(beatsPerMinute)} bpm`,
    time && formatTime(time).replace(/^[\d-]+ /, ""),
  ]
    .filter(Boolean)
    .join(" · ");
}
