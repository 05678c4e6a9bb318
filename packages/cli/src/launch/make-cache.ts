// Run by the build, with a GPX file. V8 compiles a function when it first runs, so the usual conversions run first.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CODE_CACHE, loadMain } from "./load-main";

async function makeCache(sample: string): Promise<void> {
  const { main, script } = loadMain();
  const folder = mkdtempSync(join(tmpdir(), "geoferry-build-"));
  try {
    for (const output of ["-", join(folder, "a.geojson"), join(folder, "a.gpx")]) {
      process.exitCode ||= await main.run(["convert", sample, "-o", output]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  writeFileSync(CODE_CACHE, script.createCachedData());
}

makeCache(process.argv[2] as string);
