import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { lacksShared, sharedFiles } from "../../../test/support/needs";
import { validateGeoJsonText } from "../src";

const filesIn = (folder) => sharedFiles(`corpus/geojson/${folder}`, ".geojson");
const issuesIn = (file, options) => validateGeoJsonText(readFileSync(file), options);
const errorsIn = (file, options) => issuesIn(file, options).filter((issue) => issue.severity === "error");

/** What the files outside `valid` and `invalid_structure` give with `topology`. One that is not here gives nothing. */
const VERDICTS = {
  invalid_exterior_not_ccw: ["warning winding-order"],
  invalid_incorrect_geometry_data_type: ["error wrong-depth"],
  invalid_interior_not_cw: ["warning winding-order"],
  invalid_less_three_unique_nodes: ["error ring-too-short"],
  invalid_unclosed: ["error ring-not-closed"],
  problematic_4d_coordinates: ["warning extra-dimensions"],
  problematic_crosses_antimeridian: ["warning winding-order"],
  problematic_inner_and_exterior_ring_intersect: ["error self-intersection"],
  problematic_outside_lat_lon_boundaries: ["warning out-of-range"],
  problematic_self_intersection_large: ["error self-intersection"],
  problematic_self_intersection_small: ["error self-intersection"],
  problematic_wrong_bbox_coordinate_order: ["error bbox-mismatch", "error bbox-mismatch"],
  problematic_crs_defined: ["warning legacy-crs", "warning out-of-range"],
  problematic_nested_geometrycollection: ["warning nested-collection"],
};

describe.skipIf(lacksShared())("the corpus", () => {
  test("no valid file and no GeoTool export has an error", () => {
    const files = [...filesIn("valid"), ...sharedFiles("corpus/geotool", ".json")];
    expect(files.length).toBeGreaterThan(20);
    for (const file of files) expect(errorsIn(file, { topology: true }), file).toEqual([]);
  });

  test("each file of invalid structure has one error, with a line", () => {
    expect(filesIn("invalid_structure").length).toBeGreaterThan(20);
    for (const file of filesIn("invalid_structure")) {
      expect(errorsIn(file), file).toMatchObject([{ line: expect.any(Number), column: expect.any(Number) }]);
    }
  });

  test("each other file has its verdict", () => {
    for (const file of ["invalid_geometries", "problematic_geometries", "problematic_structure"].flatMap(filesIn)) {
      const verdict = (options) => issuesIn(file, options).map(({ severity, code }) => `${severity} ${code}`);
      const expected = VERDICTS[basename(file, ".geojson")] ?? [];
      expect.soft(verdict({ topology: true }), file).toEqual(expected);
      expect.soft(verdict(), file).toEqual(expected.filter((entry) => entry !== "error self-intersection"));
    }
  });
});
