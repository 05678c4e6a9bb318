import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const cases = Object.entries(JSON.parse(readFileSync(here("fixtures/cases/cases.json"), "utf8")));

test.each(cases)("converts %s", (file, { expect: values, says, refused }) => {
  const words = [here("../dist/bin.js"), "convert", "-", "--to", "geojson"];
  const input = readFileSync(here(`fixtures/cases/${file}`));
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { input, encoding: "utf8" });
  expect(status).toBe(refused ? 1 : 0);
  if (refused) return expect(stderr).toMatch(new RegExp(refused, "i"));
  if (says !== undefined) expect(stderr).toMatch(says ? /^<stdin>:\d+:\d+: (warning|error): / : /^$/);
  for (const [path, wanted] of Object.entries(values)) {
    expect(path.split(".").reduce((value, key) => value?.[key], JSON.parse(stdout)) ?? null, path).toEqual(wanted);
  }
});
