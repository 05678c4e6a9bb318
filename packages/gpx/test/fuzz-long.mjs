// Usage: fuzz-long.mjs [ROUNDS] [SEED] [FILE...]   Without files it mutates the test fixtures.
import { readdirSync, readFileSync } from "node:fs";
import * as library from "../dist/index.js";
import { exercise, mutate } from "./support/fuzz.mjs";

const [rounds = 100_000, seed = 1, ...files] = process.argv.slice(2);
const fixtures = new URL("fixtures/", import.meta.url);
const own = readdirSync(fixtures, { recursive: true })
  .filter((name) => name.endsWith(".gpx"))
  .map((name) => new URL(name, fixtures));
const samples = (files.length > 0 ? files : own).map((file) => readFileSync(file));

let slowest = 0;
let read = 0;
for (let round = Number(seed); round < Number(seed) + Number(rounds); round++) {
  const start = performance.now();
  try {
    read += exercise(library, mutate(samples[round % samples.length], round));
  } catch (error) {
    console.error(`Seed ${round} fails:`, error);
    process.exit(1);
  }
  slowest = Math.max(slowest, performance.now() - start);
}
console.log(`${rounds} inputs: ${read} read, the others refused; the slowest took ${Math.round(slowest)} ms`);
