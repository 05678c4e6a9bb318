// Whole processes against GPSBabel. Needs Debian's gpsbabel and time, and 1.5 GB in the temporary folder.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rideChunks } from "./rides.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "geoferry-bench-"));
const file = (name) => join(folder, name);

async function make(name, points, shape) {
  await writeFile(file(name), rideChunks({ points, shape }));
  return file(name);
}

function measure(command) {
  const start = performance.now();
  const done = spawnSync("/usr/bin/time", ["-f", "%M", "-o", file("memory"), ...command], {
    cwd: here(".."),
    encoding: "utf8",
  });
  const ms = performance.now() - start;
  if (done.status !== 0 || done.stderr) throw new Error(`${command.join(" ")}: ${done.stderr ?? done.error}`);
  return { ms, mb: Number(readFileSync(file("memory"), "utf8")) / 1024 };
}

/** The commands take turns, so that a busy moment hits all alike. Gives each one's best time and highest memory. */
function race(commands, rounds = 5) {
  const runs = Array.from({ length: rounds }, () => commands.map(measure));
  return commands.map((_, i) => ({
    ms: Math.min(...runs.map((run) => run[i].ms)),
    mb: Math.max(...runs.map((run) => run[i].mb)),
  }));
}

const ours = (input, output) => ["node", here("../dist/bin.js"), "convert", input, "-o", file(output), "--force"];
const babel = (input, format) => ["gpsbabel", "-i", "gpx", "-f", input, "-o", format, "-F", file("babel.out")];
const bothWays = (input) => [
  ours(input, "out.geojson"),
  babel(input, "geojson"),
  ours(input, "out.gpx"),
  babel(input, "gpx,gpxver=1.1"),
  ours(file("out.geojson"), "out.gpx"),
];
const iterate = (input) => [
  "node",
  "--input-type=module",
  "-e",
  `import { createReadStream } from "node:fs"; import { readGpxStream } from "@geoferry/gpx";
   for await (const record of readGpxStream(createReadStream(process.argv[1]))) record.type;`,
  input,
];

const show = ({ ms, mb }) => `${Math.round(ms)} ms, ${Math.round(mb)} MB`;
function row(job, own, peerName, peer, value, limit, unit = "") {
  const shown = unit ? `${Math.round(value)} ${unit}` : value.toFixed(2);
  const verdict = value <= limit ? "met" : "MISSED";
  console.log(
    `| ${job} | ${show(own)} | ${peerName}: ${show(peer)} | ${shown} | at most ${limit}${unit && ` ${unit}`}: ${verdict} |`,
  );
}

const SHAPES = {
  plain: "No extensions",
  "one-line": "All on one line",
  waypoints: "100,000 named waypoints",
  gaps: "Sensors that come and go",
  foreign: "Foreign extensions on every point",
  "short-tracks": "10,000 short tracks",
};

try {
  console.log("| Job | Geoferry | Compared with | Ratio or figure | Target |\n| --- | --- | --- | --- | --- |");
  const ride = await make("ride.gpx", 100_000);
  const [toJson, babelJson, toGpx, babelGpx, back] = race(bothWays(ride));
  row("GPX to GeoJSON, 100,000 points", toJson, "GPSBabel", babelJson, toJson.ms / babelJson.ms, 0.6);
  row("GPX to GPX", toGpx, "GPSBabel", babelGpx, toGpx.ms / babelGpx.ms, 0.6);
  row("GeoJSON to GPX", back, "our GPX to GeoJSON", toJson, back.ms / toJson.ms, 1.5);

  for (const [shape, title] of Object.entries(SHAPES)) {
    const input = await make("shape.gpx", 100_000, shape);
    const [json, peerJson, gpx, peerGpx, again] = race(bothWays(input), 3);
    row(`${title}, to GeoJSON`, json, "GPSBabel", peerJson, json.ms / peerJson.ms, 1);
    row(`${title}, to GPX`, gpx, "GPSBabel", peerGpx, gpx.ms / peerGpx.ms, 1);
    row(`${title}, back from GeoJSON`, again, "our way there", json, again.ms / json.ms, 1.5);
  }

  const [small, bare] = race([ours(here("../../../examples/ride.gpx"), "out.geojson"), ["node", "-e", "0"]], 20);
  row("A small file: time beyond Node's", small, "`node -e 0`", bare, small.ms - bare.ms, 60, "ms");

  const [million] = race([ours(await make("long.gpx", 1_000_000), "out.geojson")], 2);
  row("A million points to GeoJSON: time", million, "100,000 points", toJson, million.ms / toJson.ms, 11);
  row("A million points to GeoJSON: memory", million, "100,000 points", toJson, million.mb, 400, "MB");

  const huge = await make("long.gpx", 2_900_000);
  const [long, short] = race([iterate(huge), iterate(ride)], 1);
  row(
    `\`readGpxStream\` on ${(statSync(huge).size / 1e9).toFixed(2)} GB: memory`,
    long,
    "100,000 points",
    short,
    long.mb / short.mb,
    1.5,
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
