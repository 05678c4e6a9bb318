import type { Options } from "tsup";

/** How every library is built: ESM and CJS with types, for any JavaScript runtime. */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  clean: true,
};
