import type { Metadata } from "@geoferry/core";
import type { Feature, FeatureCollection, Geometry, LineString, MultiLineString, Point, Polygon } from "geojson";

/** How a marker looks. An option that is missing or empty falls back to the layer's `markerDefaults`. */
export interface MarkerOptions {
  text?: string;
  /** A CSS colour such as `#df2cd3`. */
  color?: string;
  /** A Font Awesome class such as `fa-plus`, or one of GeoTool's own such as `marker-danger` and `text-marker`. */
  icon?: string;
  /** Offset from the icon's centre as a share of its width, normally -0.5 to 0.5. */
  hAnchor?: string | number;
  /** Offset from the icon's bottom as a share of its height, normally -1 to 0. */
  vAnchor?: string | number;
  /** The text of the popup, with properties in double braces: `{{text}}`. */
  popupTemplate?: string;
  [name: string]: unknown;
}

/** Cell `[i, j]` lies at `base + i·right + j·down`, all in degrees of longitude and latitude. */
export interface Grid {
  base: [longitude: number, latitude: number];
  right: [longitude: number, latitude: number];
  down: [longitude: number, latitude: number];
  /** The labels of the first and last column: both integers, or both capital letters as in a spreadsheet. */
  horizontal: [first: string, last: string];
  /** The labels of the first and last row. */
  vertical: [first: string, last: string];
}

/** Any feature of a layer. The guards (`isPoi`, `isTrack`, …) tell its kind. */
export type LayerFeature = Feature<Geometry, Record<string, unknown> | null>;

/** A marker that somebody placed. */
export type Poi = Feature<Point, (MarkerOptions & { generated?: false }) | null>;

/** A line, along which GeoTool puts distance markers. */
export type Track = Feature<LineString | MultiLineString, Record<string, unknown> | null>;

/** A generated marker at `distance` metres along a track. */
export type DistanceMarker = Feature<Point, MarkerOptions & { distance: number; generated: true; times?: string }>;

/** The marker of a grid cell. Its index counts from 0, whatever the labels are. */
export type GridMarker = Feature<Point, MarkerOptions & { grid: [column: number, row: number] }>;

/** An image on the map. The ring is its top left, top right, bottom right and bottom left corner. */
export type ImageOverlay = Feature<Polygon, { originalFile: string; overlayFile?: string; [name: string]: unknown }>;

/** A GeoTool layer: a FeatureCollection with extras, each of which may be missing. */
export interface Layer extends FeatureCollection<Geometry, Record<string, unknown> | null> {
  name?: string;
  markerDefaults?: MarkerOptions;
  grid?: Grid;
  /** What a GPX file says about itself. */
  metadata?: Metadata;
  /** Features that have no place on the map, kept where they do not stop GeoTool's import. */
  unplacedFeatures?: unknown[];
}

/** The most markers that one call generates. */
export const MAX_GENERATED_MARKERS = 1_000_000;
