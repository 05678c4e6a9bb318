import { generatedMarker } from "../marker/generated-marker";
import type { Grid, GridMarker, LayerFeature } from "../model/layer";
import { cellPosition, rangesOf } from "./cells";

/** A marker for every cell, column by column. The position of a stored marker wins over the computed one. */
export function gridMarkers(grid: Grid, stored: GridMarker[] = []): LayerFeature[] {
  const { columns, rows } = rangesOf(grid);
  const storedByCell = new Map(stored.map((marker) => [marker.properties.grid.join(), marker]));
  const markers: LayerFeature[] = [];
  for (let column = 0; column < columns.count; column++) {
    const columnLabel = columns.labelAt(column);
    for (let row = 0; row < rows.count; row++) {
      const replaced = stored.length > 0 ? storedByCell.get(`${column},${row}`) : undefined;
      const position = replaced?.geometry.coordinates.length
        ? replaced.geometry.coordinates
        : cellPosition(grid, column, row);
      markers.push(generatedMarker(columnLabel + rows.labelAt(row), { grid: [column, row] }, position, replaced));
    }
  }
  return markers;
}
