import fc from "fast-check";
import { number, text, time } from "./documents";

/** As JSON would give it: no negative zero, no null prototypes. */
const asJson = (value) => JSON.parse(JSON.stringify(value));
const list = (item, minLength = 0, maxLength = 3) => fc.array(item, { minLength, maxLength });

const anyText = fc.oneof(text, fc.string({ unit: "binary", maxLength: 4 }), fc.constantFrom("\0", "\uffff", "\ud800"));
const json = fc.oneof(
  anyText,
  number(-5, 400),
  time,
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom("#f00", "#00FF7f", "rte", "3D", [], {}),
);

const lon = fc.oneof(
  { weight: 9, arbitrary: number(-180, 180) },
  { weight: 1, arbitrary: fc.constantFrom(180, 190.5, 1e-30) },
);
const position = fc.tuple(lon, number(-90, 90), list(number(-99, 9000), 0, 2)).map(([x, y, more]) => [x, y, ...more]);
const line = list(position, 2, 4);
const polygon = list(
  list(position, 3, 4).map((ring) => [...ring, ring[0]]),
  1,
  2,
);

const KNOWN = [
  "name",
  "text",
  "title",
  "desc",
  "description",
  "type",
  "time",
  "links",
  "number",
  "sat",
  "fix",
  "power",
  "_gpxType",
];
const MORE = [
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "gpx",
  "coordinateProperties",
  "coordTimes",
  "metadata",
  "__proto__",
  "constructor",
  "other",
];
const members = (keys, maxLength) =>
  fc.array(fc.tuple(fc.constantFrom(...keys), json), { maxLength }).map(Object.fromEntries);
const foreign = members(["name", "metadata", "gpx", "title", "__proto__"], 2);

const typed = (type, coordinates) =>
  fc
    .tuple(foreign, fc.oneof({ weight: 9, arbitrary: coordinates }, { weight: 1, arbitrary: fc.constant([]) }))
    .map(([others, value]) => ({ ...others, type, coordinates: value }));

const { geometry } = fc.letrec((tie) => ({
  geometry: fc.oneof(
    { maxDepth: 2 },
    typed("Point", position),
    typed("LineString", line),
    typed("MultiPoint", list(position)),
    typed("MultiLineString", list(line)),
    typed("Polygon", polygon),
    typed("MultiPolygon", list(polygon, 0, 2)),
    list(tie("geometry")).map((geometries) => ({ type: "GeometryCollection", geometries })),
  ),
}));

const COLUMNS = ["times", "heart", "cads", "speeds", "names", "links", "accuracy", "__proto__"];

/** Columns that are nested like the line, with cells of any kind. */
function withColumns([feature, names, cells]) {
  const { type, coordinates } = feature.geometry ?? {};
  if (!/LineString/.test(type) || !feature.properties || names.length === 0) return feature;
  let next = 0;
  const cellsFor = (positions) => positions.map(() => cells[next++ % cells.length]);
  const column = () => (type === "LineString" ? cellsFor(coordinates) : coordinates.map(cellsFor));
  return {
    ...feature,
    properties: {
      ...feature.properties,
      coordinateProperties: Object.fromEntries(names.map((name) => [name, column()])),
    },
  };
}

const feature = fc
  .tuple(
    foreign,
    fc.record(
      {
        id: fc.oneof(fc.nat(), anyText),
        properties: fc.option(members([...KNOWN, ...MORE], 5)),
        geometry: fc.option(geometry),
      },
      { requiredKeys: ["properties", "geometry"] },
    ),
  )
  .map(([others, parts]) => ({ ...others, type: "Feature", ...parts }));

/** Valid GeoJSON that never was GPX, and that uses GPX's names for other things. */
export const collections = fc
  .tuple(
    foreign,
    list(fc.tuple(feature, list(fc.constantFrom(...COLUMNS)), list(fc.option(json), 1, 5)).map(withColumns), 0, 4),
  )
  .map(([others, features]) => asJson({ ...others, type: "FeatureCollection", features }));
