import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { lacksTool } from "../../../test/support/needs";
import { toCsv, toLayer, toOv2 } from "../src";
import { coordinatesOf, feature, layerOf, line, listen, point, positions, refusal } from "./fixtures";

function saved(name, content) {
  const folder = mkdtempSync(join(tmpdir(), "geoferry-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const output = (command, ...args) => JSON.parse(execFileSync(command, args, { encoding: "utf8" }));

describe("toCsv", () => {
  const layer = layerOf([
    point({ text: 'The "Old" Mill, "Süd"\nGate' }, [-16.3, -1e-7]),
    line([0, 0], [1, 1]),
    feature("MultiLineString", [positions("0 0, 1 1"), positions("2 2, 3 3")], { text: "Loop" }),
    point({ text: "km0", icon: "text-marker", distance: 0, generated: true }, [0, 0]),
    point({ text: "A1", icon: "text-marker", grid: [0, 0], generated: true }, [1, 2]),
  ]);

  test("writes GeoTool's columns with every quote escaped", () => {
    const { result, heard } = listen((options) => toCsv(layer, options));
    expect(heard).toEqual([]);
    expect(result).toBe(`"Text","Type","WKT"
"The ""Old"" Mill, ""Süd""
Gate","","Point (-16.3 -1e-7)"
"","Track","LineString (0 0, 1 1)"
"Loop","Track","MultiLineString ((0 0, 1 1), (2 2, 3 3))"
"km0","Distance","Point (0 0)"
"A1","Grid","Point (1 2)"
`);
  });

  test.skipIf(lacksTool("ogr2ogr"))("GDAL reads it", () => {
    const { features } = output("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", saved("layer.csv", toCsv(layer)));
    expect(features.map((each) => each.geometry)).toEqual(layer.features.map((each) => each.geometry));
    expect(features[0].properties.Text).toBe(layer.features[0].properties.text);
  });

  test.each(["=1+1", "+SUM(A1)", "-2+3", "@cmd", "\tx", " =1", "＝1"])("makes %j harmless", (text) => {
    const { result, heard } = listen((options) => toCsv(layerOf([point({})], { markerDefaults: { text } }), options));
    expect(result).toContain(`\n"'${text}",`);
    expect(heard).toEqual(["warning formula-escaped features.0.properties.text"]);
  });

  test("says what it leaves out", () => {
    const given = layerOf([
      feature("Polygon", [positions("0 0, 1 0, 1 1, 0 0")]),
      line(),
      point({ desc: "a" }, [1, 2, 3]),
    ]);
    const { issues, heard } = listen((options) => toCsv(given, options));
    expect(heard).toEqual([
      "warning feature-not-exported features.0",
      "warning feature-not-exported features.1",
      "warning values-not-exported",
    ]);
    expect(issues[2].message).toContain('"desc", elevations');
  });
});

describe("toOv2", () => {
  const nameIn = (bytes) => [...bytes.subarray(34, -1)];

  test("writes an area record that counts itself, then the points", () => {
    const bytes = toOv2(layerOf([point({ text: "A" }, [0.00002, -0.00001]), point({}, [-0.00003, 0.00004])]));
    const area = "01 32000000 02000000 04000000 fdffffff ffffffff";
    const points = "02 0f000000 02000000 ffffffff 4100 02 0e000000 fdffffff 04000000 00";
    expect(Buffer.from(bytes).toString("hex")).toBe(`${area}${points}`.replaceAll(" ", ""));
  });

  test.skipIf(lacksTool("gpsbabel"))("GPSBabel reads it in all four quarters of the world", () => {
    const places = positions("16.37123 48.21, -70.65 -33.44999, -0.12765 51.5, 151.2 -33.86");
    const layer = layerOf(places.map((place, index) => point({ text: `Café ${index}` }, place)));
    const { features } = output(
      "gpsbabel",
      "-i",
      "tomtom",
      "-f",
      saved("a.ov2", toOv2(layer)),
      "-o",
      "geojson",
      "-F",
      "-",
    );
    expect(coordinatesOf(features)).toEqual(places);
    expect(features.map((each) => each.properties.description ?? each.properties.name)).toEqual(
      layer.features.map((each) => each.properties.text),
    );
  });

  test("encodes Windows-1252, joining accents first", () => {
    expect(nameIn(toOv2(layerOf([point({ text: "€Šu\u0308" })])))).toEqual([0x80, 0x8a, 0xfc]);
  });

  test("reports a character that it cannot hold", () => {
    const layer = layerOf([point({ text: "Győr\0🚑" })]);
    expect(refusal(() => toOv2(layer)).code).toBe("ov2-character");
    const { result, heard } = listen((options) => toOv2(layer, options));
    expect(String.fromCharCode(...nameIn(result))).toBe("Gyor??");
    expect(heard).toEqual(["error ov2-character features.0.properties.text"]);
  });

  test("reports a line and a projected point", () => {
    const { result, heard } = listen((options) =>
      toOv2(layerOf([line([0, 0], [1, 1]), point({}, [1e6, 6e6])]), options),
    );
    expect(result).toHaveLength(21);
    expect(heard).toEqual(["warning feature-not-exported features.0", "error off-globe features.1.geometry"]);
  });
});

describe.each([toCsv, toOv2])("what %o leaves out", (write) => {
  const messagesFor = (layer) => listen((options) => write(layer, options)).issues.map(({ message }) => message);

  test("has an icon and a colour only where the source had them", () => {
    expect(messagesFor(toLayer(point({ sym: "Flag, Blue" })))[0]).toContain('for "sym". ');
    expect(messagesFor(toLayer(point({ sym: "Flag, Blue", color: "#123456" })))[0]).toContain('for "sym", "color". ');
  });

  test("has the unplaced features", () => {
    expect(messagesFor(toLayer(line()))).toEqual([expect.stringContaining("1 feature without a position is left out")]);
  });

  test("cannot go to an onIssue that is no function", () => {
    expect(() => write(toLayer(line()), { onIssue: true })).toThrow("options.onIssue must be a function");
  });
});
