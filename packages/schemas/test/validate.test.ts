import { GeoferryError } from "@geoferry/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geoJsonSchema, isGeoJson, readGeoJson, validateGeoJson, validateGeoJsonText } from "../src";
import {
  collection,
  feature,
  geometries,
  HOLE,
  line,
  lineString,
  nestedCollections,
  ONE_OF_EACH,
  point,
  polygon,
  SQUARE,
  validGeoJson,
} from "./samples";

const brief = (issues) => issues.map(({ severity, code, path }) => `${severity} ${code} /${path.join("/")}`);
const verdict = (value, options) => brief(validateGeoJson(value, options));

describe("errors", () => {
  test.each([
    [null, "not-an-object /"],
    [{}, "missing-member /type"],
    [{ ...point(0, 0), type: "point" }, "invalid-type /type"],
    [{ type: "constructor" }, "invalid-type /type"],
    [collection(point(0, 0)), "invalid-type /features/0/type"],
    [feature(feature(null)), "invalid-type /geometry/type"],
    [{ type: "Feature", geometry: null }, "missing-member /properties"],
    [{ ...feature(null), id: null }, "invalid-id /id"],
    [feature(null, []), "invalid-properties /properties"],
    [feature(null, { speeds: [1, Number.NaN] }), "invalid-properties /properties/speeds/1"],
    [{ ...collection(), properties: {} }, "forbidden-member /properties"],
    [{ ...point(0, 0), features: [] }, "forbidden-member /features"],
    [{ ...feature(null), coordinates: [] }, "forbidden-member /coordinates"],
    [{ type: "Point", coordinates: null }, "not-an-array /coordinates"],
    [point(1), "invalid-position /coordinates"],
    [point(1, 1 / 0), "invalid-number /coordinates/1"],
    [point(1, 2, null), "invalid-number /coordinates/2"],
    [lineString("0 0"), "line-too-short /coordinates"],
    [{ type: "MultiLineString", coordinates: [[]] }, "line-too-short /coordinates/0"],
    [{ type: "Polygon", coordinates: SQUARE }, "wrong-depth /coordinates"],
    [polygon(SQUARE, [HOLE]), "wrong-depth /coordinates/1"],
    [polygon(line("0 0, 1 0, 1 1")), "ring-not-closed /coordinates/0"],
    [polygon(line("0 0 1, 1 0 1, 1 1 1, 0 0 2")), "ring-not-closed /coordinates/0"],
    [polygon(line("0 0, 1 0, 0 0")), "ring-too-short /coordinates/0"],
  ])("%j gives %s alone", (value, expected) => {
    expect(verdict(value)).toEqual([`error ${expected}`]);
    expect(isGeoJson(value)).toBe(false);
  });

  test("sound values have none, whatever their foreign members", () => {
    for (const value of Object.values(ONE_OF_EACH)) expect(isGeoJson({ ...value, gpx: { type: 1 } })).toBe(true);
    expect(verdict(feature(null, { absent: undefined }))).toEqual([]);
    fc.assert(fc.property(validGeoJson, (value) => isGeoJson(value)));
  });

  test.each(Object.keys(ONE_OF_EACH).slice(0, 6))("a %s may be empty", (type) => {
    expect(verdict({ type, coordinates: [] })).toEqual([]);
  });

  test("deep and circular values meet the limit", () => {
    const circle = geometries();
    circle.geometries.push(circle, circle);
    const properties = {};
    Object.assign(properties, { a: properties, b: properties });
    expect(isGeoJson(nestedCollections(100))).toBe(true);
    for (const value of [nestedCollections(101), nestedCollections(1e5), circle, feature(null, properties)]) {
      expect(validateGeoJson({ ...value, bbox: [0, 0, 0, 0] })).toMatchObject([{ code: "limit-exceeded" }]);
    }
  });

  test("a message shows the user's text short and harmless", () => {
    const [{ message }] = validateGeoJson({ type: `\u001b\u009b${"x".repeat(999)}` });
    expect(message).not.toMatch(/\p{C}/u);
    expect(message.length).toBeLessThan(220);
  });
});

describe("bbox", () => {
  const fiji = lineString("177 -20, -178 -16");

  test.each([
    ["is larger", point(1, 2), [0, 0, 5, 5]],
    ["crosses the antimeridian", fiji, [177, -20, -178, -16]],
    ["crosses it with a longitude past 180", lineString("177 0, 182 1"), [177, 0, -178, 1]],
    ["is finer than the positions", point(13.383278, 52.50848), [13.3832784, 52.5084802, 13.3832784, 52.5084802]],
    ["is coarser than the positions", point(13.38327, 52.50848), [13.3833, 52.5085, 13.3833, 52.5085]],
    ["has elevations", point(1, 2, 3), [1, 2, 3, 1, 2, 3]],
    ["is flat around mixed dimensions", lineString("0 0, 1 1 5"), [0, 0, 1, 1]],
    ["has elevations around mixed dimensions", lineString("0 0, 1 1 5"), [0, 0, 5, 1, 1, 5]],
    ["has nothing to hold", feature(null), [0, 0, 1, 1]],
  ])("is valid when it %s", (_, value, bbox) => {
    expect(isGeoJson({ ...value, bbox })).toBe(true);
  });

  test.each([
    [point(1, 2), [1, 2, 3], "invalid-bbox"],
    [point(1, 2), [1, 2, 0, 1, 2, 0], "invalid-bbox"],
    [point(1, 2, 3), [1, 2, 1, 2], "invalid-bbox"],
    [point(1, 2), [0, 5, 5, 0], "bbox-order"],
    [point(1, 2, 3), [1, 2, 4, 1, 2, 2], "bbox-order"],
    [point(1.4, 1), [0, 0, 1, 1], "bbox-mismatch"],
    [point(13.383279, 52.5), [13, 52, 13.383278, 53], "bbox-mismatch"],
    [point(1, 2, 9), [1, 2, 3, 1, 2, 4], "bbox-mismatch"],
    [point(0, -18), [177, -20, -178, -16], "bbox-mismatch"],
    [polygon(SQUARE), [4, 0, 0, 4], "bbox-mismatch"],
    [collection(feature(point(0, 0)), feature(geometries(point(7, 7)))), [0, 0, 1, 1], "bbox-mismatch"],
  ])("around %j, %j is %s", (value, bbox, code) => {
    expect(verdict({ ...value, bbox })).toEqual([`error ${code} /bbox`]);
  });
});

describe("warnings", () => {
  test.each([
    [polygon(SQUARE.toReversed()), "winding-order /coordinates/0", "outer ring runs clockwise"],
    [polygon(SQUARE, HOLE.toReversed()), "winding-order /coordinates/1", "hole runs counterclockwise"],
    [polygon(line("16.1 48.1, 16.2 48.3, 16.3 48.5, 16.1 48.1")), "ring-without-area /coordinates/0", "no area"],
    [lineString("37 -122, 38 -121"), "out-of-range /coordinates/0", "swapped"],
    [point(797494, 5827326), "out-of-range /coordinates", "projected"],
    [{ ...point(0, 0), bbox: [-1, -1, 1, 95] }, "out-of-range /bbox", "beyond"],
    [lineString("0 0, 1 1 1, 2 2 2"), "mixed-dimensions /coordinates/1", "3 numbers"],
    [lineString("0 0 0 0, 1 1 1 1"), "extra-dimensions /coordinates/0", "4 numbers"],
    [{ ...collection(), crs: { type: "name", properties: { name: "EPSG:3857" } } }, "legacy-crs /crs", "EPSG:3857"],
    [geometries(geometries()), "nested-collection /geometries/0", "Flatten"],
  ])("%j gives %s alone", (value, expected, words) => {
    expect(verdict(value)).toEqual([`warning ${expected}`]);
    expect(validateGeoJson(value)[0].message).toContain(words);
    expect(isGeoJson(value)).toBe(true);
  });

  test("a ring of one centimetre has an area and a winding", () => {
    expect(verdict(polygon(line("179 80, 179.0000001 80, 179 80.0000001, 179 80")))).toEqual([]);
  });
});

describe("the cap", () => {
  const noisy = collection(...Array(150).fill(feature(point(200, 0))), null);

  test("is reported, and never lets warnings hide an error", () => {
    const issues = validateGeoJson(noisy);
    expect(issues).toHaveLength(101);
    expect(brief(issues.slice(-2))).toEqual(["error not-an-object /features/150", "warning too-many-issues /"]);
    expect(issues[100].message).toContain("51 of the warnings");
  });

  test("can be set or lifted", () => {
    expect(validateGeoJson(noisy, { maxIssues: 1 })).toHaveLength(2);
    expect(validateGeoJson(noisy, { maxIssues: Number.POSITIVE_INFINITY })).toHaveLength(151);
    expect(() => validateGeoJsonText("{}", { maxIssues: 0 })).toThrow(GeoferryError);
  });
});

describe("text", () => {
  const damaged = '{\r\n  "type": "Point",\r\n  "coordinates": [1, "2"]\r\n}';

  test("issues have a line and a column in any encoding", () => {
    for (const input of [damaged, Buffer.from(`\ufeff${damaged}`), Buffer.from(`\ufeff${damaged}`, "utf16le")]) {
      expect(validateGeoJsonText(input)).toMatchObject([{ code: "invalid-number", line: 3, column: 22 }]);
    }
  });

  test("a syntax error and deep nesting are issues", () => {
    expect(validateGeoJsonText('{\n"type":}')).toMatchObject([{ code: "invalid-json", line: 2, column: 8 }]);
    expect(validateGeoJsonText("[".repeat(1e6))).toMatchObject([{ code: "limit-exceeded" }]);
  });

  test("a GeoJSON member given twice is an error, and any other a warning", () => {
    const text = `{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"type":1,"type":2},
      "geometry":{"type":"Point","coordinates":[0,0],"coordinates":[1,1]}}],"name":"a","name":"b"}`;
    expect(brief(validateGeoJsonText(text))).toEqual([
      "warning duplicate-member /features/0/properties/type",
      "error duplicate-member /features/0/geometry/coordinates",
      "warning duplicate-member /name",
    ]);
  });

  test("readGeoJson throws errors, unless onIssue hears them", () => {
    expect(readGeoJson(JSON.stringify(point(200, 0)))).toEqual(point(200, 0));
    expect(() => readGeoJson(damaged)).toThrow("line 3, column 22");
    const issues = [];
    expect(readGeoJson(damaged, { onIssue: (issue) => issues.push(issue) })).toEqual(point(1, "2"));
    expect(issues).toEqual(validateGeoJsonText(damaged));
    expect(() => readGeoJson("{", { onIssue: () => {} })).toThrow(GeoferryError);
  });
});

test("the Standard Schema gives the value or the errors", () => {
  const { validate } = geoJsonSchema["~standard"];
  expect(validate(point(200, 0))).toEqual({ value: point(200, 0) });
  expect(validate(point(1))).toMatchObject({ issues: [{ path: ["coordinates"] }] });
});

test.each([
  ["winding-order", { originalFile: "a.png" }, polygon(line("0 0, 0 1, 1 1, 1 0, 0 0"))],
  ["mixed-dimensions", { _gpxType: "trk" }, { type: "LineString", coordinates: line("0 0 5, 1 1") }],
  ["ring-without-area", { _gpxType: "metadata" }, polygon(line("1 1, 1 1, 1 1, 1 1, 1 1"))],
])("%s spares only the feature that must be so: %j", (code, properties, geometry) => {
  const issues = validateGeoJson(collection(feature(geometry, properties), feature(geometry)));
  expect(issues.map((issue) => [issue.code, issue.path[1]])).toEqual([[code, 1]]);
});
