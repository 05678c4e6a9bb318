/** The cells of each line, or nothing if the column is not nested exactly like the coordinates. */
export function cellsByLine(column: unknown, lines: unknown[][], isMulti: boolean): unknown[][] | undefined {
  const nested = isMulti ? column : [column];
  if (!Array.isArray(nested) || nested.length !== lines.length) return undefined;
  return lines.every((line, i) => Array.isArray(nested[i]) && nested[i].length === line.length) ? nested : undefined;
}
