import { checkInteger, checkOptions, invalidArgument } from "../arguments/check";
import type { AnyGeoJson } from "../arguments/geojson";
import { EllipsoidLine } from "../earth/ellipsoid-line";
import { eachPart } from "../traverse/parts";
import { geographicWalk } from "../traverse/walk";

const MAX_SAMPLES = 1_000_000;

export interface ElevationProfileOptions {
  /** 100 by default. */
  samples?: number;
}

export interface ElevationProfileSample {
  /** From the start, as `trackStats` measures it. */
  distanceMeters: number;
  elevationMeters: number;
}

/**
 * Elevations at even steps along all lines, laid end to end, from the first position that has one to the last. Empty
 * unless two different places have one.
 */
export function elevationProfile(geojson: AnyGeoJson, options?: ElevationProfileOptions): ElevationProfileSample[] {
  const samples = checkInteger("options.samples", checkOptions(options).samples ?? 100, 2);
  if (samples > MAX_SAMPLES) throw invalidArgument("options.samples", `at most ${MAX_SAMPLES}`, samples);
  const distances: number[] = [];
  const elevations: number[] = [];
  let offset = 0;
  eachPart(geojson, geographicWalk(), (positions, role) => {
    if (role !== "line") return;
    const line = new EllipsoidLine(positions);
    for (let i = 0; i < positions.length; i++) {
      const elevation = positions[i]?.[2];
      if (elevation === undefined) continue;
      distances.push(offset + (line.alongMeters[i] as number));
      elevations.push(elevation);
    }
    offset += line.lengthMeters;
  });

  const start = distances[0] ?? 0;
  const end = distances.at(-1) ?? 0;
  if (start === end) return [];
  let next = 1;
  return Array.from({ length: samples }, (_, i) => {
    const distanceMeters = i === samples - 1 ? end : start + ((end - start) * i) / (samples - 1);
    while ((distances[next] as number) < distanceMeters) next++;
    const [from, to] = distances.slice(next - 1, next + 1) as [number, number];
    const [before, after] = elevations.slice(next - 1, next + 1) as [number, number];
    const share = to > from ? (distanceMeters - from) / (to - from) : 0;
    return { distanceMeters, elevationMeters: before + (after - before) * share };
  });
}
