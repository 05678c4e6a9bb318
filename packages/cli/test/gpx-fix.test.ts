import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseGpx } from "@geoferry/gpx";
import { expect, test } from "vitest";

const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));

test("fix moves speed and power out of a TrackPointExtension that does not have them", () => {
  const sensors =
    "<t:TrackPointExtension><t:hr>120</t:hr><t:speed>2</t:speed><t:power>200</t:power></t:TrackPointExtension>";
  const input = `<gpx version="1.1" xmlns:t="http://www.garmin.com/xmlschemas/TrackPointExtension/v1">
    <trk><trkseg><trkpt lat="1" lon="1"><extensions>${sensors}</extensions></trkpt></trkseg></trk></gpx>`;
  const { stdout, stderr } = spawnSync(process.execPath, [bin, "fix", "-"], { input, encoding: "utf8" });
  const [{ extensions, dialect }] = parseGpx(stdout).tracks[0].segments[0].points;
  expect(extensions).toEqual({ heartRate: 120, speed: 2, power: 200 });
  expect(Object.keys(dialect)).toEqual(["heartRate"]);
  expect(stderr).toContain("spelled against the schema");
});
