import type { Issue } from "@geoferry/core";
import type { GeoJSON } from "geojson";
import type { Input } from "../io/input";
import type { Chunks } from "../io/output";

/** The options of the command line that say how to read and write. */
export interface FormatOptions {
  metadata?: "member" | "feature" | "none";
  expandRouteShapes?: boolean;
  gpxVersion?: "1.0" | "1.1";
  extras?: boolean;
  routes?: boolean;
  power?: "garmin" | "strava";
  pretty?: boolean;
}

export interface FormatContext extends FormatOptions {
  onIssue(issue: Issue): void;
  /** A reader of JSON sets this, so that issues which come later with only a path can be given their line. */
  locate?: (issues: Issue[]) => Issue[];
}

/** What a format can do. Its module is loaded only when a file needs it. */
export interface Codec {
  read?(input: Input, context: FormatContext): Promise<GeoJSON>;
  write?(geojson: GeoJSON, context: FormatContext): Chunks;
  /** A way to the named format that does not hold the whole file, if there is one for these options. */
  stream?(input: Input, to: string, context: FormatContext): Chunks | undefined;
}

export interface Format {
  name: string;
  extensions: string[];
  /** Whether a file that starts with this text has the format. */
  recognises(head: string): boolean;
  load(): Promise<Codec>;
}
