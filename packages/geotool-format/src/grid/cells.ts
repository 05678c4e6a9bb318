import type { Grid } from "../model/layer";
import { type LonLat, markerPosition } from "../sphere/degrees";
import { type LabelRange, parseLabelRange } from "./label-range";

/** The columns and rows of a grid whose ranges are checked. */
export function rangesOf(grid: Grid): { columns: LabelRange; rows: LabelRange } {
  return {
    columns: parseLabelRange(grid.horizontal) as LabelRange,
    rows: parseLabelRange(grid.vertical) as LabelRange,
  };
}

/** Neither rounded nor wrapped at the antimeridian. */
function exactCellPosition({ base, right, down }: Grid, column: number, row: number): LonLat {
  return [base[0] + column * right[0] + row * down[0], base[1] + column * right[1] + row * down[1]];
}

export function cellPosition(grid: Grid, column: number, row: number): LonLat {
  return markerPosition(...exactCellPosition(grid, column, row));
}

/** The top left, top right, bottom right and bottom left of the cells up to an index. */
export function cornerCells(grid: Grid, lastColumn: number, lastRow: number): LonLat[] {
  return [
    exactCellPosition(grid, 0, 0),
    exactCellPosition(grid, lastColumn, 0),
    exactCellPosition(grid, lastColumn, lastRow),
    exactCellPosition(grid, 0, lastRow),
  ];
}
