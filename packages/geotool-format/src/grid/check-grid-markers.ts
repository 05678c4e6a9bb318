import type { Issue } from "@geoferry/core";
import { show, warning } from "../issues";
import { isGridMarker } from "../model/guards";
import type { Grid } from "../model/layer";
import { rangesOf } from "./cells";

/** The grid markers that GeoTool drops on import, by their index in `features`. Of two in one cell, the later wins. */
export function checkGridMarkers(features: unknown[], grid: Grid): Map<number, Issue> {
  const { columns, rows } = rangesOf(grid);
  const strays = new Map<number, Issue>();
  const indexByCell = new Map<number, number>();
  const note = (index: number, message: string): void => {
    strays.set(index, warning("stray-grid-marker", message, ["features", index, "properties", "grid"]));
  };
  features.forEach((feature, index) => {
    if (!isGridMarker(feature)) return;
    const [column, row] = feature.properties.grid;
    if (column >= columns.count || row >= rows.count) {
      const size = `${columns.count} by ${rows.count}`;
      note(index, `The cell ${show([column, row])} is outside the grid of ${size} cells, so GeoTool drops its marker.`);
      return;
    }
    const cell = column * rows.count + row;
    const earlier = indexByCell.get(cell);
    if (earlier !== undefined)
      note(earlier, `The cell ${show([column, row])} has a later marker, so GeoTool drops this.`);
    indexByCell.set(cell, index);
  });
  return strays;
}
