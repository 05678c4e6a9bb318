import { decodeText, type Issue, readJson } from "@geoferry/core";
import { looksLikeLayer, readLayer, validateLayer } from "@geoferry/geotool-format";
import { gpxToGeoJson } from "@geoferry/gpx";
import { isGeoJson, validateGeoJsonText } from "@geoferry/schemas";
import type { GeoJSON } from "geojson";
import type { InputFormat } from "../model";
import { QUIET } from "./issues";

export interface Source {
  bytes: Uint8Array;
  format: InputFormat;
  /** Whatever the text held, if it is not valid. */
  geojson: GeoJSON;
  isValid: boolean;
}

const HEAD_BYTES = 8192;

/** All else goes to the reader of GPX, which can say best what a file seems to be. */
function isJson(bytes: Uint8Array, fileName: string): boolean {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES), QUIET);
  return /^\s*[{[]/.test(head) || (/\.(?:geo)?json$/i.test(fileName) && !/^\s*</.test(head));
}

/** Reads a file by its content. Throws if it is none of the formats. */
export function readSource(bytes: Uint8Array, fileName: string, onIssue: (issue: Issue) => void): Source {
  if (!isJson(bytes, fileName))
    return { bytes, format: "gpx", geojson: gpxToGeoJson(bytes, { onIssue }), isValid: true };
  const value = readJson(bytes, QUIET);
  const isLayer = looksLikeLayer(value);
  for (const issue of isLayer ? validateLayer(bytes) : validateGeoJsonText(bytes)) onIssue(issue);
  // The older list of POIs is a layer, but not GeoJSON.
  const geojson = isLayer && Array.isArray(value) ? readLayer(value, QUIET) : (value as GeoJSON);
  return { bytes, format: isLayer ? "geotool" : "geojson", geojson, isValid: isGeoJson(geojson) };
}
