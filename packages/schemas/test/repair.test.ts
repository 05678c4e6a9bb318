import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isGeoJson, repairGeoJson, validateGeoJson } from "../src";
import {
  collection,
  damagedGeoJson,
  feature,
  geometries,
  HOLE,
  line,
  lineString,
  nestedCollections,
  point,
  polygon,
  SQUARE,
  validGeoJson,
} from "./samples";

function repair(value) {
  const before = structuredClone(value);
  const changes = [];
  const repaired = repairGeoJson(value, { onIssue: ({ code, path }) => changes.push(`${code} /${path.join("/")}`) });
  expect(value).toEqual(before);
  return [repaired, changes];
}

const boxed = (value, ...bbox) => ({ ...value, bbox });
const withCrs = (name) => ({ ...collection(), crs: { type: "name", properties: { name } } });

test.each([
  [polygon(SQUARE.slice(0, -1)), polygon(SQUARE), "closed-ring /coordinates/0"],
  [polygon(SQUARE, HOLE.toReversed()), polygon(SQUARE, HOLE), "rewound-ring /coordinates/1"],
  [{ type: "Feature", geometry: null }, feature(null), "added-properties /properties"],
  [feature({ ...point(0, 0), type: "POINT" }), feature(point(0, 0)), "corrected-type /geometry/type"],
  [point(1, " -2.5e1"), point(1, -25), "converted-number /coordinates/1"],
  [boxed(point(1, 2), 0, 0, "5", 5), boxed(point(1, 2), 0, 0, 5, 5), "converted-number /bbox/2"],
  [boxed(point(1, 2), 0, 0, 1, 1), boxed(point(1, 2), 1, 2, 1, 2), "recomputed-bbox /bbox"],
  [boxed(point(1, 2, 3), 1, 2, 1, 2), boxed(point(1, 2, 3), 1, 2, 3, 1, 2, 3), "recomputed-bbox /bbox"],
  [boxed(polygon(SQUARE), 4, 0, 0, 4), boxed(polygon(SQUARE), 0, 0, 4, 4), "recomputed-bbox /bbox"],
  [
    boxed(lineString("170 0, -170 1"), 175, 0, -175, 1),
    boxed(lineString("170 0, -170 1"), 170, 0, -170, 1),
    "recomputed-bbox /bbox",
  ],
  [boxed(collection(), 1), collection(), "removed-bbox /bbox"],
  [withCrs("urn:ogc:def:crs:OGC:1.3:CRS84"), collection(), "removed-crs /crs"],
  [withCrs("urn:ogc:def:crs:EPSG::4326"), collection(), "removed-crs /crs"],
  [withCrs("http://www.opengis.net/def/crs/EPSG/0/4326"), collection(), "removed-crs /crs"],
])("mends %j", (value, expected, change) => {
  expect(repair(value)).toEqual([expected, [change]]);
});

test.each([
  [null],
  [point("", "0x10")],
  [point("1,5", "1e999")],
  [polygon(line("0 0, 1 1"))],
  [withCrs("EPSG:43260")],
  [withCrs("urn:ogc:def:crs:EPSG::32632")],
  [boxed(point(1, 2), -9, -9, 9, 9)],
  [boxed(point(1, null), 5, 5, 6, 6)],
  [feature(polygon(SQUARE.toReversed()), { originalFile: "map.png" })],
  [JSON.parse('{"type":"Point","coordinates":[0,0],"__proto__":{"a":1}}')],
])("leaves %j alone", (value) => {
  const [repaired, changes] = repair(value);
  expect([JSON.stringify(repaired), changes]).toEqual([JSON.stringify(value), []]);
});

test("stops at the nesting limit", () => {
  const deep = nestedCollections(1e5);
  expect(repairGeoJson(deep).geometries).toBe(deep.geometries);
});

describe("columns follow their ring", () => {
  const openAndClockwise = line("0 0, 0 1, 1 1");
  const names = ["a", "b", "c"];
  const mended = ["a", "c", "b", "a"];
  const other = [1, 2, 3, 4, 1];

  test.each([
    ["a Polygon", polygon(openAndClockwise), [names], [mended]],
    ["a flat column", polygon(openAndClockwise), names, mended],
    [
      "a MultiPolygon",
      { type: "MultiPolygon", coordinates: [[SQUARE], [openAndClockwise]] },
      [[other], [names]],
      [[other], [mended]],
    ],
    ["a GeometryCollection", geometries(point(0, 0), polygon(openAndClockwise)), [null, [names]], [null, [mended]]],
    ["cells that are arrays", polygon(openAndClockwise), [[[1], [2], [3]]], [[[1], [3], [2], [1]]]],
    ["a column that never fitted", polygon(openAndClockwise), [["a"]], [["a"]]],
  ])("%s", (_, geometry, column, expected) => {
    const [repaired] = repair(feature(geometry, { coordinateProperties: { column } }));
    expect(repaired.properties.coordinateProperties.column).toEqual(expected);
  });
});

test("a second repair changes nothing, and a valid value stays valid", () => {
  fc.assert(
    fc.property(fc.oneof(validGeoJson, damagedGeoJson), (value) => {
      const [repaired, changes] = repair(value);
      expect(repair(repaired)).toEqual([repaired, []]);
      if (changes.length === 0) expect(repaired).toEqual(value);
      if (isGeoJson(value))
        expect(
          validateGeoJson(repaired).filter(({ severity, code }) => severity === "error" || code === "winding-order"),
        ).toEqual([]);
    }),
    { numRuns: 1000 },
  );
});
