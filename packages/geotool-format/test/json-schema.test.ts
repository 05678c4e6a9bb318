import { createRequire } from "node:module";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { validateLayer } from "../src";
import { feature, layerOf, point, positions } from "./fixtures";

const fitsSchema = new Ajv().compile(
  createRequire(import.meta.url)("@geoferry/schemas/json-schema/geotool-layer.json"),
);

const VALUES = [null, "", "a", "-0.5", " 0 ", "1,5", 0, -1, 2.5, true, [], [0, 1], [0, -1], [0, 1, 2], {}];
const OPTIONS = ["text", "color", "icon", "hAnchor", "vAnchor", "popupTemplate"];
const GRID = { base: [16, 48], right: [0.01, 0], down: [0, -0.01], horizontal: ["A", "C"], vertical: ["1", "3"] };
const CORNERS = [positions("0 0, 0 1, 1 1, 1 0, 0 0")];

const withEach = (keys, values) => keys.flatMap((key) => values.map((value) => ({ [key]: value })));
const withMembers = (members) => ({ ...layerOf([]), ...members });
const withOverlay = (properties) => layerOf([feature("Polygon", CORNERS, { originalFile: "a.png", ...properties })]);
const ranges = "a c,A C,A 3,-1 3,A,A B C,1.5 2".split(",").map((range) => range.split(" "));

test.each([
  ["markers", withEach([...OPTIONS, "generated", "distance", "grid"], VALUES).map((own) => layerOf([point(own)]))],
  ["defaults", withEach(OPTIONS, VALUES).map((markerDefaults) => withMembers({ markerDefaults }))],
  ["members", withEach(["name", "markerDefaults", "grid"], VALUES).map(withMembers)],
  [
    "grids",
    withEach(["base", "vertical"], [...VALUES.slice(0, -3), ...ranges]).map((own) =>
      withMembers({ grid: { ...GRID, ...own } }),
    ),
  ],
  ["overlays", withEach(["originalFile", "overlayFile"], VALUES).map(withOverlay)],
])("the JSON Schema and the validator agree on %s", (_, layers) => {
  for (const layer of layers) {
    const isValid = validateLayer(layer).every(({ severity }) => severity === "warning");
    expect(fitsSchema(layer), JSON.stringify(layer)).toBe(isValid);
  }
});
