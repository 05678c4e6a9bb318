import type { Metadata, ReadOptions } from "@geoferry/core";
import type { ParsedDocument, ParsedPoint, ParsedSegment } from "../model/document";
import type { GpxRecord } from "../model/records";
import { type GpxReadOptions, RecordReader } from "./read-records";

export function collectDocument(records: Iterable<GpxRecord>): ParsedDocument {
  const lists: Pick<ParsedDocument, "waypoints" | "routes" | "tracks"> = { waypoints: [], routes: [], tracks: [] };
  let points: ParsedPoint[] = [];
  let segments: ParsedSegment[] = [];
  for (const record of records) {
    if (record.type === "waypoint") lists.waypoints.push(record.waypoint);
    else if (record.type === "points") for (const point of record.points) points.push(point);
    else if (record.type === "route-start" || record.type === "segment-start") points = [];
    else if (record.type === "track-start") segments = [];
    else if (record.type === "route-end") lists.routes.push({ ...record.route, points });
    else if (record.type === "segment-end") segments.push({ ...record.segment, points });
    else if (record.type === "track-end") lists.tracks.push({ ...record.track, segments });
    else if (record.type === "end") {
      const { type, ...header } = record;
      return { ...header, ...lists };
    }
  }
  return { metadata: {}, ...lists };
}

/** Reads GPX 1.0 or 1.1, with all that it holds. */
export function parseGpx(input: string | Uint8Array, options?: GpxReadOptions): ParsedDocument {
  return collectDocument(new RecordReader(options).readAll(input));
}

/** Reads only as far as the metadata goes. A file without any is read to its end, since some put it there. */
export function gpxMetadata(input: string | Uint8Array, options?: ReadOptions): Metadata {
  const reader = new RecordReader(options, { wantsOnlyMetadata: true });
  for (const record of reader.readAll(input)) if (record.type === "end") return record.metadata;
  return {};
}
