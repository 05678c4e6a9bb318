import { describe, expect, test } from "vitest";
import { GeoferryError, geoJsonToGpx, gpxToGeoJson, parseGpx } from "../src";
import { compact, GPXX, gpx, hear, track, V1, waypoint } from "./support/gpx";

const feature = (geometry, properties = {}, members = {}) => ({ type: "Feature", properties, geometry, ...members });
const collection = (...features) => ({ type: "FeatureCollection", features });
const point = { type: "Point", coordinates: [16, 48] };
const line = {
  type: "LineString",
  coordinates: [
    [16, 48],
    [17, 49],
  ],
};
const square = {
  type: "Polygon",
  coordinates: [
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 0],
    ],
  ],
};
const heart = (value) =>
  `<extensions><gpxtpx:TrackPointExtension><gpxtpx:hr>${value}</gpxtpx:hr></gpxtpx:TrackPointExtension></extensions>`;
const toGpx = (geojson, options) => hear((all) => compact(geoJsonToGpx(geojson, all)), options);

describe("gpxToGeoJson", () => {
  test("gives tracks, routes, waypoints", () => {
    const { features } = gpxToGeoJson(
      gpx(`${waypoint("<sym>Flag</sym>")}<rte><number>0</number></rte>${track("<ele>0</ele>", "<sat>4</sat>")}`),
    );
    expect(features).toEqual([
      feature(
        {
          type: "LineString",
          coordinates: [
            [16.1, 48.1, 0],
            [16.2, 48.2],
          ],
        },
        { _gpxType: "trk", coordinateProperties: { sats: [null, 4] } },
      ),
      feature({ type: "LineString", coordinates: [] }, { _gpxType: "rte", number: 0 }),
      feature(point, { sym: "Flag" }),
    ]);
  });

  test("doubles a single point and skips an empty segment, and both come back", () => {
    const body = '<trk><trkseg></trkseg><trkseg><trkpt lat="1" lon="2"><name>A</name></trkpt></trkseg></trk>';
    const geojson = gpxToGeoJson(gpx(body));
    expect(geojson.features[0]).toMatchObject({
      geometry: {
        type: "LineString",
        coordinates: [
          [2, 1],
          [2, 1],
        ],
      },
      properties: { coordinateProperties: { names: ["A", "A"] } },
    });
    expect(toGpx(geojson).result).toContain(body);
    geojson.features[0].geometry.coordinates[1] = [3, 1];
    expect(toGpx(geojson).result.match(/<trkpt/g)).toHaveLength(2);
  });

  const described = gpx('<metadata><name>Tour</name><bounds minlat="1" minlon="2" maxlat="3" maxlon="4"/></metadata>');
  const metadata = { name: "Tour", bounds: [2, 1, 4, 3] };

  test("puts the metadata in members, in a feature, or nowhere", () => {
    expect(gpxToGeoJson(described)).toMatchObject({ name: "Tour", metadata, features: [] });
    const asFeature = gpxToGeoJson(described, { metadata: "feature" });
    expect(Object.keys(asFeature)).toEqual(["type", "features", "gpx"]);
    expect(asFeature.features).toMatchObject([
      {
        properties: { _gpxType: "metadata", ...metadata },
        geometry: {
          type: "Polygon",
          coordinates: [
            [
              [2, 1],
              [4, 1],
              [4, 3],
              [2, 3],
              [2, 1],
            ],
          ],
        },
      },
    ]);
    expect(JSON.stringify(gpxToGeoJson(described, { metadata: "none" }))).not.toContain("Tour");
    expect(gpxToGeoJson(gpx(""), { metadata: "feature" }).features[0].geometry.coordinates).toEqual([]);
  });

  test("a metadata feature survives a tool that strips foreign members", () => {
    const { features } = gpxToGeoJson(described, { metadata: "feature" });
    expect(parseGpx(geoJsonToGpx(collection(...features)))).toEqual(parseGpx(described));
  });

  test("takes a document made by hand", () => {
    const document = {
      metadata: { time: new Date(0), copyright: "Club" },
      tracks: [
        {
          points: [
            { lat: 1, lon: 2, time: new Date(0), speed: 3 },
            { lat: 91, lon: 0 },
            { lat: 1, lon: 3, elevation: Number.NaN },
          ],
        },
      ],
    };
    const { result, codes } = hear((options) => gpxToGeoJson(document, options));
    expect(result.metadata).toEqual({ time: "1970-01-01T00:00:00.000Z", copyright: { author: "Club" } });
    expect(result.features[0].properties.coordinateProperties).toEqual({
      times: ["1970-01-01T00:00:00.000Z", null],
      speeds: [3, null],
    });
    expect(codes).toEqual(["invalid-coordinate", "unwritable-value"]);
  });
});

describe("on the way back, what is visible wins", () => {
  const ride = () =>
    gpxToGeoJson(
      gpx(
        `<metadata><name>Old</name></metadata>${track(heart(120), `${heart(121).replace("</ext", "<x:a>1</x:a></ext")}`)}`,
        `xmlns:gpxtpx="${V1}"`,
      ),
    );

  test("an edited position and heart rate, and an added cadence", () => {
    const geojson = ride();
    const { geometry, properties } = geojson.features[0];
    geometry.coordinates[0] = [1, 2];
    Object.assign(properties.coordinateProperties, { heart: [99, null], cads: [80, null] });
    expect(toGpx(geojson).result).toContain(
      `<trkpt lat="2" lon="1">${heart(99).replace("</gpxtpx:T", "<gpxtpx:cad>80</gpxtpx:cad></gpxtpx:T")}</trkpt><trkpt lat="48.2" lon="16.2"><extensions><x:a>1</x:a></extensions></trkpt>`,
    );
  });

  test("either of the two names", () => {
    for (const geojson of [
      { ...ride(), name: "New" },
      { ...ride(), metadata: { name: "New" } },
    ]) {
      expect(toGpx(geojson).result).toContain("<metadata><name>New</name></metadata>");
      expect(toGpx(geojson).result).not.toContain("Old");
    }
  });

  test("an edited colour, for Garmin too", () => {
    const extension = (color) => `<g:TrackExtension><g:DisplayColor>${color}</g:DisplayColor></g:TrackExtension>`;
    const geojson = gpxToGeoJson(gpx(`<trk><extensions>${extension("Red")}</extensions></trk>`, `xmlns:g="${GPXX}"`));
    expect(geojson.features[0].properties.stroke).toBe("#ff0000");
    geojson.features[0].properties.stroke = "#0011ee";
    expect(toGpx(geojson).result).toContain(
      `<extensions>${extension("Blue")}<gpx_style:line><gpx_style:color>0011ee</gpx_style:color></gpx_style:line></extensions>`,
    );
  });

  test("a column that no longer fits is an error, never a shifted value", () => {
    const geojson = ride();
    geojson.features[0].properties.coordinateProperties.heart.pop();
    const { result, issues } = toGpx(geojson);
    expect(issues).toMatchObject([
      {
        severity: "error",
        code: "column-mismatch",
        path: ["features", 0, "properties", "coordinateProperties", "heart"],
      },
    ]);
    expect(result).not.toContain(":hr>");
    expect(() => geoJsonToGpx(geojson)).toThrow(GeoferryError);
  });

  test("kept XML that was broken cannot break the output", () => {
    const geojson = ride();
    geojson.features[0].properties.coordinateProperties.rawXml[1] = "</extensions></trkpt><x:a>";
    geojson.gpx.rawXml = "<!-- ";
    const { result, codes } = toGpx(geojson);
    expect(codes).toEqual(["invalid-kept-xml", "invalid-kept-xml"]);
    expect(hear((options) => parseGpx(result, options)).issues).toEqual([]);
  });

  test("a heart rate that Garmin's schema forbids is kept beside the GPX, with a warning", () => {
    const geojson = gpxToGeoJson(gpx(track(heart(0), heart(120.5)), `xmlns:gpxtpx="${V1}"`));
    const { result, codes } = toGpx(geojson);
    expect(result.match(/hr>[\d.]+</g)).toEqual(["hr>121<"]);
    expect(codes).toEqual(["value-adjusted", "value-adjusted"]);
    expect(gpxToGeoJson(result).features[0].properties.coordinateProperties.heart).toEqual([0, 120.5]);
  });
});

describe("GeoJSON that never was GPX", () => {
  test("becomes waypoints and tracks, named by name, text or title", () => {
    const { waypoints, tracks } = parseGpx(
      geoJsonToGpx(
        collection(
          feature(point, { text: "A", description: "D" }),
          feature(line, { title: "B" }),
          feature(square, { name: 7 }),
        ),
      ),
    );
    expect(waypoints).toMatchObject([{ name: "A", desc: "D" }]);
    expect(tracks.map(({ name, segments }) => [name, segments[0].points.length])).toEqual([
      ["B", 2],
      ["7", 4],
    ]);
  });

  test.each([120, 120.5])("a long line comes back equal, with a last heart rate of %d", (last) => {
    const each = (make) => Array.from({ length: 2500 }, (_, i) => make(i));
    const coordinateProperties = {
      heart: each((i) => (i === 2499 ? last : i % 7 ? 60 + (i % 100) : null)),
      names: each(String),
    };
    const long = feature(
      { type: "LineString", coordinates: each((i) => (i % 3 ? [i / 100, 1] : [i / 100, 1, i])) },
      { coordinateProperties },
    );
    for (const routes of [false, true]) expect(gpxToGeoJson(geoJsonToGpx(long, { routes })).features).toEqual([long]);
  });

  test("shows devices the times and heart rates of older togeojson, and gives them back in their place", () => {
    const old = feature(line, { coordTimes: ["2026-05-01T06:00:00Z", "2026-05-01T06:00:01Z"], heartRates: [120, 0] });
    expect(parseGpx(geoJsonToGpx(old)).tracks[0].segments[0].points[0]).toMatchObject({
      time: "2026-05-01T06:00:00Z",
      extensions: { heartRate: 120 },
    });
    expect(gpxToGeoJson(geoJsonToGpx(old)).features).toEqual([old]);
  });

  test("needs no extension where GPX holds it all", () => {
    expect(geoJsonToGpx(feature(point, { name: "A" }))).not.toContain("extensions");
  });

  test("has its lines as routes on request, but not its rings", () => {
    const { routes, tracks } = parseGpx(geoJsonToGpx(collection(feature(line), feature(square)), { routes: true }));
    expect([routes.length, tracks.length]).toEqual([1, 1]);
  });

  test("says what is lost without the extension", () => {
    const { result, issues } = toGpx(collection(feature(square, { name: "A", owner: "B" }, { id: 1 })), {
      extras: false,
    });
    expect(result).not.toMatch(/extensions|urn:geoferry/);
    expect(issues).toMatchObject([
      { code: "extras-dropped", message: expect.stringContaining("owner, id, the geometry type Polygon") },
    ]);
  });

  test("names the position that cannot be written", () => {
    const geojson = collection(
      feature(point),
      feature(
        {
          type: "LineString",
          coordinates: [
            [0, 0],
            [0, 91],
            [1, 1],
          ],
        },
        { coordinateProperties: { heart: [1, 2, 3] } },
      ),
    );
    const { result, issues } = toGpx(geojson);
    expect(issues).toMatchObject([{ code: "invalid-coordinate", path: ["features", 1, "geometry", "coordinates", 1] }]);
    expect(result.match(/hr>\d</g)).toEqual(["hr>1<", "hr>3<"]);
  });

  test.each([
    null,
    "text",
    [],
    { type: "Topology" },
    { type: "FeatureCollection" },
    collection(null),
    feature("x"),
    feature({ type: "Polygon", coordinates: [1] }),
  ])("%j is a GeoferryError", (value) => {
    expect(() => geoJsonToGpx(value)).toThrow(GeoferryError);
  });

  test("a value that contains itself is a GeoferryError", () => {
    const properties = {};
    properties.self = properties;
    const geometry = { type: "GeometryCollection", geometries: [] };
    geometry.geometries.push(geometry);
    for (const value of [feature(point, properties), geometry])
      expect(() => geoJsonToGpx(value)).toThrow(/limit of 100/);
  });
});

describe("GPX with our extension that another program edited", () => {
  const edit = (geojson, from, to) => hear((options) => gpxToGeoJson(geoJsonToGpx(geojson).replace(from, to), options));

  test("shows the new name under the old property", () => {
    expect(edit(feature(point, { text: "A", icon: "x" }), "<name>A", "<name>B").result.features[0].properties).toEqual({
      text: "B",
      icon: "x",
    });
  });

  test("drops a box that a moved point has left", () => {
    const bbox = [16, 48, 16, 48];
    const { result } = edit({ ...collection(feature({ ...point, bbox }, {}, { bbox })), bbox }, 'lat="48"', 'lat="10"');
    expect(JSON.stringify(result)).not.toContain("bbox");
  });

  test("gives a line where a ring was opened", () => {
    const { result, codes } = edit(feature(square, { owner: "B" }), 'lat="0"', 'lat="5"');
    expect(result.features).toMatchObject([{ geometry: { type: "LineString" }, properties: { owner: "B" } }]);
    expect(codes).toEqual(["extras-outdated"]);
  });

  test("keeps apart the points of a MultiPoint that were renamed", () => {
    const { result } = edit(
      feature(
        {
          type: "MultiPoint",
          coordinates: [
            [1, 1],
            [2, 2],
          ],
        },
        { name: "A" },
      ),
      "<name>A",
      "<name>B",
    );
    expect(result.features.map(({ properties }) => properties.name)).toEqual(["B", "A"]);
  });

  test("says so when the element with a feature's properties was removed", () => {
    const { result, codes } = edit(
      feature(
        {
          type: "MultiPoint",
          coordinates: [
            [1, 1],
            [2, 2],
          ],
        },
        { a: 1 },
      ),
      /<wpt.*/,
      "",
    );
    expect([result.features.length, codes]).toEqual([1, ["extras-outdated"]]);
  });

  test("keeps an extension that it cannot read", () => {
    const { result, codes } = edit(feature(point, { a: 1 }), '{"set"', "{set");
    expect(codes).toEqual(["extras-outdated"]);
    expect(geoJsonToGpx(result)).toContain('<geoferry:extras>{set:{"a":1}}</geoferry:extras>');
  });
});
