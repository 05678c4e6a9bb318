// Runs the built command as a user would, in a folder of its own.
import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const BIN = here("../dist/bin.js");
export const example = (name) => readFileSync(here(`../../../examples/${name}`));
export const fixture = (name) => readFileSync(here(`fixtures/${name}`), "utf8");

export const point = (coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "Point", coordinates },
});
export const line = (coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "LineString", coordinates },
});
export const collection = (...features) => ({ type: "FeatureCollection", features });
export const gpx = (body, version = "1.1") =>
  `<gpx version="${version}" creator="Test" xmlns="http://www.topografix.com/GPX/1/${version.at(-1)}">${body}</gpx>`;

/** A folder with these files; objects are written as JSON. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "geoferry-test-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === "string" || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
    );
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const { NO_COLOR, ...inherited } = process.env;
  const env = { ...inherited, TERM: "xterm", SHELL: "/bin/sh" };
  const exec = (program, words, options = {}) => {
    const { status, stdout, stderr } = spawnSync(program, words, {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: 1 << 28,
      ...options,
    });
    return { status, stdout, stderr };
  };
  const run = (words, options = {}) =>
    exec(process.execPath, [BIN, ...(Array.isArray(words) ? words : words.split(" "))], options);
  const spelledOut = (script) => script.replaceAll("geoferry", `'${process.execPath}' '${BIN}'`);
  return {
    path,
    write,
    exec,
    run,
    json: (words) => JSON.parse(run(words).stdout),
    start: (words) => spawn(process.execPath, [BIN, ...words.split(" ")], { cwd, env }),
    shell: (script) => exec("sh", ["-c", spelledOut(script)]),
    /** Both outputs, as a terminal gets them. Needs util-linux's `script`. */
    terminal: (script) => exec("script", ["-qec", spelledOut(script), "/dev/null"]),
    read: (name) => readFileSync(path(name), "utf8"),
    list: (folder = ".") => readdirSync(path(folder), { recursive: true }).sort(),
  };
}
