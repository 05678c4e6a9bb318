import type { Issue } from "@geoferry/core";
import type { FeatureCollection, GeoJSON } from "geojson";
import type { Chunks } from "../io/chunks";
import type { Input } from "../io/input";
import type { IssueLog } from "../terminal/issue-log";

export type FormatName = "gpx" | "geojson" | "ndjson" | "geotool" | "csv" | "ov2" | "kml" | "kmz" | "tcx";

export const STRIP_KINDS = ["times", "sensors", "metadata", "extensions"] as const;
export type StripKind = (typeof STRIP_KINDS)[number];

export interface CsvOptions {
  latColumn?: string;
  lonColumn?: string;
  wktColumn?: string;
  delimiter?: string;
  decimal?: "point" | "comma";
  dateOrder?: "dmy" | "mdy";
  encoding?: string;
}

/** The options of the command line that say how to read and write. */
export interface FormatOptions extends CsvOptions {
  from?: string;
  to?: string;
  metadata?: "member" | "feature" | "none";
  expandRouteShapes?: boolean;
  gpxVersion?: "1.0" | "1.1";
  extras?: boolean;
  routes?: boolean;
  power?: "garmin" | "strava";
  pretty?: boolean;
  strip?: StripKind[];
  topology?: boolean;
  strict?: boolean;
}

export interface FormatContext extends FormatOptions {
  log: IssueLog;
  onIssue(issue: Issue): void;
  /** Mend and say what was mended, instead of saying what is wrong. */
  isFixing?: boolean;
  /** The writer reports positions that are not degrees on the globe, so the reader of GeoJSON need not. */
  skipsRangeCheck?: boolean;
  /** The positions are known not to be longitude and latitude yet. */
  takesAnyPosition?: boolean;
  /** The data is a GeoTool layer already, and is written as it is. */
  isLayer?: boolean;
}

/** A collection in pieces, each with some of the features and any of the other members. */
export type Parts = AsyncIterable<FeatureCollection> | Iterable<FeatureCollection>;

export interface Reading {
  /** Valid, whatever the file was. */
  geojson: GeoJSON;
  /** Set where only the whole content tells the format. */
  format?: FormatName;
}

/** What a format can do. Its module is loaded only when a file needs it. */
export interface Codec {
  read?(input: Input, context: FormatContext): Promise<Reading>;
  readParts?(input: Input, context: FormatContext): Parts;
  /** Reports every issue and gives the format. Without it, validating is reading. */
  validate?(input: Input, context: FormatContext): Promise<FormatName>;
  write?(geojson: GeoJSON, context: FormatContext): Chunks;
  writeParts?(parts: Parts, context: FormatContext): Chunks;
  /** A way to the named format that is faster than the one through GeoJSON, if there is one for these options. */
  stream?(input: Input, to: FormatName, context: FormatContext): Chunks | undefined;
}

export interface Format {
  name: FormatName;
  /** As people call it. */
  title: string;
  /** New files get the first. */
  extensions: [string, ...string[]];
  isReadable: boolean;
  isWritable: boolean;
  isBinary?: true;
  /** It can hold nothing but degrees of longitude and latitude. */
  needsDegrees?: true;
  /** Whether a file that starts with this text has the format. The extension only settles what the text cannot. */
  recognises?(head: string, hasExtension: boolean): boolean;
  load(): Promise<Codec>;
}

export function createContext(options: FormatOptions, log: IssueLog): FormatContext {
  return { ...options, log, onIssue: log.add };
}
