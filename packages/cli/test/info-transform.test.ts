import { distance } from "@geoferry/core";
import { describe, expect, test } from "vitest";
import { collection, example, folderWith, gpx, line, point } from "./command";

const ride = example("ride.gpx");

describe("info", () => {
  test("shows what a ride holds", () => {
    const { stdout } = folderWith({ "a.gpx": ride }).run("info a.gpx");
    for (const row of [
      /Format +GPX 1\.1/,
      /Name +Morning ride/,
      /1 track, 3 waypoints, 27 positions/,
      /Distance +6\.71 km/,
      /Duration +0:16:40/,
      /168 bpm top/,
    ]) {
      expect(stdout).toMatch(row);
    }
  });

  test("--json leaves out what the data cannot tell, and goes on after a bad file", () => {
    const { run } = folderWith({
      "a.json": line([
        [0, 0],
        [1, 0],
      ]),
      "b.gpx": gpx(""),
      "c.gpx": "<html/>",
      "d.json": line([
        [0, 0],
        [1e6, 1e6],
      ]),
    });
    const { status, stdout } = run("info . --json");
    const [a, b, c, d] = JSON.parse(stdout);
    expect(a).toEqual({
      file: "a.json",
      format: "geojson",
      counts: { features: 1, points: 0, lines: 1, polygons: 0, positions: 2 },
      bounds: [0, 0, 1, 0],
      center: [0.5, 0],
      // A degree of the equator of WGS84.
      stats: { distanceMeters: expect.closeTo(111_319.49, 1) },
    });
    expect([status, b.bounds, b.stats, d.stats]).toEqual([1, undefined, undefined, undefined]);
    expect(c).toEqual({ file: "c.gpx", error: expect.stringContaining("HTML") });
  });
});

describe("transform", () => {
  const positionsAfter = (features, operations) =>
    folderWith({ "a.json": collection(...features) })
      .json(`transform a.json ${operations}`)
      .features.map(({ geometry }) => geometry.coordinates);

  test("applies the operations in the order given, repeats too", () => {
    const one = [point([10.123456789, 0])];
    expect(positionsAfter(one, "--flip --translate 111.195km,N --truncate 2")).toEqual([[0, 11.12]]);
    expect(positionsAfter(one, "--translate 111.195km,0 --flip --truncate 2")).toEqual([[1, 10.12]]);
    expect(positionsAfter(one, "--flip --truncate --flip")).toEqual([[10.123457, 0]]);
  });

  test.each([
    ["250m,90", 250],
    ["2km,E", 2000],
    ["-1mi,270", 1609.344],
  ])("reads %s as a way to the east", (shift, meters) => {
    const [moved] = positionsAfter([point([0, 0])], `--translate ${shift}`);
    expect([Math.sign(moved[0]), distance([0, 0], moved, { units: "meters" })]).toEqual([1, expect.closeTo(meters, 3)]);
  });

  test("turns and scales around one origin, across the antimeridian too", () => {
    expect(positionsAfter([point([1, 0]), point([3, 0])], "--scale 2 --rotate 90 --truncate 3")).toEqual([
      [2, 2],
      [2, -2],
    ]);
    expect(positionsAfter([point([1, 0])], "--scale 3 --origin -1,0 --truncate 3")).toEqual([[5, 0]]);
    const [[west], [east]] = positionsAfter([point([179, 0]), point([-179, 0])], "--scale 2 --truncate 3");
    expect([(west + 360) % 360, (east + 360) % 360]).toEqual([178, 182]);
  });

  test("keeps GPX as GPX, with each time and heart rate on its point", () => {
    const { run } = folderWith({ "a.gpx": ride });
    const pointsOf = ({ stdout }) => stdout.match(/<trkpt.*/g);
    const kept = pointsOf(run("transform a.gpx --clean --simplify 50m"));
    expect(kept.length).toBeLessThan(10);
    expect(pointsOf(run("convert a.gpx --to gpx"))).toEqual(expect.arrayContaining(kept));
    expect(run("transform a.gpx --to-mercator --to-wgs84 --truncate")).toEqual(run("convert a.gpx --to gpx"));
  });

  test("--within keeps the points inside", () => {
    const area = {
      type: "Polygon",
      coordinates: [
        [
          [16.41, 48.2],
          [16.43, 48.2],
          [16.43, 48.21],
          [16.41, 48.21],
          [16.41, 48.2],
        ],
      ],
    };
    const { json, run } = folderWith({ "a.csv": example("stations.csv"), "area.json": area });
    expect(
      json("transform a.csv --within area.json --to geojson").features.map(({ properties }) => properties.name),
    ).toEqual(["Fountain, north side", "Finish tent"]);
    expect(run("transform a.csv --within a.csv")).toMatchObject({
      status: 1,
      stderr: "geoferry: a.csv has no polygon, which --within needs\n",
    });
  });

  test.each([
    ["--to-mercator", "GPX holds only degrees"],
    ["--to-mercator -o a.ov2", "OV2 holds only degrees"],
    ["--to-mercator --simplify 5m --to geojson", "must come before --to-mercator"],
    ["--simplify 5", "with its unit"],
    ["--translate 5m", "a distance and a direction"],
    ["--scale 0", "above 0"],
    ["--pretty", "name an operation"],
  ])("refuses %s", (operations, message) => {
    expect(folderWith({ "a.gpx": ride }).run(`transform a.gpx ${operations}`)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
