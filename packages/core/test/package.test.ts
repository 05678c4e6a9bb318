// These tests use the built package.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const folder = fileURLToPath(new URL("..", import.meta.url));

async function bundle(names) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents: `export { ${names} } from "@geoferry/core";`, resolveDir: folder },
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  expect(warnings).toEqual([]);
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
  const dependencies = inputs.flatMap((input) => /.*node_modules\/([^/]+)/.exec(input)?.[1] ?? []);
  return { text: outputFiles[0].text, dependencies: [...new Set(dependencies)].sort() };
}

test.each([
  ["flip", ["GeoferryError", "flip"]],
  ["decodeText, GeoferryError", ["ChunkDecoder", "GeoferryError", "decodeText", "reportIssue"]],
])("a bundle of %s holds no other operation and no dependency", async (names, expected) => {
  const { text, dependencies } = await bundle(names);
  const exported = Object.keys(await import("../dist/index.js"));
  expect(exported.filter((name) => new RegExp(`(function|var) ${name}\\b`).test(text)).sort()).toEqual(expected);
  expect(text).not.toMatch(/Math\.(sin|cos)|RADIANS|SENSORS/);
  expect(dependencies).toEqual([]);
});

test("an operation brings only the dependencies that it uses", async () => {
  expect((await bundle("trackStats")).dependencies).toEqual(["geographiclib-geodesic"]);
  expect((await bundle("pointsWithinPolygon")).dependencies).toEqual(["flatbush", "flatqueue", "robust-predicates"]);
});

test.each([
  ["commonjs", 'require("@geoferry/core")'],
  ["module", 'await import("@geoferry/core")'],
])("each dependency works from %s, even where require cannot load ESM", (type, load) => {
  const script = `const core = ${load};
    const ring = [[0, 0], [9, 0], [9, 9], [0, 0]];
    const found = core.pointsWithinPolygon({ type: "Point", coordinates: [2, 1] }, { type: "Polygon", coordinates: [ring] });
    const { distanceMeters } = core.trackStats({ type: "LineString", coordinates: ring.slice(0, 2) });
    process.stdout.write([found.features.length, Math.round(distanceMeters)].join());`;
  const flags = ["--no-experimental-require-module", `--input-type=${type}`, "--eval", script];
  expect(execFileSync(process.execPath, flags, { cwd: folder, encoding: "utf8" })).toBe("1,1001875");
});
