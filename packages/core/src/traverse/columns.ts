import type { Feature } from "geojson";
import { isRecord } from "../arguments/check";
import type { Issue } from "../issue";
import type { PerPart } from "./parts";
import type { Walk } from "./walk";

export interface Part {
  positions: unknown[];
}

export function columnsOf(feature: Feature | undefined): Record<string, unknown> | undefined {
  const columns: unknown = feature?.properties?.coordinateProperties;
  return isRecord(columns) ? columns : undefined;
}

/** An empty array, or none, stands for a part without values. */
function hasCells(column: unknown): column is unknown[] {
  return Array.isArray(column) && column.length > 0;
}

/** Whether a column has one cell for each position. A cell may be an array, so only the geometry tells the nesting. */
export function fits(column: unknown, parts: PerPart<Part>): boolean {
  if (!hasCells(column)) return column === null || column === undefined || Array.isArray(column);
  if (!Array.isArray(parts)) return column.length === parts.positions.length;
  return column.length === parts.length && parts.every((part, i) => fits(column[i], part));
}

/** Replaces the cells of each part, in a column that `fits`. */
export function mapCells<P extends Part>(
  column: unknown,
  parts: PerPart<P>,
  map: (cells: unknown[], part: P) => unknown,
): unknown {
  if (!hasCells(column)) return column;
  return Array.isArray(parts) ? parts.map((part, i) => mapCells(column[i], part, map)) : map(column, parts);
}

export function flattenParts<P extends Part>(parts: PerPart<P>): P[] {
  return Array.isArray(parts) ? parts.flatMap((part) => flattenParts<P>(part)) : [parts];
}

/** The place of a column, while `walk` is at its feature's geometry. */
export function columnPath(walk: Walk, name: string): Issue["path"] {
  return [...walk.path.slice(0, -1), "properties", "coordinateProperties", name];
}
