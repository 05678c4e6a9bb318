// The same library calls as `geoferry convert` and `geoferry layer track` make, so that the bytes are the same.
import type { ReadOptions } from "@geoferry/core";
import { addDistanceMarkers, type Layer, toCsv, toLayer, toOv2, writeLayer } from "@geoferry/geotool-format";
import { geoJsonToGpx, readGpxStream, writeGpxStream } from "@geoferry/gpx";
import type { OutputFormat } from "../model";
import type { Source } from "./read-source";

type Chunk = string | Uint8Array;

function layerOf({ format, geojson }: Source, options: ReadOptions): Layer {
  return format === "geotool" ? (geojson as Layer) : toLayer(geojson, options);
}

function withMarkers(source: Source, intervalMeters: number, options: ReadOptions): Source {
  const geojson = addDistanceMarkers(layerOf(source, options), { intervalMeters, ...options });
  return { ...source, format: "geotool", geojson };
}

async function toGpx({ format, bytes, geojson }: Source, options: ReadOptions): Promise<Chunk[]> {
  if (format !== "gpx") return [geoJsonToGpx(geojson, options)];
  const chunks: Chunk[] = [];
  for await (const chunk of writeGpxStream(readGpxStream(bytes, { onIssue() {} }), options)) chunks.push(chunk);
  return chunks;
}

const WRITERS: Record<OutputFormat, (source: Source, options: ReadOptions) => Chunk[] | Promise<Chunk[]>> = {
  geojson: ({ geojson }) => [JSON.stringify(geojson), "\n"],
  gpx: toGpx,
  geotool: (source, options) => [writeLayer(layerOf(source, options), options)],
  csv: ({ geojson }, options) => [toCsv(toLayer(geojson, options), options)],
  ov2: ({ geojson }, options) => [toOv2(toLayer(geojson, options), options)],
};

export async function convert(
  source: Source,
  to: OutputFormat,
  intervalMeters: number | undefined,
  options: ReadOptions,
): Promise<Blob> {
  const chunks = await WRITERS[to](intervalMeters ? withMarkers(source, intervalMeters, options) : source, options);
  return new Blob(chunks as BlobPart[], { type: "application/octet-stream" });
}
