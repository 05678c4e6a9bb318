import { GeoferryError } from "@geoferry/core";
import { isError } from "../issues";
import type { Grid, Layer, MarkerOptions } from "../model/layer";
import { checkLayerMembers } from "../read/check-extras";
import { checkGrid } from "./check-grid";
import { gridMarkers } from "./grid-markers";

/** The members that a grid's layer has beside `grid`. */
export interface GridOptions {
  /** The name that GeoTool shows. Default: `Grid`. */
  name?: string;
  markerDefaults?: MarkerOptions;
}

/** A copy with its labels as strings, which is how GeoTool needs them. Throws if the grid has a fault. */
export function checkedGrid(grid: Grid): Grid {
  const issues = checkGrid(grid);
  if (issues.length > 0) throw new GeoferryError(issues);
  const labels = ([first, last]: [string, string]): [string, string] => [String(first), String(last)];
  return { ...grid, horizontal: labels(grid.horizontal), vertical: labels(grid.vertical) };
}

/** A layer with a `grid` member and a marker for each of its cells, column by column. */
export function createGrid(grid: Grid, options?: GridOptions): Layer {
  const member = checkedGrid(grid);
  const extras = { name: options?.name ?? "Grid", markerDefaults: options?.markerDefaults ?? {} };
  const errors = checkLayerMembers(extras).filter(isError);
  if (errors.length > 0) throw new GeoferryError(errors);
  return { type: "FeatureCollection", features: gridMarkers(member), ...extras, grid: member };
}
