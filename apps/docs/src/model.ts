// What the worker hands to the page. All of it is plain data of a bounded size, however large the file is.
import type { Issue } from "@geoferry/core";

export type LatLon = [latitude: number, longitude: number];
export type Box = [southWest: LatLon, northEast: LatLon];

export type InputFormat = "gpx" | "geojson" | "geotool";
export type OutputFormat = InputFormat | "csv" | "ov2";

export const FORMATS: Record<OutputFormat, { title: string; extension: string }> = {
  geojson: { title: "GeoJSON", extension: "geojson" },
  gpx: { title: "GPX", extension: "gpx" },
  geotool: { title: "GeoTool layer", extension: "json" },
  csv: { title: "CSV", extension: "csv" },
  ov2: { title: "OV2", extension: "ov2" },
};

export interface Fact {
  label: string;
  text: string;
  /** Always http or https. */
  href?: string;
}

export interface Popup {
  title: string;
  facts: Fact[];
}

export interface Shape {
  kind: "line" | "area" | "overlay";
  /** The parts of a line, or the rings of an area. */
  parts: LatLon[][];
  color?: string;
  popup?: Popup;
}

export interface Marker {
  /** Unique within a scene. */
  id: number;
  place: LatLon;
  text: string;
  color: string;
  /** The SVG of an icon, which never comes from the file. Without one, the text is the marker. */
  iconSvg?: string;
  hAnchor: number;
  vAnchor: number;
  popup: Popup;
}

export interface MarkerView {
  markers: Marker[];
  /** How many more lie in the view, but too close to these. */
  hiddenCount: number;
}

export interface Overlay {
  fileName: string;
  box: Box;
  image?: Blob;
}

export interface Sample {
  distanceMeters: number;
  place: LatLon;
  elevationMeters?: number;
  beatsPerMinute?: number;
  time?: string;
}

export interface ShownIssue extends Issue {
  /** The text around the fault. */
  excerpt?: string;
  /** How many more of this code are not listed. */
  moreCount?: number;
}

export interface Scene {
  /** Absent if nothing lies on the globe. */
  box?: Box;
  shapes: Shape[];
  profile: Sample[];
  hasTrack: boolean;
}

export interface Report {
  fileName: string;
  byteCount: number;
  issues: ShownIssue[];
  /** Absent if the file could not be read. */
  content?: {
    format: InputFormat;
    title: string;
    scene: Scene;
    statistics: Fact[];
    metadata: Fact[];
    /** Invalid GeoJSON is shown as far as it goes, but not converted. */
    isValid: boolean;
  };
}

export interface Conversion {
  /** Absent if the format cannot hold the data. */
  file?: Blob;
  issues: ShownIssue[];
}
