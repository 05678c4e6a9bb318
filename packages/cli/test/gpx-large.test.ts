import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { geoJsonToGpx, gpxToGeoJson } from "@geoferry/gpx";
import { afterAll, expect, test } from "vitest";
import { ride } from "../bench/rides.mjs";

const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "geoferry-"));
afterAll(() => rmSync(folder, { recursive: true }));

function convert(text, ...words) {
  writeFileSync(join(folder, "input"), text);
  return execFileSync(process.execPath, [bin, "convert", join(folder, "input"), ...words], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
}

test.each(["gaps", "waypoints"])("a file of many chunks (%s) converts as it does in the library", (shape) => {
  const text = ride({ points: 25_000, shape });
  const geojson = gpxToGeoJson(text);
  // Compared as a whole, since a diff of megabytes helps nobody.
  expect(convert(text) === `${JSON.stringify(geojson)}\n`).toBe(true);
  expect(convert(text, "--pretty") === `${JSON.stringify(geojson, null, 2)}\n`).toBe(true);
  expect(convert(JSON.stringify(geojson)) === geoJsonToGpx(geojson)).toBe(true);
});
