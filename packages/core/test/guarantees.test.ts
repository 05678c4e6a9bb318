import { readFileSync } from "node:fs";
import * as turf from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacksShared, sharedFiles } from "../../../test/support/needs";
import * as core from "../src";
import {
  anyGeoJson,
  atPoles,
  collection,
  expectSamePositions,
  feature,
  issueOf,
  line,
  objectsOf,
  path,
  point,
  polygon,
  regions,
} from "./geojson";

const moves = {
  transformTranslate: (input, options) => core.transformTranslate(input, 30, 70, { zTranslation: 5, ...options }),
  transformRotate: (input, options) => core.transformRotate(input, 40, options),
  transformScale: (input, options) => core.transformScale(input, 1.3, options),
  "transformScale about a point": (input, options) => core.transformScale(input, 2, { origin: [1, 2], ...options }),
  toMercator: core.toMercator,
  toWgs84: core.toWgs84,
  truncate: (input, options) => core.truncate(input, { precision: 1, coordinates: 2, ...options }),
  flip: core.flip,
};
const selections = {
  rewind: core.rewind,
  cleanCoords: core.cleanCoords,
  simplify: (input, options) => core.simplify(input, { tolerance: 80_000, ...options }),
};
const operations = { ...moves, ...selections };
const geojson = fc.oneof(...[...Object.values(regions), atPoles].map(anyGeoJson));

const decorated = geojson.map((value) => {
  for (const [id, object] of objectsOf(value).entries()) {
    Object.assign(object, { id, bbox: [0, 0, 0, 0], foreign: { list: [id], coordinates: [1, 2] } });
  }
  return value;
});

function references(value, found = new Set()) {
  if (typeof value !== "object" || value === null) return found;
  for (const member of Object.values(value)) references(member, found);
  return found.add(value);
}

const without = (value, ...keys) => JSON.stringify(value, (key, member) => (keys.includes(key) ? undefined : member));
const nested = (geometry) => geometry.coordinates ?? geometry.geometries.map(nested);

/** Makes equal arrays one array, as code that closes a ring with `ring.push(ring[0])` does. */
function shareArrays(value) {
  const seen = new Map();
  return JSON.parse(JSON.stringify(value), (key, member) => {
    if (!Array.isArray(member) || key === "bbox") return member;
    const text = JSON.stringify(member);
    if (typeof member[0] === "number" && !/^\d+$/.test(key)) return member;
    if (!seen.has(text)) seen.set(text, member);
    return seen.get(text);
  });
}

describe.each(Object.entries(operations))("%s", (_, operate) => {
  test("keeps types, ids and foreign members, and recomputes every bbox", () => {
    fc.assert(
      fc.property(decorated, (input) => {
        const result = operate(input);
        expect(without(result, "coordinates", "bbox")).toBe(without(input, "coordinates", "bbox"));
        expect(turf.coordAll(result).flat().every(Number.isFinite)).toBe(true);
        for (const object of objectsOf(result)) {
          expect(object.bbox).toEqual(turf.bbox(object, { recompute: true }));
          expect(object.foreign.coordinates).toEqual([1, 2]);
        }
      }),
    );
  });

  test("leaves the input untouched and shares nothing with it", () => {
    fc.assert(
      fc.property(decorated, (input) => {
        const before = structuredClone(input);
        const ofInput = references(input);
        expect([...references(operate(input))].filter((object) => ofInput.has(object))).toEqual([]);
        expect(input).toEqual(before);
      }),
    );
  });

  test("gives the same with mutate, also where arrays are shared", () => {
    fc.assert(
      fc.property(decorated, (input) => {
        const target = shareArrays(input);
        expect(operate(target, { mutate: true })).toBe(target);
        expect(target).toEqual(operate(input));
      }),
    );
  });

  test("changes a feature that is listed twice once", () => {
    const twice = feature(line("0 0, 1 -1, 2 -2, 3 0"), { coordinateProperties: { heart: [1, 2, 3, 4] } });
    const expected = operate(collection(twice, twice));
    expect(operate(collection(twice, twice), { mutate: true })).toEqual(expected);
  });

  test("passes null and empty geometries, and drops a bbox that holds nothing", () => {
    const types = ["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"];
    const input = collection(
      feature(null, null),
      feature({ type: "GeometryCollection", geometries: [] }),
      feature({ type: "Polygon", coordinates: [[]] }),
      ...types.map((type) => feature({ type, coordinates: [] })),
    );
    expect(operate({ ...input, bbox: [0, 0, 1, 1] })).toStrictEqual(input);
  });

  test("recomputes the bounds in metadata, and does not take them for data", () => {
    const track = feature(line("1 1, 2 2, 3 3, 4 1"));
    const stale = feature(polygon("0 0, 9 0, 9 9, 0 9, 0 0"), { _gpxType: "metadata", bounds: [0, 0, 9, 9] });
    const result = operate({ ...collection(track, stale), metadata: { name: "Ride", bounds: [0, 0, 9, 9] } });
    const bounds = turf.bbox(result.features[0]);
    expect(result.features[0]).toEqual(operate(track));
    expect(result.metadata).toEqual({ name: "Ride", bounds });
    expect(result.features[1].properties.bounds).toEqual(bounds);
    expect(result.features[1].geometry).toEqual(turf.bboxPolygon(bounds).geometry);
  });

  test("names the place of a bad position, and with mutate changes nothing before it", () => {
    const input = collection(feature(line("1 2, 1 2, 3 1")), feature(line("0 0, 1 x")));
    const before = structuredClone(input);
    expect(issueOf(() => operate(input, { mutate: true }))).toMatchObject({
      code: "invalid-geojson",
      path: ["features", 1, "geometry", "coordinates", 1],
    });
    expect(input).toEqual(before);
  });

  test.skipIf(lacksShared())("keeps all but the coordinates of real files", () => {
    for (const file of [...sharedFiles("corpus/geojson/valid", "json"), ...sharedFiles("corpus/geotool", "json")]) {
      const input = JSON.parse(readFileSync(file, "utf8"));
      expect(without(operate(input), "coordinates", "bbox"), file).toBe(without(input, "coordinates", "bbox"));
    }
  });
});

describe.each(Object.entries(selections))("%s", (_, operate) => {
  test("keeps each cell with its position, lines at two positions and rings closed at four", () => {
    fc.assert(
      fc.property(geojson, (input) => {
        const features = objectsOf(input).filter(({ type }) => type === "Feature");
        for (const each of features) {
          // Each cell is a copy of its position, so that cells are arrays too.
          each.properties.coordinateProperties = { own: structuredClone(nested(each.geometry)) };
          fc.pre(objectsOf(each).every(({ type }) => type !== "Point"));
        }
        for (const { type, properties, geometry, coordinates } of objectsOf(operate(input))) {
          if (type === "Feature") expect(properties.coordinateProperties.own).toEqual(nested(geometry));
          const parts = { LineString: [coordinates], MultiLineString: coordinates }[type] ?? [];
          for (const part of parts) expect(part.length).toBeGreaterThanOrEqual(2);
          for (const ring of { Polygon: coordinates, MultiPolygon: coordinates?.flat() }[type] ?? []) {
            expect(ring.length).toBeGreaterThanOrEqual(4);
            expect(ring.at(-1)).toEqual(ring[0]);
          }
        }
      }),
    );
  });

  test("leaves the corners of an image overlay alone", () => {
    const overlay = feature(polygon("0 1, 0.5 1, 1 1, 0 0, 0 1"), { originalFile: "map.png" });
    expect(operate(overlay)).toEqual(overlay);
    expect(operate(overlay.geometry)).not.toEqual(overlay.geometry);
  });
});

describe("inverses", () => {
  test("flipping twice changes nothing", () => {
    fc.assert(
      fc.property(geojson, (input) => {
        expect(core.flip(core.flip(input))).toEqual(input);
      }),
    );
  });

  test("Mercator and back is within 1e-11°", () => {
    const there = (input) => expectSamePositions(core.toWgs84(core.toMercator(input)), input, 1e-11);
    fc.assert(fc.property(anyGeoJson(regions["the world"]), there));
  });

  test("translating, rotating and scaling can be undone", () => {
    const pivot = [16, 48];
    fc.assert(
      fc.property(anyGeoJson(regions["a town"]), (input) => {
        const undone = [
          core.transformTranslate(core.transformTranslate(input, 300, 20), -300, 20),
          core.transformRotate(core.transformRotate(input, 75, { pivot }), -75, { pivot }),
          core.transformScale(core.transformScale(input, 4, { origin: pivot }), 0.25, { origin: pivot }),
        ];
        for (const result of undone) expectSamePositions(result, input, 1e-9);
      }),
    );
  });
});

describe("what surrounds the coordinates", () => {
  test("a bbox keeps its elevations while there are some", () => {
    const input = { ...line("1 2 30, 3 4, 5 6 10"), bbox: [0, 0, 0, 0, 0, 0] };
    expect(core.flip(input).bbox).toEqual([2, 1, 10, 6, 5, 30]);
    expect(core.truncate(input, { coordinates: 2 }).bbox).toEqual([1, 2, 5, 6]);
  });

  test("a bbox across the antimeridian stays so while the data does", () => {
    const input = { type: "MultiPoint", coordinates: path("177.2 -20, -178.2 -16"), bbox: [177, -20, -178, -16] };
    expect(core.truncate(input, { precision: 0 }).bbox).toEqual([177, -20, -178, -16]);
    expect(core.flip(input).bbox).toEqual([-20, -178.2, -16, 177.2]);
  });

  test("the bounds in metadata stay within ±180, as GPX needs", () => {
    const [before, after] = path("178 0 179.5 0, 179 0 -179.5 0");
    const note = (bounds, geometry) => feature(geometry, { _gpxType: "metadata", bounds });
    const input = collection(feature(line("178 0, 179.5 0")), note(before, turf.bboxPolygon(before).geometry));
    const result = core.transformTranslate({ ...input, metadata: { bounds: before } }, 1, 90, { units: "degrees" });
    expect(result.metadata.bounds).toEqual(after);
    expect(result.features[1]).toEqual(note(after, polygon()));
  });

  test("bounds of another shape are a foreign member like any other", () => {
    const metadata = { bounds: path("0 0, 1 1") };
    expect(core.flip({ ...point(1, 2), metadata }).metadata).toEqual(metadata);
  });

  test("__proto__ is a key like any other", () => {
    const text = `{"type":"Feature","__proto__":{"a":1},"properties":{"coordinateProperties":{"__proto__":[1,2]}},
      "geometry":{"type":"LineString","coordinates":[[1,1],[0,1]]}}`;
    expect(JSON.stringify(core.rewind(JSON.parse(text)))).toContain(
      '"__proto__":{"a":1},"properties":{"coordinateProperties":{"__proto__":[2,1]}}',
    );
  });

  test("a date in the properties is copied", () => {
    const time = new Date(5);
    const { properties } = core.flip(feature(point(1, 2), { time }));
    expect(properties.time).toEqual(time);
    expect(properties.time).not.toBe(time);
  });
});
