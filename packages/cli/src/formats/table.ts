import { extname } from "node:path";
import { decodeText } from "@geoferry/core";
import { EXIT, Failure } from "../failure";
import type { Input } from "../io/input";
import type { Format } from "./format";

const GEOJSON: Format = {
  name: "geojson",
  extensions: [".geojson", ".json"],
  recognises: (head) => /^\s*[{[]/.test(head),
  load: () => import("./geojson"),
};

/** It comes last and takes all the rest, since its reader can say best what else a file seems to be. */
const GPX: Format = { name: "gpx", extensions: [".gpx"], recognises: () => true, load: () => import("./gpx") };

export const FORMATS: Format[] = [GEOJSON, GPX];

export function inputFormat({ head }: Input, name: string | undefined): Format {
  const text = decodeText(head, { onIssue() {} });
  return FORMATS.find((format) => (name ? format.name === name : format.recognises(text))) ?? GPX;
}

/** By `--to`, else by the extension. Without either, GPX gives GeoJSON and all else gives GPX. */
export function outputFormat(name: string | undefined, path: string | undefined, from: Format): Format {
  const extension = extname(path ?? "").toLowerCase();
  if (!name && extension === "") return from === GPX ? GEOJSON : GPX;
  const format = FORMATS.find((one) => (name ? one.name === name : one.extensions.includes(extension)));
  if (format) return format;
  throw new Failure(`no format is known by the extension ${extension}; name one with --to`, EXIT.wrongUsage);
}
