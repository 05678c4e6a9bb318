import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { geoJsonToGpx, gpxToGeoJson, parseGpx, writeGpx } from "../src";
import { compact, GPXX, gpx, gpx10, hear, POWER, track, V1, V2, waypoint } from "./support/gpx";

function readPoint(inside) {
  const { result, codes } = hear((options) => parseGpx(gpx(waypoint(inside)), options));
  return { ...result.waypoints[0], codes };
}

test.each([
  ["0", 0, []],
  ["-0.0", 0, []],
  [" +1.5e2 ", 150, []],
  [".5", 0.5, []],
  ["5.", 5, []],
  ["171,5", 171.5, ["decimal-comma"]],
  ["", undefined, []],
  ["NaN", undefined, ["missing-value"]],
  ["0x10", undefined, ["invalid-value"]],
  ["1,234.5", undefined, ["invalid-value"]],
  ["1e999", undefined, ["invalid-value"]],
  ["12 ft", undefined, ["invalid-value"]],
])("reads the number %j", (text, elevation, codes) => {
  const point = readPoint(`<ele>${text}</ele>`);
  expect([point.elevation, point.codes]).toEqual([elevation, codes]);
});

test("numbers are read as JavaScript reads them", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{1,10}(\.\d{1,12})?$/), (text) => {
      expect(readPoint(`<ele>${text}</ele>`).elevation).toBe(Number(text) + 0);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ["2026-05-01T08:00:00.120+02:00", "2026-05-01T08:00:00.120+02:00", []],
  ["2026-05-01T06:00:00", "2026-05-01T06:00:00Z", []],
  ["2028-02-29T24:00:00Z", "2028-02-29T24:00:00Z", []],
  ["2026-05-01 06:00:00 UTC", "2026-05-01T06:00:00Z", ["time-respelled"]],
  ["2026-5-1t6:00:00,5+0200", "2026-05-01T06:00:00.5+02:00", ["time-respelled"]],
  ["2026-05-01T06:00-07", "2026-05-01T06:00:00-07:00", ["time-respelled"]],
  ["2026-05-01T06:00:00+00:00Z", "2026-05-01T06:00:00+00:00", ["time-respelled"]],
  ["20260501T060000Z", "2026-05-01T06:00:00Z", ["time-respelled"]],
  ["2026/05/01", "2026-05-01T00:00:00Z", ["time-respelled"]],
  ["1777615200", "2026-05-01T06:00:00.000Z", ["time-respelled"]],
  ["1777615200500", "2026-05-01T06:00:00.500Z", ["time-respelled"]],
  ["Fri, 01 May 2026 06:00:00 GMT", "2026-05-01T06:00:00.000Z", ["time-respelled"]],
  ["2026-02-29T06:00:00Z", undefined, ["invalid-value"]],
  ["01/05/2026 06:00", undefined, ["invalid-value"]],
])("reads the time %j", (text, time, codes) => {
  const point = readPoint(`<time>${text}</time>`);
  expect([point.time, point.codes]).toEqual([time, codes]);
});

const v1 = (inside) => `<gpxtpx:TrackPointExtension>${inside}</gpxtpx:TrackPointExtension>`;
const tpx = (namespace) => `xmlns:gpxtpx="${namespace}" xmlns:gpxpx="${POWER}"`;

describe.each([
  [
    "Garmin 1",
    tpx(V1),
    v1("<gpxtpx:atemp>0</gpxtpx:atemp><gpxtpx:hr>120</gpxtpx:hr><gpxtpx:speed>2.5</gpxtpx:speed>"),
    { atemp: 0, heartRate: 120, speed: 2.5 },
  ],
  [
    "Garmin 2",
    tpx(V2),
    v1(
      "<gpxtpx:wtemp>9</gpxtpx:wtemp><gpxtpx:depth>3</gpxtpx:depth><gpxtpx:course>1</gpxtpx:course><gpxtpx:bearing>2</gpxtpx:bearing>",
    ),
    { wtemp: 9, depth: 3, course: 1, bearing: 2 },
  ],
  ["Garmin's bare power", tpx(V1), "<gpxpx:PowerInWatts>200</gpxpx:PowerInWatts>", { power: 200 }],
  [
    "Garmin's wrapped power",
    tpx(V1),
    "<gpxpx:PowerExtension><gpxpx:PowerInWatts>200</gpxpx:PowerInWatts></gpxpx:PowerExtension>",
    { power: 200 },
  ],
  [
    "power inside TrackPointExtension",
    tpx(V1),
    v1("<gpxtpx:hr>120</gpxtpx:hr><gpxpx:PowerInWatts>0</gpxpx:PowerInWatts>"),
    { heartRate: 120, power: 0 },
  ],
  ["Garmin under https", tpx(V1.replace("http", "https")), v1("<gpxtpx:hr>120</gpxtpx:hr>"), { heartRate: 120 }],
  ["one sensor in two dialects", tpx(V1), `<hr>100</hr>${v1("<gpxtpx:hr>120</gpxtpx:hr>")}`, { heartRate: 120 }],
  ["Strava", tpx(V1), `${v1("<gpxtpx:cad>0</gpxtpx:cad>")}<power>200</power>`, { cadence: 0, power: 200 }],
  [
    "Apple Health",
    "",
    "<speed>1.5</speed><course>-1</course><hAcc>2</hAcc><vAcc>3</vAcc>",
    { speed: 1.5, course: -1, hAcc: 2, vAcc: 3 },
  ],
  [
    "COROS",
    "",
    "<heartrate>120</heartrate><cadence>80.5</cadence><distance>12</distance>",
    { heartRate: 120, cadence: 80.5, distance: 12 },
  ],
  [
    "Suunto",
    'xmlns:gpxdata="http://www.cluetrust.com/XML/GPXDATA/1/0"',
    "<gpxdata:temp>18</gpxdata:temp><gpxdata:hr>120</gpxdata:hr>",
    { atemp: 18, heartRate: 120 },
  ],
  ["OsmAnd", 'xmlns:osmand="https://osmand.net/docs/gpx"', "<osmand:speed>3</osmand:speed>", { speed: 3 }],
  [
    "two TrackPointExtensions",
    tpx(V1),
    v1("<gpxtpx:cad>80</gpxtpx:cad>") + v1("<gpxtpx:hr>120</gpxtpx:hr>"),
    { heartRate: 120, cadence: 80 },
  ],
  [
    "sensors among foreign XML",
    tpx(V1),
    `<x:a/>${v1("<gpxtpx:hr>120</gpxtpx:hr><gpxtpx:Extensions><x:b>1</x:b></gpxtpx:Extensions>")}<x:c/>`,
    { heartRate: 120 },
  ],
  [
    "two <extensions>",
    tpx(V1),
    `${v1("<gpxtpx:hr>120</gpxtpx:hr>")}</extensions><extensions><power>200</power>`,
    { heartRate: 120, power: 200 },
  ],
])("the dialect of %s", (_, declarations, xml, values) => {
  const extensions = `<extensions>${xml}</extensions>`;
  const text = gpx(track(extensions, "", extensions), declarations);

  test("lands in the typed fields", () => {
    expect(parseGpx(text).tracks[0].segments[0].points[2].extensions).toMatchObject(values);
  });

  test("goes back as it came, also through GeoJSON", () => {
    for (const written of [writeGpx(parseGpx(text)), geoJsonToGpx(gpxToGeoJson(text))]) {
      expect(written).toContain(`<trkpt lat="48.3" lon="16.3">${extensions}</trkpt>`);
      if (xml.includes("gpxtpx")) expect(written).toContain(declarations.split(" ")[0]);
    }
  });
});

test("a prefix tells nothing: sensors are found by their namespace", () => {
  const inside = (namespace) =>
    `<extensions><a:TrackPointExtension xmlns:a="${namespace}"><a:hr>120</a:hr></a:TrackPointExtension></extensions>`;
  expect(readPoint(inside(V1)).extensions).toEqual({ heartRate: 120 });
  expect(readPoint(inside("urn:other")).extensions.heartRate).toBeUndefined();
});

test("a sensor's name with a unit or a word is foreign XML", () => {
  const xml = '<speed unit="km/h">30</speed><power>mains</power>';
  expect(readPoint(`<extensions>${xml}</extensions>`)).toMatchObject({ extensions: { rawXml: xml }, codes: [] });
});

test("points of one track keep their different dialects through GeoJSON", () => {
  const body = track(
    "<extensions><hr>1</hr></extensions>",
    `<extensions>${v1("<gpxtpx:hr>2</gpxtpx:hr>")}</extensions>`,
    "<extensions><hr>3</hr></extensions>",
  );
  expect(compact(geoJsonToGpx(gpxToGeoJson(gpx(body, tpx(V2)))))).toContain(body);
});

test.each([
  [
    "1.1's elements in 1.0",
    gpx10,
    `<metadata><name>A</name></metadata><trk><link href="a"/><type>run</type><trkseg><trkpt lat="1" lon="1"><extensions><cadence>80</cadence></extensions></trkpt><trkpt lat="1" lon="2"/></trkseg></trk>`,
  ],
  [
    "1.0's elements in 1.1",
    gpx,
    `<name>A</name><trk><url>a</url><trkseg><trkpt lat="1" lon="1"><speed>2</speed></trkpt><trkpt lat="1" lon="2"/></trkseg></trk>`,
  ],
  ["foreign children in 1.0", gpx10, `<wpt lat="1" lon="1"><x:a>1</x:a></wpt><rte><x:b/></rte><x:c d="1"/>`],
  [
    "stray attributes",
    gpx,
    `<metadata id="1"><author><name x:a="2">A</name></author></metadata><wpt lat="1" lon="1" id="3"><ele unit="m">5</ele><link href="a"/><link href="b" rel="4"/></wpt><trk id="5"><trkseg id="6"></trkseg></trk>`,
  ],
  [
    "stray elements",
    gpx,
    `<wpt lat="1" lon="1"><name>A</name><name>B</name><fix>rtk</fix><color>red</color></wpt><trk><time>today</time></trk><lap><n>1</n></lap>`,
  ],
  [
    "extensions at every level",
    gpx,
    `<metadata><extensions><x:m/></extensions></metadata><rte><extensions><x:r/></extensions></rte><trk><extensions><x:t/></extensions><trkseg><extensions><x:s/></extensions></trkseg></trk><extensions><x:g>a<x:h/>b</x:g></extensions>`,
  ],
])("%s go back where they were", (_, wrap, body) => {
  const geojson = JSON.parse(JSON.stringify(gpxToGeoJson(wrap(body))));
  for (const written of [writeGpx(parseGpx(wrap(body))), geoJsonToGpx(geojson)])
    expect(compact(written)).toContain(`>${body}</gpx>`);
});

test("the prefix in an xsi:type stays declared", () => {
  const typed = '<extensions><x:a xsi:type="s:string">a</x:a></extensions>';
  const text = gpx(
    track(typed, typed, typed, typed),
    'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:s="urn:s"',
  );
  expect(parseGpx(text).tracks[0].segments[0].points[3].extensions.rawXml).toContain('xmlns:s="urn:s"');
  expect(geoJsonToGpx(gpxToGeoJson(text))).toContain('xmlns:s="urn:s"');
});

test("Garmin's road shapes become route points on request", () => {
  const shape =
    '<extensions><g:RoutePointExtension><g:rpt lat="1.2" lon="1.3"/><g:rpt lat="1.6" lon="1.7"/></g:RoutePointExtension></extensions>';
  const text = gpx(
    `<rte><rtept lat="1" lon="1"><name>A</name>${shape}</rtept><rtept lat="2" lon="2"><name>B</name></rtept></rte>`,
    `xmlns:g="${GPXX}"`,
  );
  expect(gpxToGeoJson(text).features[0].geometry.coordinates).toHaveLength(2);
  for (const input of [text, parseGpx(text)]) {
    const [{ geometry, properties }] = gpxToGeoJson(input, { expandRouteShapes: true }).features;
    expect(geometry.coordinates).toEqual([
      [1, 1],
      [1.3, 1.2],
      [1.7, 1.6],
      [2, 2],
    ]);
    expect(properties.coordinateProperties).toEqual({ names: ["A", null, null, "B"] });
  }
});
