import { getIssues } from "@placemarkio/check-geojson";
import * as peer from "zod-geojson";
import { validateGeoJson, validateGeoJsonText } from "../dist/index.js";
import { GeoJSONSchema } from "../dist/zod.js";

function polygon(index) {
  const corners = Array.from({ length: 99 }, (_, corner) => {
    const angle = (corner / 99) * 2 * Math.PI;
    const position = [(index % 100) + 0.4 * Math.cos(angle), Math.floor(index / 100) + 0.4 * Math.sin(angle)];
    return position.map((degrees) => Number(degrees.toFixed(6)));
  });
  const geometry = { type: "Polygon", coordinates: [[...corners, corners[0]]] };
  return { type: "Feature", properties: { name: `Field ${index}`, index }, geometry };
}

const text = JSON.stringify({
  type: "FeatureCollection",
  features: Array.from({ length: 5000 }, (_, i) => polygon(i)),
});
const value = JSON.parse(text);

/** Each contestant's best time in milliseconds. They take turns, and each must find the data valid. */
function race(rounds, contestants) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, accepts] of Object.entries(contestants)) {
      const start = performance.now();
      if (!accepts()) throw new Error(`${name} refused valid GeoJSON`);
      best[name] = Math.min(best[name] ?? Number.POSITIVE_INFINITY, performance.now() - start);
    }
  }
  return best;
}

const times = {
  ...race(8, {
    "zod-geojson": () => peer.GeoJSONSchema.safeParse(value).success,
    validateGeoJson: () => validateGeoJson(value).length === 0,
    GeoJSONSchema: () => GeoJSONSchema.safeParse(value).success,
  }),
  ...race(3, {
    "check-geojson": () => getIssues(text).length === 0,
    validateGeoJsonText: () => validateGeoJsonText(text).length === 0,
  }),
};

console.log("5,000 polygons of 100 positions\n");
console.log("| Ours | ms | Peer | ms | Times as fast | Target | Met |\n| --- | --- | --- | --- | --- | --- | --- |");
for (const [ours, theirs, target] of [
  ["validateGeoJson", "zod-geojson", 6],
  ["GeoJSONSchema", "zod-geojson", 3],
  ["validateGeoJsonText", "check-geojson", 10],
]) {
  const ratio = times[theirs] / times[ours];
  const cells = [ours, times[ours].toFixed(0), theirs, times[theirs].toFixed(0), ratio.toFixed(1), target];
  console.log(`| ${cells.join(" | ")} | ${ratio >= target ? "yes" : "no"} |`);
}
