import type { Position } from "geojson";
import { isGridMarker } from "../model/guards";
import type { Grid } from "../model/layer";
import { type LonLat, round, stepBetween, wrapLongitude } from "../sphere/degrees";
import { cellPosition, cornerCells, rangesOf } from "./cells";
import { STEP_DECIMALS } from "./grid-from-origin";

/** Half of the last of six decimals, and a little for floating point. */
const ROUNDING_DEGREES = 0.51e-6;

/** At least one step each way, so that a single row still shows where `down` goes. */
function spanOf(grid: Grid): [columns: number, rows: number] {
  const { columns, rows } = rangesOf(grid);
  return [Math.max(columns.count - 1, 1), Math.max(rows.count - 1, 1)];
}

/** Four positions that stand for a grid while a coordinate operation runs. */
export function gridOutline(grid: Grid): Position[] {
  return cornerCells(grid, ...spanOf(grid)).map(([longitude, latitude]) => [wrapLongitude(longitude), latitude]);
}

/** The grid that fits its outline after that has moved. */
export function refitGrid(grid: Grid, outline: Position[]): Grid {
  const [topLeft = [], topRight = [], bottomRight = [], bottomLeft = []] = outline;
  const [columns, rows] = spanOf(grid);
  // On a sphere, opposite edges come out of a rotation slightly unequal.
  const mean = (one: LonLat, other: LonLat, steps: number): LonLat => [
    round((one[0] + other[0]) / 2 / steps, STEP_DECIMALS),
    round((one[1] + other[1]) / 2 / steps, STEP_DECIMALS),
  ];
  const [longitude = 0, latitude = 0] = topLeft;
  return {
    ...grid,
    base: [round(longitude, STEP_DECIMALS), round(latitude, STEP_DECIMALS)],
    right: mean(stepBetween(topLeft, topRight), stepBetween(bottomLeft, bottomRight), columns),
    down: mean(stepBetween(topLeft, bottomLeft), stepBetween(topRight, bottomRight), rows),
  };
}

/** Whether a feature is a grid marker that nobody moved. GeoTool rounds the steps, and that error grows with the index. */
export function liesOnItsCell(feature: unknown, grid: Grid): boolean {
  if (!isGridMarker(feature)) return false;
  const [column, row] = feature.properties.grid;
  const offset = stepBetween(cellPosition(grid, column, row), feature.geometry.coordinates);
  return offset.every((degrees) => Math.abs(degrees) <= (column + row + 3) * ROUNDING_DEGREES);
}
