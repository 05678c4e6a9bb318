import { expect, test } from "vitest";
import { collection, fixture, folderWith, gpx, line, point } from "./command";

// Each secret is a value that nothing else in the file has.
const VALUES = `<extensions><t:TrackPointExtension><t:hr>171</t:hr></t:TrackPointExtension><x:data x:recorded="2031-03-03T03:03:03Z">
  <x:StartTime>1930000000</x:StartTime><x:AvgHeartRate>172</x:AvgHeartRate><x:surface>gravel</x:surface></x:data></extensions>`;
const POINT = `lat="1" lon="2" x:timestamp="1930000001"><ele>5</ele><time>2031-01-01T00:00:00Z</time><name>Kept</name><pulse>173</pulse>${VALUES}`;
const PRIVATE =
  gpx(`<metadata><name>Secret name</name><time>2031-02-02T00:00:00Z</time><extensions><x:seen>2031-04-04</x:seen></extensions></metadata>
  <wpt ${POINT}</wpt>
  <trk><extensions><g:extras>{"set":{"startedAt":"2031-05-05T05:05:05Z","maxHr":174,"mood":"splendid"}}</g:extras></extensions>
  <trkseg><trkpt ${POINT}</trkpt><trkpt lat="1.5" lon="2"><extensions><g:extras>{"time":1930000002,"hr":175}</g:extras></extensions></trkpt>${VALUES}</trkseg></trk>
  <extensions><x:exported>2031-06-06T06:06:06Z</x:exported></extensions>`)
    .replace(
      "<gpx",
      '<gpx xmlns:x="urn:other" xmlns:g="urn:geoferry:gpx:1" xmlns:t="http://www.garmin.com/xmlschemas/TrackPointExtension/v1"',
    )
    .replace("Test", "Secret watch");

const KINDS = {
  times: { gone: /2031|193000000/, kept: ["171", "172", "173", "174", "gravel", "splendid", "Secret name"] },
  sensors: { gone: /\b17[1-5]\b/, kept: ["2031-01-01", "1930000000", "gravel", "splendid", "Secret name"] },
  metadata: { gone: /Secret|2031-0[246]/, kept: ["2031-01-01", "171", "gravel"] },
  extensions: { gone: /gravel|splendid|\b17[1-5]\b|193000000|urn:|<extensions/, kept: ["2031-01-01", "Secret name"] },
};

test.each(
  Object.keys(KINDS).flatMap((kind) => ["gpx", "geojson", "ndjson", "geotool"].map((format) => [kind, format])),
)("--strip %s leaves none of it in %s, and all else", (kind, format) => {
  const { status, stdout } = folderWith({ "a.gpx": PRIVATE }).run(`convert a.gpx --strip ${kind} --to ${format}`);
  expect(status).toBe(0);
  expect(stdout).not.toMatch(KINDS[kind].gone);
  for (const text of [...KINDS[kind].kept, "Kept"]) expect(stdout).toContain(text);
});

test.each(["geojson", "ndjson"])("strips %s that was made from GPX earlier", (format) => {
  const { run } = folderWith({ "a.gpx": PRIVATE });
  run(`convert a.gpx -o a.${format}`);
  for (const to of ["gpx", format]) {
    const { status, stdout } = run(`convert a.${format} --to ${to} --strip times,sensors --strip metadata,extensions`);
    expect([status, stdout.includes("Kept")]).toEqual([0, true]);
    expect(stdout).not.toMatch(/2031|193000000|\b17[1-5]\b|Secret|gravel|<extensions/);
  }
});

test("strips the summaries of TCX laps", () => {
  const { stdout } = folderWith({ "a.tcx": fixture("run.tcx") }).run(
    "convert a.tcx --strip times,sensors --to geojson",
  );
  expect(JSON.parse(stdout).features[0].properties).toEqual({ _gpxType: "trk", type: "running" });
});

test("goes by the words of other programs' names, and warns of a date inside a text", () => {
  const { run } = folderWith({
    "a.json": collection(
      line(
        [
          [1, 2],
          [3, 4],
        ],
        { coordTimes: [1, 2], avg_watts: 200, name: "Ride 2031-01-01 08:00" },
      ),
      point([1, 2], { power: "plant", candidate: "yes", desc: "01-MAY-31 8:00:00" }),
    ),
  });
  const { stdout, stderr } = run("convert a.json --to geojson --strip times,sensors");
  expect(JSON.parse(stdout).features.map(({ properties }) => properties)).toEqual([
    { name: "Ride 2031-01-01 08:00" },
    { power: "plant", candidate: "yes" },
  ]);
  expect(stderr).toContain('A date inside a longer text is not removed: "name"');
});
