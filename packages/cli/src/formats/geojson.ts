import { decodeText, type Issue, locateIssues } from "@geoferry/core";
import { readGeoJson } from "@geoferry/schemas";
import type { GeoJSON } from "geojson";
import { type Input, readWhole } from "../io/input";
import type { Chunks } from "../io/output";
import type { FormatContext } from "./format";

/** Matters of style that change nothing in a conversion. `validate` shows them. */
const HARMLESS = new Set(["winding-order", "mixed-dimensions", "nested-collection", "ring-without-area"]);

export async function read(input: Input, context: FormatContext): Promise<GeoJSON> {
  const bytes = await readWhole(input);
  context.locate = (issues) => locateIssues(decodeText(bytes, { onIssue() {} }), issues);
  const onIssue = (issue: Issue): void => {
    if (!HARMLESS.has(issue.code)) context.onIssue(issue);
  };
  return readGeoJson(bytes, { onIssue }) as GeoJSON;
}

export function write(geojson: GeoJSON, { pretty }: FormatContext): Chunks {
  return [JSON.stringify(geojson, null, pretty ? 2 : undefined), "\n"];
}
