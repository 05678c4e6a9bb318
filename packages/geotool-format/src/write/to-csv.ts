import { type ReadOptions, reportIssue } from "@geoferry/core";
import type { Point, Position } from "geojson";
import { show, warning } from "../issues";
import { isDistanceMarker, isGridMarker, isPoint, isTrack } from "../model/guards";
import type { Layer, LayerFeature } from "../model/layer";
import { type FlatFeature, type FlatFormat, flatFeatures } from "./flat-features";

const CSV: FlatFormat = {
  name: "CSV",
  holds: "points and lines",
  accepts: (feature) => isPoint(feature) || isTrack(feature),
};

/** Spreadsheets skip blanks before the sign, and some take its full-width form too. */
const FORMULA_START = /^([\t\r]|[\s\0]*[=+\-@＝＋－＠])/;

function typeOf(feature: unknown): string {
  if (isTrack(feature)) return "Track";
  if (isGridMarker(feature)) return "Grid";
  return isDistanceMarker(feature) ? "Distance" : "";
}

function positionList(positions: Position[]): string {
  return `(${positions.map(([longitude, latitude]) => `${longitude} ${latitude}`).join(", ")})`;
}

function toWkt({ geometry }: LayerFeature): string {
  if (geometry.type === "LineString") return `LineString ${positionList(geometry.coordinates)}`;
  if (geometry.type !== "MultiLineString") return `Point ${positionList([(geometry as Point).coordinates])}`;
  const parts = geometry.coordinates.filter((part) => part.length > 0);
  return `MultiLineString (${parts.map(positionList).join(", ")})`;
}

function harmlessText({ text, index }: FlatFeature, options: ReadOptions | undefined): string {
  if (!FORMULA_START.test(text)) return text;
  const message = `A spreadsheet would run ${show(text)} as a formula, so it gets an apostrophe in front.`;
  reportIssue(warning("formula-escaped", message, ["features", index, "properties", "text"]), options);
  return `'${text}`;
}

function toLine(cells: string[]): string {
  return `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\n`;
}

/** GeoTool's CSV export: a row of text, type and WKT for each point and line. */
export function toCsv(layer: Layer, options?: ReadOptions): string {
  const lines = flatFeatures(layer, CSV, options).map((flat) =>
    toLine([harmlessText(flat, options), typeOf(flat.feature), toWkt(flat.feature)]),
  );
  return toLine(["Text", "Type", "WKT"]) + lines.join("");
}
