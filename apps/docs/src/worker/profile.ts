import { type CoordinateProperties, distance } from "@geoferry/core";
import { isTrack, type Track } from "@geoferry/geotool-format";
import type { Position } from "geojson";
import type { Sample } from "../model";
import { type Drawable, partsOf } from "./drawable";
import { textOf } from "./facts";

const MAX_SAMPLES = 1000;

/** The cells of one part of a line, unless they do not fit it. */
function cellsOf({ geometry, properties }: Track, column: string, partIndex: number, length: number): unknown[] {
  const all = (properties?.coordinateProperties as CoordinateProperties | undefined)?.[column];
  const cells = geometry.type === "LineString" ? all : all?.[partIndex];
  return Array.isArray(cells) && cells.length === length ? cells : [];
}

/** Every position of every line, laid end to end. */
function allSamples({ layer, placeOf }: Drawable): Sample[] {
  const samples: Sample[] = [];
  let distanceMeters = 0;
  for (const track of layer.features.filter(isTrack)) {
    partsOf(track.geometry).forEach((part, partIndex) => {
      const hearts = cellsOf(track, "heart", partIndex, part.length);
      const times = cellsOf(track, "times", partIndex, part.length);
      part.forEach((position, i) => {
        if (i > 0) distanceMeters += distance(part[i - 1] as Position, position, { units: "meters" });
        const heart = hearts[i];
        samples.push({
          distanceMeters,
          place: placeOf(position),
          elevationMeters: position[2],
          beatsPerMinute: typeof heart === "number" ? heart : undefined,
          time: textOf(times[i]),
        });
      });
    });
  }
  return samples;
}

function countValues({ elevationMeters, beatsPerMinute }: Sample): number {
  return Number(elevationMeters !== undefined) + Number(beatsPerMinute !== undefined);
}

/**
 * Recorded points at even steps, none if they have neither elevation nor heart rate. Distances on the sphere are
 * stretched to `totalMeters`, so that the profile ends where the statistics do.
 */
export function profileOf(drawable: Drawable, totalMeters: number): Sample[] {
  const samples = allSamples(drawable);
  const sphereMeters = samples.at(-1)?.distanceMeters;
  if (!sphereMeters || !samples.some(countValues)) return [];
  const byStep = new Map<number, Sample>();
  for (const sample of samples) {
    const step = Math.floor((sample.distanceMeters / sphereMeters) * MAX_SAMPLES);
    const chosen = byStep.get(step);
    // Some devices give a heart rate only with every few points.
    if (!chosen || countValues(sample) > countValues(chosen)) byStep.set(step, sample);
  }
  const stretch = totalMeters / sphereMeters;
  return [...byStep.values()].map((sample) => ({ ...sample, distanceMeters: sample.distanceMeters * stretch }));
}
