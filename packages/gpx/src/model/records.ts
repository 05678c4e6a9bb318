import type { DocumentHeader, Kept, LineHeader, ParsedPoint } from "./document";

/**
 * One step through a document. `metadata` is always the first and `end` the last. Some files name a track after its
 * points, so a closing record has the header again, complete; it is the same object unless more was found.
 */
export type GpxRecord =
  | ({ type: "metadata" } & DocumentHeader)
  | { type: "waypoint"; waypoint: ParsedPoint }
  | { type: "route-start"; route: LineHeader }
  | { type: "route-end"; route: LineHeader }
  | { type: "track-start"; track: LineHeader }
  | { type: "track-end"; track: LineHeader }
  | { type: "segment-start" }
  | { type: "segment-end"; segment: Kept }
  | { type: "points"; points: ParsedPoint[] }
  | ({ type: "end" } & DocumentHeader);
