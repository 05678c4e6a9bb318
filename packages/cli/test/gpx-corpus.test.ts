import { readFileSync } from "node:fs";
import { geoJsonToGpx, gpxToGeoJson } from "@geoferry/gpx";
import { validateGeoJson } from "@geoferry/schemas";
import { expect, test } from "vitest";
import { lacksShared, sharedFiles } from "../../../test/support/needs";

test.skipIf(lacksShared())("all GeoJSON made from the public GPX files is free of errors", () => {
  const files = sharedFiles("corpus/gpx", ".gpx");
  expect(files.length).toBeGreaterThan(70);
  for (const file of files) {
    for (const metadata of ["member", "feature", "none"]) {
      const issues = validateGeoJson(gpxToGeoJson(readFileSync(file), { metadata, onIssue() {} }));
      expect(
        issues.filter((issue) => issue.severity === "error"),
        file,
      ).toEqual([]);
    }
  }
});

test.skipIf(lacksShared())("the public GeoJSON files and layers come back equal through GPX", () => {
  const folders = ["valid", "problematic_structure", "problematic_geometries"].map((name) => `corpus/geojson/${name}`);
  const values = [...folders, "corpus/geotool"]
    .flatMap((folder) => sharedFiles(folder, "json"))
    .map((file) => [file, JSON.parse(readFileSync(file, "utf8"))])
    .filter(([, value]) =>
      validateGeoJson(value).every(({ severity, code }) => severity !== "error" && code !== "out-of-range"),
    );
  expect(values.length).toBeGreaterThan(35);
  for (const [file, value] of values) {
    const back = gpxToGeoJson(geoJsonToGpx(value));
    const same = { FeatureCollection: back, Feature: back.features[0] }[value.type] ?? back.features[0].geometry;
    expect(same, file).toEqual(value);
  }
});
