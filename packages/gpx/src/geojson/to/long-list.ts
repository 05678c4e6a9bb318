/** Cells as they are, or as JSON without the brackets, which takes a fraction of the memory. */
export type Cells = unknown[] | string;

export function pack(cells: unknown[]): string {
  return JSON.stringify(cells).slice(1, -1);
}

/** Stands for an array, in a feature that is only ever written out by `writeJson`. */
class LongList {
  readonly runs: Cells[];

  constructor(runs: Cells[]) {
    this.runs = runs;
  }
}

export function joinCells(runs: Cells[]): unknown {
  if (runs.some((run) => typeof run === "string")) return new LongList(runs);
  if (runs.length === 1) return runs[0];
  const cells: unknown[] = [];
  for (const run of runs) for (let i = 0; i < run.length; i++) cells.push(run[i]);
  return cells;
}

/** Adds the pieces of what `JSON.stringify` would give if no list were packed. */
export function writeJson(value: unknown, pieces: string[]): void {
  if (typeof value !== "object" || value === null) {
    pieces.push(JSON.stringify(value));
    return;
  }
  const isList = value instanceof LongList || Array.isArray(value);
  const entries = Object.entries(value instanceof LongList ? value.runs : value);
  pieces.push(isList ? "[" : "{");
  for (const [i, [key, member]] of entries.entries()) {
    pieces.push((i > 0 ? "," : "") + (isList ? "" : `${JSON.stringify(key)}:`));
    if (value instanceof LongList) pieces.push(typeof member === "string" ? member : pack(member));
    else writeJson(member, pieces);
  }
  pieces.push(isList ? "]" : "}");
}
