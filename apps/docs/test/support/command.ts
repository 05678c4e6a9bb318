import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "./pages";

/** What the built command writes to standard output, as bytes. */
export async function geoferry(...words) {
  const options = { encoding: "buffer", maxBuffer: 1 << 28, env: { ...process.env, NO_COLOR: "1" } };
  const bin = join(root, "packages/cli/dist/bin.js");
  return (await promisify(execFile)(process.execPath, [bin, ...words], options)).stdout;
}
