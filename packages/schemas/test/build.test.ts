import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** The packages that a built file loads, itself or through its chunks. */
function packagesLoadedBy(file) {
  const code = readFileSync(new URL(`../dist/${file}`, import.meta.url), "utf8");
  const specifiers = [...code.matchAll(/(?:\bfrom |\bimport |\brequire\()["']([^"']+)["']/g)].map((match) => match[1]);
  return [...new Set(specifiers.flatMap((name) => (name.startsWith(".") ? packagesLoadedBy(name) : packageOf(name))))];
}

test.each(["index.js", "index.cjs"])("%s needs neither Zod nor Effect", (file) => {
  expect(packagesLoadedBy(file)).toEqual(["@geoferry/core"]);
});

test.each(["js", "cjs", "d.ts", "d.cts"])("effect-v4.%s asks for Effect by its real name", (extension) => {
  expect(packagesLoadedBy(`effect-v4.${extension}`).filter((name) => name.startsWith("effect"))).toEqual(["effect"]);
});

test.each([
  ["geojson", "GeoJSON"],
  ["geotool-layer", "GeoTool layer"],
])("json-schema/%s.json is an entry", (name, title) => {
  expect(createRequire(import.meta.url)(`@geoferry/schemas/json-schema/${name}.json`).title).toBe(title);
});
