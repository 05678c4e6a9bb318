// Here Effect 4 is installed as "effect-v4", beside Effect 3. Users have it as "effect", and tsup cannot rename an
// import in declaration files.
import { readFileSync, writeFileSync } from "node:fs";

for (const extension of ["js", "cjs", "d.ts", "d.cts"]) {
  const file = new URL(`../dist/effect-v4.${extension}`, import.meta.url);
  writeFileSync(file, readFileSync(file, "utf8").replace(/(["'])effect-v4(?=[/"'])/g, "$1effect"));
}
