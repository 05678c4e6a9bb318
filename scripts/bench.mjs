// Usage: bench.mjs [WORD...]   Runs every packages/*/bench/*.bench.mjs, or those with one of the words in their path.
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { root, run } from "./workspace.mjs";

const words = process.argv.slice(2);
const benchmarks = readdirSync(join(root, "packages"))
  .map((name) => join("packages", name, "bench"))
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder)).map((file) => join(folder, file)))
  .filter((file) => file.endsWith(".bench.mjs") && (words.length === 0 || words.some((word) => file.includes(word))));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const file of benchmarks) {
  console.log(`\n## ${file}\n`);
  if (run("node", ["--expose-gc", file], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
