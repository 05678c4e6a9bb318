import { describe, expect, test } from "vitest";
import { GeoferryError, generateGpx, parseGpx, writeGpx } from "../src";
import { compact, gpx, gpx10, hear, track, V1, V2 } from "./support/gpx";

const time = new Date("2026-05-01T06:00:00Z");
const at = { lat: 48, lon: 16 };
const writePoint = (point, options) =>
  hear((all) => writeGpx({ tracks: [{ points: [at, { ...at, ...point }] }] }, all), options);

describe("writeGpx", () => {
  test.each([
    [{ lat: 1e-7, lon: -2.5e-10 }, '<trkpt lat="0.0000001" lon="-0.00000000025"/>', []],
    [{ lon: 180 }, 'lon="-180"', ["value-adjusted"]],
    [{ time }, "<time>2026-05-01T06:00:00.000Z</time>", []],
    [{ name: "<a> & \u0007b" }, "<name>&lt;a&gt; &amp; b</name>", ["value-adjusted"]],
    [
      { links: [{ href: 'https://example.org/?a=1&b="2"' }] },
      'href="https://example.org/?a=1&amp;b=&quot;2&quot;"',
      [],
    ],
    [
      { extensions: { speed: 1, cadence: 80.5, heartRate: 120 } },
      "<gpxtpx:hr>120</gpxtpx:hr><gpxtpx:cad>81</gpxtpx:cad><gpxtpx:speed>1</",
      ["value-adjusted"],
    ],
    [{ elevation: 0, extensions: { heartRate: 0 } }, "<ele>0</ele></trkpt>", ["value-adjusted"]],
    [{ magvar: -3 }, "<magvar>357</magvar>", ["value-adjusted"]],
  ])("writes %j as importers want it", (point, xml, codes) => {
    expect(writePoint(point)).toMatchObject({ result: expect.stringContaining(xml), codes });
  });

  test.each([
    [{ lat: 91 }, "invalid-coordinate"],
    [{ lon: Number.NaN }, "invalid-coordinate"],
    [{ lat: undefined }, "invalid-coordinate"],
    [{ elevation: Number.POSITIVE_INFINITY }, "unwritable-value"],
    [{ time: new Date(Number.NaN) }, "unwritable-value"],
    [{ fix: "rtk" }, "unwritable-value"],
    [{ extensions: { heartRate: 300 } }, "unwritable-value"],
    [{ extensions: { rawXml: "</extensions><evil/><extensions>" } }, "invalid-kept-xml"],
    [{ extensions: { rawXml: "<y:a/>" } }, "invalid-kept-xml"],
    [{ strayXml: "<trk/>" }, "invalid-kept-xml"],
  ])("names the point that has %j", (point, code) => {
    const { result, issues } = writePoint(point);
    expect(issues).toMatchObject([{ severity: "error", code, path: ["tracks", 0, "segments", 0, "points", 1] }]);
    expect(compact(result)).toMatch(/<trkseg>(<trkpt lat="48" lon="16"\/>){1,2}<\/trkseg>/);
    expect(() => writeGpx({ waypoints: [at, at, { ...at, ...point }] })).toThrow(/\(at waypoints\[2\]\)/);
  });

  test("refuses what is not a document", () => {
    for (const document of [
      null,
      "x",
      { type: "FeatureCollection" },
      { tracks: 1 },
      { points: [at] },
      Promise.resolve({}),
      new ArrayBuffer(1),
      { tracks: [null] },
      { routes: [{ points: {} }] },
    ]) {
      expect(() => writeGpx(document)).toThrow(GeoferryError);
    }
    expect(() => writeGpx({}, { version: "2" })).toThrow(/"1.0" or "1.1"/);
  });

  test("writes a point that is an instance of a class", () => {
    class Fix {
      lat = 48;
      lon = 16;
      get elevation() {
        return 5;
      }
    }
    expect(writeGpx({ waypoints: [at, new Fix()] })).toContain("<ele>5</ele>");
  });

  test("sorts what a file had out of order", () => {
    const extensions = (inside) =>
      `<extensions><gpxtpx:TrackPointExtension>${inside}</gpxtpx:TrackPointExtension></extensions>`;
    const [hr, cad] = ["<gpxtpx:hr>120</gpxtpx:hr>", "<gpxtpx:cad>80</gpxtpx:cad>"];
    const text = gpx(track(`${extensions(cad + hr)}<name>A</name><ele>1</ele>`), `xmlns:gpxtpx="${V1}"`);
    expect(writeGpx(parseGpx(text))).toContain(`<ele>1</ele><name>A</name>${extensions(hr + cad)}`);
  });

  test("spells power for Strava, or for the schema, on request", () => {
    const strava = writePoint({ extensions: { power: 200 } }, { power: "strava" }).result;
    expect(strava).toContain("<extensions><power>200</power></extensions>");
    expect(writeGpx(parseGpx(strava), { power: "garmin" })).toContain("<gpxpx:PowerInWatts>200</gpxpx:PowerInWatts>");
  });

  test("moves GPX 1.0's own fields to their places in 1.1", () => {
    const old = gpx10(
      `<author>Club</author><email>info@example.org</email><url>a</url>${track("<speed>2</speed><x:a/>")}`,
    );
    const written = compact(writeGpx(parseGpx(old), { version: "1.1" }));
    expect(written).toContain(
      '<metadata><author><name>Club</name><email id="info" domain="example.org"/></author><link href="a"/></metadata>',
    );
    expect(written).toContain(
      "<extensions><gpxtpx:TrackPointExtension><gpxtpx:speed>2</gpxtpx:speed></gpxtpx:TrackPointExtension><x:a/></extensions>",
    );
  });

  test("gives sensors a valid spelling when a version is named", () => {
    const v1 = (inside) =>
      `<extensions><gpxtpx:TrackPointExtension>${inside}</gpxtpx:TrackPointExtension></extensions>`;
    const both = v1("<gpxtpx:hr>120</gpxtpx:hr><gpxtpx:speed>2</gpxtpx:speed>");
    const text = gpx(
      track(both, "<extensions><heartrate>120</heartrate><speed>2</speed></extensions>"),
      `xmlns:gpxtpx="${V1}"`,
    );
    const written = writeGpx(parseGpx(text), { version: "1.1" });
    expect(compact(written)).toContain(track(both, both));
    expect(written).toContain(`xmlns:gpxtpx="${V2}"`);
  });

  test("never puts a sensor into one TrackPointExtension twice", () => {
    const text = gpx(
      track(
        "<speed>3</speed><extensions><t:TrackPointExtension><t:speed>4</t:speed></t:TrackPointExtension></extensions>",
      ),
      `xmlns:t="${V2}"`,
    );
    const { result, codes } = hear((options) => writeGpx(parseGpx(text), options), { version: "1.1" });
    expect([result.match(/speed>\d/g), codes]).toEqual([["speed>3"], ["unwritable-value"]]);
  });

  test("takes one link anywhere, and says that a track has no sensors", () => {
    const link = { href: "a" };
    const { result, codes } = hear((options) =>
      writeGpx({ waypoints: [{ ...at, link }], tracks: [{ link, extensions: { heartRate: 3 } }] }, options),
    );
    expect([result.match(/<link href="a"\/>/g).length, codes]).toEqual([2, ["unwritable-value"]]);
  });

  test("says what GPX 1.0 has no place for", () => {
    const document = {
      metadata: { copyright: "Club" },
      tracks: [{ type: "run", links: [{ href: "a" }, { href: "b" }] }],
    };
    const { result, issues } = hear((options) => writeGpx(document, options), { version: "1.0" });
    expect(issues.map(({ message }) => /for (.*);/.exec(message)[1])).toEqual([
      "the copyright",
      "a second link",
      "the type of a route or track",
    ]);
    expect(compact(result)).toContain("><trk><url>a</url></trk></gpx>");
  });
});

describe("generateGpx", () => {
  const point = { ...at, time, elevation: 32.4 };

  test("takes a track, with fixed decimals", () => {
    const text = generateGpx({ name: "Ride", createdAt: time, points: [{ ...point, speed: 5.2 }] });
    expect(compact(text)).toContain(
      "<metadata><time>2026-05-01T06:00:00.000Z</time></metadata><trk><name>Ride</name><trkseg>" +
        '<trkpt lat="48" lon="16"><ele>32.40</ele><time>2026-05-01T06:00:00.000Z</time><extensions>' +
        "<gpxtpx:TrackPointExtension><gpxtpx:speed>5.2000</gpxtpx:speed></gpxtpx:TrackPointExtension>",
    );
    expect(text).toContain(`xmlns:gpxtpx="${V2}"`);
  });

  test("lets extensions.speed win, even when it is 0", () => {
    const text = generateGpx({ name: "", points: [{ ...point, speed: 5, extensions: { speed: 0 } }] });
    expect(text.match(/speed>[\d.]+</g)).toEqual(["speed>0.0000<"]);
  });

  test("writes sensors, and their namespace, only for track points", () => {
    const sensed = { ...point, speed: 1, extensions: { heartRate: 120 } };
    const text = generateGpx({
      waypoints: [sensed],
      routes: [{ points: [sensed] }],
      tracks: [{ name: "A", extensions: { speed: 1 }, points: [point] }],
    });
    expect(text).not.toMatch(/gpxtpx|extensions/);
  });

  test("merges metadata shallowly, over createdAt too, and leaves its input alone", () => {
    const document = {
      metadata: { name: "Old", desc: "Stays", author: { name: "A", email: "a@example.org" } },
      tracks: [{ name: "T", createdAt: new Date(0) }],
    };
    const before = structuredClone(document);
    expect(parseGpx(generateGpx(document, { name: "New", author: { name: "B" }, time })).metadata).toEqual({
      name: "New",
      desc: "Stays",
      author: { name: "B" },
      time: "2026-05-01T06:00:00.000Z",
    });
    expect(document).toEqual(before);
  });

  test("takes the short forms of link, copyright and bounds", () => {
    const bounds = { minLat: 1, minLon: 2, maxLat: 3, maxLon: 4 };
    expect(parseGpx(generateGpx({}, { link: { href: "a" }, copyright: "Club", bounds })).metadata).toEqual({
      links: [{ href: "a" }],
      copyright: { author: "Club" },
      bounds: [2, 1, 4, 3],
    });
    expect(generateGpx({}, { copyright: { author: "Club", year: 2026 } })).toContain("<year>2026</year>");
  });

  test("inserts rawXml as it is, and declares a usual prefix in it", () => {
    const rawXml = "<gpxx:Note  a='1'><!-- c -->&#65;</gpxx:Note><own:b/>";
    const text = generateGpx({
      name: "A",
      extensions: { rawXml },
      points: [{ ...point, extensions: { rawXml, heartRate: 1 } }],
    });
    expect(text.split(rawXml)).toHaveLength(3);
    expect(text).toContain("xmlns:gpxx=");
  });

  test("gives the same text whatever the order of the members", () => {
    const write = (extensions) => generateGpx({ name: "A", segments: [{ points: [{ ...point, extensions }] }] });
    expect(write({ speed: 1, cadence: 2, heartRate: 3 })).toBe(write({ heartRate: 3, cadence: 2, speed: 1 }));
  });
});
