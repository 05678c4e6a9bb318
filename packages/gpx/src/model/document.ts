import type { Copyright, Link, Metadata } from "@geoferry/core";

export type GpxVersion = "1.0" | "1.1";

/**
 * How a file spelled the fields that it did not spell as we would, such as a heart rate in Garmin's version 1.
 * The reader sets it and the writer follows it. Remove it to get the standard spelling.
 */
export type Dialect = Readonly<Record<string, string>>;

export interface GpxExtensions {
  /** The content of `<extensions>` that has no field, with the namespace declarations that it needs. */
  rawXml?: string;
  /** Geoferry's own extension: JSON for what a GeoJSON object had and GPX has no place for. */
  extras?: string;
}

export interface GpxPointExtensions extends GpxExtensions {
  /** Beats a minute. */
  heartRate?: number;
  /** Revolutions or steps a minute. */
  cadence?: number;
  /** Watts. */
  power?: number;
  /** Metres a second. */
  speed?: number;
  /** Direction of travel, in degrees from true north. */
  course?: number;
  /** Direction to the next waypoint, in degrees from true north. */
  bearing?: number;
  /** Air temperature in °C. */
  atemp?: number;
  /** Water temperature in °C. */
  wtemp?: number;
  /** Metres. */
  depth?: number;
  /** Metres since the start. */
  distance?: number;
  /** Horizontal accuracy in metres. */
  hAcc?: number;
  /** Vertical accuracy in metres. */
  vAcc?: number;
}

/** What every element keeps so that it can be written as it came. */
export interface Kept<Extensions = GpxExtensions> {
  extensions?: Extensions;
  /** The element with only those attributes and children that GPX does not define. */
  strayXml?: string;
  dialect?: Dialect;
}

interface Described {
  name?: string;
  cmt?: string;
  desc?: string;
  src?: string;
  links?: Link[];
  type?: string;
}

/** A waypoint, route point or track point as it is read. */
export interface ParsedPoint extends Described, Kept<GpxPointExtensions> {
  lat: number;
  lon: number;
  /** Metres. */
  elevation?: number;
  /** ISO 8601, always with a zone. */
  time?: string;
  magvar?: number;
  geoidheight?: number;
  sym?: string;
  fix?: string;
  sat?: number;
  hdop?: number;
  vdop?: number;
  pdop?: number;
  ageofdgpsdata?: number;
  dgpsid?: number;
}

/** A route or a track without its points. */
export interface LineHeader extends Described, Kept {
  number?: number;
}

export interface ParsedRoute extends LineHeader {
  points: ParsedPoint[];
}

export interface ParsedSegment extends Kept {
  points: ParsedPoint[];
}

export interface ParsedTrack extends LineHeader {
  segments: ParsedSegment[];
}

/** A document without its waypoints, routes and tracks. */
export interface DocumentHeader extends Kept {
  version?: GpxVersion;
  creator?: string;
  /** The pairs of `xsi:schemaLocation` other than GPX's own. */
  schemaLocation?: string;
  metadata: Metadata;
}

/** A {@link GpxDocument} as it is read: every list is there, and times are strings. */
export interface ParsedDocument extends DocumentHeader {
  waypoints: ParsedPoint[];
  routes: ParsedRoute[];
  tracks: ParsedTrack[];
}

export interface GpxPoint extends Omit<ParsedPoint, "time"> {
  time?: Date | string;
  /** Another name for `extensions.speed`, which wins if both are given. */
  speed?: number;
  /** Comes before `links`. */
  link?: Link;
}

export type GpxWaypoint = GpxPoint;

export interface GpxRoute extends Omit<LineHeader, "extensions"> {
  points?: GpxPoint[];
  /** Comes before `links`. */
  link?: Link;
  /** GPX has sensors only on points. */
  extensions?: GpxPointExtensions;
}

export interface GpxTrackSegment extends Kept {
  points: GpxPoint[];
}

/** `points` is short for one segment, and comes before `segments`. */
export interface GpxTrack extends GpxRoute {
  segments?: GpxTrackSegment[];
  /** The time of the metadata, unless that has one. */
  createdAt?: Date | string;
}

export interface GpxBounds {
  minLat: number;
  minLon: number;
  maxLat: number;
  maxLon: number;
}

/** `Metadata`, and the shorter forms that writers take too. */
export interface GpxMetadata extends Omit<Metadata, "time" | "copyright" | "bounds"> {
  time?: Date | string;
  /** Comes before `links`. */
  link?: Link;
  /** A string is the author. */
  copyright?: string | (Omit<Copyright, "year"> & { year?: string | number });
  bounds?: Metadata["bounds"] | GpxBounds;
}

/** A document as writers take it. */
export interface GpxDocument extends Omit<DocumentHeader, "metadata"> {
  metadata?: GpxMetadata;
  waypoints?: GpxWaypoint[];
  routes?: GpxRoute[];
  tracks?: GpxTrack[];
}
