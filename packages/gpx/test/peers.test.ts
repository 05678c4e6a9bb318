import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gpx as peerToGeoJson } from "@tmcw/togeojson";
import { DOMParser } from "@xmldom/xmldom";
import { afterAll, expect, test } from "vitest";
import { lacksShared, lacksTool, sharedFiles } from "../../../test/support/needs";
import { geoJsonToGpx, gpxToGeoJson } from "../src";

const peer = (text) =>
  peerToGeoJson(new DOMParser({ onError() {} }).parseFromString(text.replace(/^\ufeff/, ""), "text/xml"));
const instants = (times) =>
  times?.flat().map((time) => time && Date.parse(/Z|[+-]\d\d:\d\d$/.test(time) ? time : `${time}Z`));

test.skipIf(lacksShared())(
  "geometry, names, times, heart rates and styles equal togeojson's on ordinary public files",
  () => {
    const compared = { files: 0, times: 0, heart: 0, stroke: 0 };
    for (const file of sharedFiles("corpus/gpx", ".gpx")) {
      const issues = [];
      const ours = gpxToGeoJson(readFileSync(file), { onIssue: (issue) => issues.push(issue) }).features;
      // togeojson drops lines of fewer than two points, and cannot open a file that is not well-formed.
      if (
        issues.length > 0 ||
        ours.some(({ properties }) => properties.gpx?.segments?.some((segment) => segment.points === 1))
      )
        continue;
      // Through JSON, where an elevation of -0 is 0.
      const theirs = JSON.parse(JSON.stringify(peer(readFileSync(file, "utf8")).features));
      const kept = ours.filter(({ geometry }) => geometry.coordinates.length > 0);
      expect(
        kept.map(({ geometry }) => geometry),
        file,
      ).toEqual(theirs.map(({ geometry }) => geometry));
      for (const [i, { properties: wanted }] of theirs.entries()) {
        const { properties } = kept[i];
        for (const key of ["name", "_gpxType", "sym", "stroke", "stroke-opacity", "stroke-width"]) {
          if (key in wanted) expect(properties[key], `${file} ${key}`).toBe(wanted[key]);
        }
        const { times, heart } = wanted.coordinateProperties ?? {};
        if (times) expect(instants(properties.coordinateProperties.times), file).toEqual(instants(times));
        if (heart) expect(properties.coordinateProperties.heart, file).toEqual(heart);
        for (const [key, value] of Object.entries({ times, heart, stroke: wanted.stroke })) if (value) compared[key]++;
      }
      compared.files++;
    }
    expect(compared.files).toBeGreaterThan(60);
    expect(Math.min(compared.times, compared.heart, compared.stroke)).toBeGreaterThan(1);
  },
);

const folder = mkdtempSync(join(tmpdir(), "geoferry-"));
afterAll(() => rmSync(folder, { recursive: true }));

function written(version) {
  const coordinateProperties = { times: ["2026-05-01T06:00:00Z", "2026-05-01T06:00:09Z"], heart: [120, 131] };
  const features = [
    {
      type: "Feature",
      id: 7,
      properties: { name: "A & B", surface: "gravel", coordinateProperties },
      geometry: {
        type: "LineString",
        coordinates: [
          [-16.5, 1e-7, 5],
          [-16.25, -48.5, 0],
        ],
      },
    },
    { type: "Feature", properties: { text: "Café <1>" }, geometry: { type: "Point", coordinates: [16.5, 48.25] } },
  ];
  const file = join(folder, `${version}.gpx`);
  writeFileSync(file, geoJsonToGpx({ type: "FeatureCollection", features }, { version }));
  return file;
}

test.skipIf(lacksTool("gpsbabel")).each(["1.0", "1.1"])("GPSBabel reads our GPX %s", (version) => {
  const table = (kind) =>
    execFileSync("gpsbabel", [kind, "-i", "gpx", "-f", written(version), "-o", "unicsv,utc=0", "-F", "-"], {
      encoding: "utf8",
    });
  expect(table("-w")).toContain('48.250000,16.500000,"Café <1>"');
  // It looks for heart rates only in version 1.1.
  expect(table("-t")).toContain(`-48.500000,-16.250000,0.0,${version === "1.1" ? "131," : ""}2026/05/01,06:00:09`);
});

test.skipIf(lacksTool("ogr2ogr")).each(["1.0", "1.1"])("GDAL reads our GPX %s", (version) => {
  const layer = (name) =>
    JSON.parse(
      execFileSync("ogr2ogr", ["-f", "GeoJSON", "/vsistdout/", written(version), name], {
        encoding: "utf8",
        stdio: "pipe",
      }),
    ).features;
  expect(layer("waypoints")).toMatchObject([
    { properties: { name: "Café <1>" }, geometry: { coordinates: [16.5, 48.25] } },
  ]);
  expect(layer("tracks")).toMatchObject([
    {
      properties: { name: "A & B" },
      geometry: {
        coordinates: [
          [
            [-16.5, 1e-7],
            [-16.25, -48.5],
          ],
        ],
      },
    },
  ]);
  expect(layer("track_points").map(({ properties }) => properties.ele)).toEqual([5, 0]);
});
