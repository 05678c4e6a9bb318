// Runs the command from this checkout, in the folder where npm was called.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root, setUp } from "./workspace.mjs";

setUp("@geoferry/cli");
const words = [join(root, "packages/cli/dist/bin.js"), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, words, { cwd: process.env.INIT_CWD, stdio: "inherit" }).status ?? 1;
