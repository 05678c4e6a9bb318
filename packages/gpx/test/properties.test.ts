import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacksShared } from "../../../test/support/needs";
import { generateGpx, geoJsonToGpx, gpxMetadata, gpxToGeoJson, parseGpx, writeGpx } from "../src";
import { collections } from "./support/collections";
import { documents, documents10 } from "./support/documents";
import { schemaErrors } from "./support/gpx";

const anyDocument = fc.oneof(documents, documents10);
const stored = (value) => JSON.parse(JSON.stringify(value));
const lenient = { onIssue() {} };

test("a document survives write then read", () => {
  fc.assert(
    fc.property(anyDocument, (document) => {
      const text = writeGpx(document);
      expect(parseGpx(text)).toStrictEqual(document);
      expect(gpxMetadata(text)).toStrictEqual(document.metadata);
    }),
  );
});

test.each(["member", "feature"])(
  "a document survives the trip through GeoJSON with its metadata as a %s",
  (metadata) => {
    fc.assert(
      fc.property(anyDocument, (document) => {
        const text = writeGpx(document);
        const geojson = gpxToGeoJson(text, { metadata });
        expect(gpxToGeoJson(document, { metadata })).toStrictEqual(geojson);
        expect(parseGpx(geoJsonToGpx(stored(geojson)))).toStrictEqual(document);
      }),
    );
  },
);

test("a document of version 1.0 survives the trip through 1.1", () => {
  fc.assert(
    fc.property(documents10, (document) => {
      const newer = parseGpx(writeGpx(document, { version: "1.1" }));
      expect(newer).toStrictEqual({ ...document, version: "1.1" });
      expect(parseGpx(writeGpx(newer, { version: "1.0" }))).toStrictEqual(document);
    }),
  );
});

test.each([false, true])("any GeoJSON comes back equal through GPX (routes: %s)", (routes) => {
  fc.assert(
    fc.property(collections, (collection) => {
      expect(JSON.stringify(sorted(gpxToGeoJson(geoJsonToGpx(collection, { routes }))))).toBe(
        JSON.stringify(sorted(collection)),
      );
    }),
    { numRuns: 400 },
  );
});

/** Compared as text, since `toEqual` treats members named `constructor` and `__proto__` specially. */
function sorted(value) {
  if (Array.isArray(value)) return value.map(sorted);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, sorted(value[key])]),
  );
}

describe.skipIf(lacksShared())("the official schemas accept", () => {
  test("generated documents, extensions included", async () => {
    const samples = fc.sample(documents, 100);
    expect(
      await schemaErrors([...samples.map((one) => writeGpx(one)), ...samples.map((one) => generateGpx(one))]),
    ).toEqual([]);
  });

  test("generated documents of version 1.0, in both versions", async () => {
    const samples = fc.sample(documents10, 60);
    expect(
      await schemaErrors(
        samples.map((one) => writeGpx(one)),
        "1.0",
      ),
    ).toEqual([]);
    expect(await schemaErrors(samples.map((one) => writeGpx(one, { version: "1.1" })))).toEqual([]);
  });

  test("the GPX of any GeoJSON", async () => {
    const texts = fc
      .sample(collections, 150)
      .flatMap((one) => [geoJsonToGpx(one), geoJsonToGpx(one, { ...lenient, extras: false })]);
    expect(await schemaErrors(texts)).toEqual([]);
  });

  test("whatever is left of any values at all", async () => {
    const wild = fc.oneof(
      fc.double(),
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(..."%#[]:/@?a1 ") }),
      fc.date(),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const fill = (keys) => fc.record(Object.fromEntries(keys.map((key) => [key, wild])));
    const point = fc.tuple(
      fill(["elevation", "time", "magvar", "name", "fix", "sat", "dgpsid"]),
      fill(["heartRate", "cadence", "course", "power", "atemp"]),
      fill(["href", "text"]),
    );
    const metadata = fc.record({
      author: fill(["name", "email", "link"]),
      copyright: fill(["author", "year", "license"]),
      time: wild,
      bounds: fc.array(wild, { minLength: 4, maxLength: 4 }),
    });
    const texts = fc
      .sample(fc.tuple(point, metadata), 400)
      .map(([[fields, extensions, link], metadata]) =>
        writeGpx(
          { metadata, tracks: [{ points: [{ lat: -90, lon: 180, ...fields, extensions, links: [link] }] }] },
          lenient,
        ),
      );
    expect(await schemaErrors(texts)).toEqual([]);
  });
});
