import { mkdirSync, writeFileSync } from "node:fs";
import type { Options } from "tsup";
import { library } from "../../tsup.library";
import { geoJsonDocument } from "./src/json-schema/geojson";
import { geoToolLayerDocument } from "./src/json-schema/geotool-layer";

async function writeJsonSchemas(): Promise<void> {
  mkdirSync("dist/json-schema", { recursive: true });
  for (const [name, document] of Object.entries({ geojson: geoJsonDocument, "geotool-layer": geoToolLayerDocument })) {
    writeFileSync(`dist/json-schema/${name}.json`, `${JSON.stringify(document, null, 2)}\n`);
  }
}

export default {
  ...library,
  entry: {
    index: "src/index.ts",
    zod: "src/zod/index.ts",
    "effect-v3": "src/effect/v3/index.ts",
    "effect-v4": "src/effect/v4/index.ts",
  },
  external: ["effect-v4"],
  // Removes the bare imports of chunks, which bundlers warn about in a package without side effects.
  treeshake: { moduleSideEffects: false },
  onSuccess: writeJsonSchemas,
} satisfies Options;
