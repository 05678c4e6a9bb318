import { readdirSync, readFileSync } from "node:fs";
import { validateXML } from "xmllint-wasm";
import { sharedPath } from "../../../../test/support/needs";

const GARMIN = "http://www.garmin.com/xmlschemas";
export const V1 = `${GARMIN}/TrackPointExtension/v1`;
export const V2 = `${GARMIN}/TrackPointExtension/v2`;
export const POWER = `${GARMIN}/PowerExtension/v1`;
export const GPXX = `${GARMIN}/GpxExtensions/v3`;

export const gpx = (body, attributes = "") =>
  `<gpx version="1.1" creator="test" xmlns="http://www.topografix.com/GPX/1/1" xmlns:x="urn:x" ${attributes}>${body}</gpx>`;
export const gpx10 = (body) =>
  `<gpx version="1.0" creator="test" xmlns="http://www.topografix.com/GPX/1/0" xmlns:x="urn:x">${body}</gpx>`;
export const track = (...points) =>
  `<trk><trkseg>${points.map((inside, i) => `<trkpt lat="48.${i + 1}" lon="16.${i + 1}">${inside}</trkpt>`).join("")}</trkseg></trk>`;
export const waypoint = (inside) => `<wpt lat="48" lon="16">${inside}</wpt>`;

/** The text without its indentation. */
export const compact = (xml) => xml.replace(/>\n\s*/g, ">");

/** Calls a function with an `onIssue`, and gives its result with what was heard. */
export function hear(work, options = {}) {
  const issues = [];
  const result = work({ ...options, onIssue: (issue) => issues.push(issue) });
  return { result, issues, codes: issues.map((issue) => issue.code) };
}

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** What libxml2 holds against the texts, by the official schemas. */
export async function schemaErrors(texts, version = "1.1") {
  const load = (fileName) => ({ fileName, contents: readFileSync(sharedPath("corpus/xsd", fileName), "utf8") });
  const main = version === "1.1" ? "gpx11-with-extensions.xsd" : "gpx10.xsd";
  const { errors, valid } = await validateXML({
    xml: texts.map((contents, i) => ({ fileName: `${i}.gpx`, contents })),
    schema: load(main),
    preload: readdirSync(sharedPath("corpus/xsd"))
      .filter((name) => name !== main)
      .map(load),
  });
  return valid ? [] : errors.map((error) => error.rawMessage);
}
