import { type ReadOptions, reportIssue } from "@geoferry/core";
import type { Position } from "geojson";
import { warning } from "../issues";
import { isTrack } from "../model/guards";
import type { LayerFeature } from "../model/layer";
import { partsOf } from "./positions-along";

function isReverseOf(before: Position[], after: Position[] | undefined): boolean {
  const matches = (other: (index: number) => Position | undefined): boolean =>
    before.every(([x, y], index) => x === other(index)?.[0] && y === other(index)?.[1]);
  return before.length === after?.length && matches((index) => after.at(-1 - index)) && !matches((i) => after[i]);
}

/** `rewind` turns lines round too, which puts the start of a course at its finish. */
export function reportReversed(before: LayerFeature[], after: LayerFeature[], options: ReadOptions | undefined): void {
  before.forEach((track, index) => {
    const moved = after[index];
    if (!isTrack(track) || !isTrack(moved)) return;
    if (!partsOf(track).some((part, partIndex) => isReverseOf(part, partsOf(moved)[partIndex]))) return;
    const message = "The operation reversed this track, so its distance markers now count the other way.";
    reportIssue(warning("track-reversed", message, ["features", index]), options);
  });
}
