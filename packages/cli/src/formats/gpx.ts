import {
  type GeoJsonToGpxOptions,
  geoJsonToGpxStream,
  gpxToGeoJson,
  gpxToGeoJsonStream,
  readGpxStream,
  writeGpxStream,
} from "@geoferry/gpx";
import type { GeoJSON } from "geojson";
import { type Input, readWhole } from "../io/input";
import type { Chunks } from "../io/output";
import type { FormatContext } from "./format";

function writeOptions({ gpxVersion, extras, routes, power, onIssue }: FormatContext): GeoJsonToGpxOptions {
  return { version: gpxVersion, extras, routes, power, onIssue };
}

export async function read(input: Input, context: FormatContext): Promise<GeoJSON> {
  return gpxToGeoJson(await readWhole(input), context);
}

export function write(geojson: GeoJSON, context: FormatContext): Chunks {
  return geoJsonToGpxStream(geojson, writeOptions(context));
}

async function* toGeoJson(input: Input, context: FormatContext): AsyncGenerator<string | Uint8Array> {
  yield* gpxToGeoJsonStream(input.chunks, context);
  yield "\n";
}

export function stream(input: Input, to: string, context: FormatContext): Chunks | undefined {
  if (to === "geojson" && !context.pretty) return toGeoJson(input, context);
  // These options belong to the mapping from GeoJSON.
  if (to !== "gpx" || context.routes || context.extras === false || context.metadata === "none") return undefined;
  return writeGpxStream(readGpxStream(input.chunks, context), writeOptions(context));
}
