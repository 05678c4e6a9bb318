import { defineConfig } from "tsup";

// Everything is bundled, so that the tarball installs alone. Each dynamic import becomes a chunk that loads on demand.
export default defineConfig({
  entry: ["src/bin.ts"],
  format: ["esm"],
  platform: "node",
  target: "node20",
  clean: true,
  // Bundled CommonJS calls require() for Node's own modules.
  banner: {
    js: 'import { createRequire as bundleRequire } from "node:module"; const require = bundleRequire(import.meta.url);',
  },
});
