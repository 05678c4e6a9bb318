// Compiling takes longer than converting a small file does, so the build leaves V8's compiled code beside the bundle.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as main from "../main";

/** Compiled code fits only the Node that made it. Any other compiles the source, as for every script. */
export const CODE_CACHE = join(__dirname, `main-${process.version}-${process.platform}-${process.arch}.cache`);

export function loadMain(): { main: typeof main; script: Script } {
  const filename = join(__dirname, "main.js");
  const script = new Script(readFileSync(filename, "latin1"), {
    filename,
    cachedData: existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined,
  });
  const bundle = { exports: {} as typeof main };
  script.runInThisContext()(bundle, require, __dirname);
  return { main: bundle.exports, script };
}
