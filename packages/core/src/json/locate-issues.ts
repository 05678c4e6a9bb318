import { GeoferryError, type Issue } from "../issue";
import { decodeText } from "../text/decode-text";
import { createPlacer } from "../text/places";
import { scanJson } from "./scan-json";

/** The wanted paths as a tree, so that one scan serves them all. */
interface Target {
  offset: number;
  children: Map<string | number, Target>;
}

type Path = NonNullable<Issue["path"]>;

function addPath(root: Target, path: Path): void {
  let target = root;
  for (const step of path) {
    const child = target.children.get(step) ?? { offset: -1, children: new Map() };
    target.children.set(step, child);
    target = child;
  }
}

function findOffsets(text: string, root: Target): void {
  try {
    scanJson(text, root, (parent, step, _nameOffset, valueOffset) => {
      const target = parent.children.get(step);
      if (target) target.offset = valueOffset;
      return target;
    });
  } catch (error) {
    // In broken text, the places before the fault still hold.
    if (!(error instanceof GeoferryError)) throw error;
  }
}

function nearestOffset(root: Target, path: Path): number {
  let target = root;
  for (const step of path) {
    const child = target.children.get(step);
    // A child that lies before its parent was found in an earlier member of the same name, which does not count.
    if (!child || child.offset < target.offset) break;
    target = child;
  }
  return target.offset;
}

/**
 * The issues, with the line and column at which the value of each `path` starts in JSON text. A path that does not
 * exist gets the place of its nearest ancestor. An issue with a line, or without a path, stays as it is.
 */
export function locateIssues(text: string, issues: Issue[]): Issue[] {
  const located = [...issues];
  const wanted = issues.flatMap((issue, index) =>
    issue.path && issue.line === undefined ? [{ issue, index, path: issue.path }] : [],
  );
  if (wanted.length === 0) return located;

  const json = decodeText(text);
  const root: Target = { offset: Math.max(json.search(/\S/), 0), children: new Map() };
  for (const { path } of wanted) addPath(root, path);
  findOffsets(json, root);

  const placeOf = createPlacer(json);
  const found = wanted.map((entry) => ({ ...entry, offset: nearestOffset(root, entry.path) }));
  for (const { issue, index, offset } of found.sort((a, b) => a.offset - b.offset)) {
    located[index] = { ...issue, ...placeOf(offset) };
  }
  return located;
}
