import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { licenseNotices } from "./scripts/licenses";
import { lazyChildProcess, oneSharedChunk, splitIndex } from "./scripts/quick-start";

// Everything is bundled, so that the tarball installs alone. Each dynamic import becomes a chunk that loads on demand.
export default defineConfig({
  entry: ["src/bin.ts", "src/worker.ts"],
  format: ["esm"],
  platform: "node",
  target: "node20",
  clean: true,
  metafile: true,
  // Names stay, so that the stack trace of a bug can be read.
  minifyWhitespace: true,
  esbuildOptions(options) {
    options.lineLimit = 500;
  },
  esbuildPlugins: [
    oneSharedChunk(["src/pipeline/convert-one.ts", "src/pipeline/deliver.ts"]),
    splitIndex("@geoferry/core", "../core/src/index.ts"),
    lazyChildProcess,
  ],
  // Bundled CommonJS calls require() for Node's own modules.
  banner: {
    js: 'import { createRequire as bundleRequire } from "node:module"; const require = bundleRequire(import.meta.url);',
  },
  async onSuccess() {
    const { inputs } = JSON.parse(readFileSync("dist/metafile-esm.json", "utf8"));
    writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenseNotices(Object.keys(inputs)));
    rmSync("dist/metafile-esm.json");
  },
});
