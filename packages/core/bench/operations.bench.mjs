import * as turf from "@turf/turf";
import * as geoferry from "../dist/index.js";
import { bestTimes, printHead, printRow } from "./compare.mjs";

/** Evenly scattered, and the same on every run. */
const scatter = (i) => [5 + ((i * 0.7548776662) % 1) * 10, 45 + ((i * 0.569840291) % 1) * 10];

function polygon(i, positions) {
  const [x, y] = scatter(i + 0.5);
  const ring = Array.from({ length: positions - 1 }, (_, k) => {
    const angle = ((i % 2 ? 2 : -2) * Math.PI * k) / (positions - 1);
    const radius = 0.15 + 0.03 * Math.sin(k * 7 + i);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return turf.polygon([[...ring, ring[0]]], { name: `Area ${i}` });
}

// Through JSON, to lie in memory as data from a file does.
const collection = (length, make) =>
  JSON.parse(JSON.stringify(turf.featureCollection(Array.from({ length }, (_, i) => make(i)))));
const race = (job, rounds) => bestTimes([() => job(geoferry), () => job(turf)], rounds);

const polygons = collection(5000, (i) => polygon(i, 100));
const jobs = {
  transformTranslate: (library) => library.transformTranslate(polygons, 10, 35),
  transformRotate: (library) => library.transformRotate(polygons, 30),
  transformScale: (library) => library.transformScale(polygons, 1.5),
  toMercator: (library) => library.toMercator(polygons),
  truncate: (library) => library.truncate(polygons),
  flip: (library) => library.flip(polygons),
  rewind: (library) => library.rewind(polygons),
  centroid: (library) => library.centroid(polygons),
  center: (library) => library.center(polygons),
};

console.log("5,000 polygons of 100 positions; for `pointsWithinPolygon`, 5,000 points and 500 of the polygons.\n");
printHead("Turf");
const logSums = [0, 0];
for (const [name, job] of Object.entries(jobs)) {
  const times = race(job, name.startsWith("cent") ? 15 : 4);
  printRow(name, times, 1);
  for (const [i, time] of times.entries()) logSums[i] += Math.log(time);
}
const means = logSums.map((sum) => Math.exp(sum / Object.keys(jobs).length));
printRow("Geometric mean", means, 3);

const points = collection(5000, (i) => turf.point(scatter(i), { i }));
const areas = turf.featureCollection(polygons.features.slice(0, 500));
const within = race((library) => library.pointsWithinPolygon(points, areas), 3);
printRow("pointsWithinPolygon", within, 20);
const inPlace = race((library) => library.flip(polygons, { mutate: true }), 6);
printRow("flip with `mutate`", inPlace);
