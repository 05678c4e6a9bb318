import type { Findings } from "./findings";
import { BASIC_TYPES, type BasicType, POSITION_DEPTH } from "./object-type";
import { checkPosition, isPosition, type Position } from "./position";
import { isOnEarth, PositionWarnings } from "./position-warnings";
import { checkRingEnds, checkWinding } from "./ring";
import { describe, MAX_NESTING } from "./values";

export interface PolygonOptions {
  /** A further rule, for each polygon whose rings are sound. */
  checkPolygon?: (rings: Position[][], findings: Findings) => void;
}

interface Walk extends PolygonOptions {
  type: BasicType;
  findings: Findings;
  warnings: PositionWarnings | undefined;
}

/** How many arrays lie around the first position, if the value starts with one. */
function depthOfFirst(value: unknown): number | undefined {
  let inner = value;
  for (let depth = 0; depth < MAX_NESTING && Array.isArray(inner); depth++) {
    // `inner[0]` would see arrays of numbers and of arrays, and V8 answers that by boxing every number.
    inner = inner.at(0);
    if (typeof inner === "number") return depth;
  }
  return undefined;
}

/** Arrays that are all nested wrongly in the same way are one fault, not one for each position. */
function checkDepth(values: unknown[], depth: number, { type, findings }: Walk): boolean {
  const found = depthOfFirst(values);
  if (found === undefined || found === depth) return true;
  const isUniform = values.every((value) => (found === 0 ? !Array.isArray(value) : depthOfFirst(value) === found - 1));
  if (!isUniform) return true;
  const fitting = depth === POSITION_DEPTH[type] ? BASIC_TYPES.filter((other) => POSITION_DEPTH[other] === found) : [];
  const advice = fitting.length > 0 ? ` That fits a ${fitting.join(" or ")}.` : "";
  const message = `In a ${type}, expected numbers at array depth ${depth + 1} here, found them at ${found + 1}.${advice}`;
  findings.error("wrong-depth", message);
  return false;
}

/** The usual case, in a loop that touches only arrays: the engine compiles it early and keeps it compiled. */
function areAlikeAndOnEarth(positions: unknown[]): positions is [Position, ...Position[]] {
  const first = positions[0];
  if (!isPosition(first)) return false;
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (!isPosition(position) || position.length !== first.length || !isOnEarth(position[0], position[1])) return false;
  }
  return true;
}

function checkPositions(positions: unknown[], { findings, warnings }: Walk): void {
  if (areAlikeAndOnEarth(positions)) {
    warnings?.check(positions[0], 0);
    return;
  }
  for (let i = 0; i < positions.length; i++) {
    const position = positions[i];
    if (isPosition(position)) warnings?.check(position, i);
    else {
      findings.path.push(i);
      checkPosition(position, findings);
      findings.path.pop();
    }
  }
}

function checkLine(line: unknown[], index: number, walk: Walk): void {
  const { type, findings } = walk;
  const errorsBefore = findings.errorCount;
  checkPositions(line, walk);
  if (type === "Polygon" || type === "MultiPolygon") {
    const isSound = checkRingEnds(line, findings) && findings.errorCount === errorsBefore;
    if (isSound && findings.wantsWarnings) checkWinding(line as Position[], index, findings);
  } else if (type !== "MultiPoint" && line.length < 2) {
    findings.error("line-too-short", `A line needs at least 2 positions, found ${line.length}.`);
  }
}

function checkParts(parts: unknown[], depth: number, walk: Walk): void {
  const { type, findings } = walk;
  const errorsBefore = findings.errorCount;
  for (let i = 0; i < parts.length; i++) {
    findings.path.push(i);
    checkLevel(parts[i], depth - 1, i, walk);
    findings.path.pop();
  }
  const isPolygon = depth === 2 && type !== "MultiLineString";
  if (isPolygon && findings.errorCount === errorsBefore) walk.checkPolygon?.(parts as Position[][], findings);
}

function checkLevel(value: unknown, depth: number, index: number, walk: Walk): void {
  if (!Array.isArray(value)) {
    walk.findings.error("not-an-array", `Expected an array of coordinates, found ${describe(value)}.`);
    return;
  }
  if (!checkDepth(value, depth, walk)) return;
  if (depth > 1) checkParts(value, depth, walk);
  else if (depth === 1) checkLine(value, index, walk);
  else if (isPosition(value)) walk.warnings?.check(value);
  else checkPosition(value, walk.findings);
}

/** Sections 3.1.1 to 3.1.7. Section 3.1 lets any geometry be empty. */
export function checkCoordinates(
  type: BasicType,
  coordinates: unknown,
  findings: Findings,
  { checkPolygon }: PolygonOptions = {},
): void {
  if (Array.isArray(coordinates) && coordinates.length === 0) return;
  const warnings = findings.wantsWarnings ? new PositionWarnings(findings) : undefined;
  checkLevel(coordinates, POSITION_DEPTH[type], 0, { type, findings, warnings, checkPolygon });
}

/** The errors of one ring that stands alone. */
export function checkRing(ring: unknown, findings: Findings): void {
  checkLevel(ring, 1, 0, { type: "Polygon", findings, warnings: undefined });
}
