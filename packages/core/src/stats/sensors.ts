const SENSORS = ["heart", "cads", "powers", "speeds", "atemps", "wtemps", "depths"] as const;

type Sensor = (typeof SENSORS)[number];

/** By the name of the column, in its unit. The mean is that of the readings, zeros included and gaps left out. */
export type SensorStats = { [name in Sensor]?: { mean: number; max: number } };

interface Tally {
  sum: number;
  count: number;
  max: number;
}

/** How deep the cells of a MultiLineString in a GeometryCollection lie. */
const MAX_DEPTH = 3;

function addReadings(tally: Tally, cells: unknown[], depth: number): void {
  for (const cell of cells) {
    if (typeof cell === "number" && Number.isFinite(cell)) {
      tally.sum += cell;
      tally.count++;
      tally.max = Math.max(tally.max, cell);
    } else if (Array.isArray(cell) && depth < MAX_DEPTH) addReadings(tally, cell, depth + 1);
  }
}

/** From the `coordinateProperties` of several features. Absent without readings. */
export function sensorStats(tables: Record<string, unknown>[]): SensorStats | undefined {
  let stats: SensorStats | undefined;
  for (const name of SENSORS) {
    const tally = { sum: 0, count: 0, max: -Infinity };
    const columns = tables.map((table) => table[name]).filter(Array.isArray);
    addReadings(tally, columns, 0);
    if (tally.count > 0) stats = { ...stats, [name]: { mean: tally.sum / tally.count, max: tally.max } };
  }
  return stats;
}
