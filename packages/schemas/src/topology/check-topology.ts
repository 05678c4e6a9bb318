import type { Findings } from "../rules/findings";
import type { Position } from "../rules/position";
import { edgesOf } from "./edges";
import { type Clash, sweep } from "./sweep";

function reportClash(clash: Clash, findings: Findings): void {
  const [first, second] = clash.sort((a, b) => a.ring - b.ring || a.index - b.index);
  const message =
    first.ring === second.ring
      ? `The ring crosses or touches itself: the side from this position meets the one from position ${first.index}.`
      : `The side from this position crosses or overlaps ring ${first.ring}, at its side from position ${first.index}.`;
  findings.error("self-intersection", message, second.ring, second.index);
}

/** Finds the first crossing among the rings of one polygon, or else each hole that is out of place. */
export function checkTopology(rings: Position[][], findings: Findings): void {
  const result = sweep(rings.flatMap(edgesOf));
  if ("clash" in result) {
    reportClash(result.clash, findings);
    return;
  }
  for (let ring = 1; ring < rings.length; ring++) {
    const nesting = result.nestings.get(ring);
    if (!nesting || nesting.parent === 0) continue;
    const message =
      nesting.parent === undefined
        ? "The hole is not inside the outer ring. Put the outer ring first, or make a MultiPolygon."
        : `The hole lies inside ring ${nesting.parent}, another hole. An island is a polygon of its own.`;
    findings.error("hole-outside-shell", message, ring);
  }
}
