import fc from "fast-check";

/** Positions from "0 0, 1 0", which stay on one line. */
export const line = (text) => text.split(",").map((position) => position.trim().split(" ").map(Number));

export const SQUARE = line("0 0, 4 0, 4 4, 0 4, 0 0");
export const HOLE = line("1 1, 1 2, 2 2, 2 1, 1 1");

export const point = (...coordinates) => ({ type: "Point", coordinates });
export const lineString = (text) => ({ type: "LineString", coordinates: line(text) });
export const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
export const geometries = (...children) => ({ type: "GeometryCollection", geometries: children });
export const feature = (geometry, properties = {}) => ({ type: "Feature", properties, geometry });
export const collection = (...features) => ({ type: "FeatureCollection", features });

export const ONE_OF_EACH = {
  Point: point(1, 2),
  MultiPoint: { type: "MultiPoint", coordinates: line("1 2, 3 4") },
  LineString: lineString("1 2, 3 4"),
  MultiLineString: { type: "MultiLineString", coordinates: [line("1 2, 3 4")] },
  Polygon: polygon(SQUARE, HOLE),
  MultiPolygon: { type: "MultiPolygon", coordinates: [[SQUARE]] },
  GeometryCollection: geometries(point(1, 2), geometries(polygon(SQUARE))),
  Feature: { ...feature(point(1, 2), { name: "Hut", tags: [{ beds: 12 }] }), id: 7 },
  FeatureCollection: collection(feature(polygon(SQUARE), null)),
};

export function nestedCollections(levels) {
  let value = point(0, 0);
  for (let level = 0; level < levels; level++) value = geometries(value);
  return value;
}

const list = (item, minLength = 0) => fc.array(item, { minLength, maxLength: minLength + 2 });
const typed = (type, members) =>
  fc.record(
    { type: fc.constant(type), ...members, bbox: fc.constant([-9, -9, 9, 9]), note: fc.string() },
    { requiredKeys: ["type", ...Object.keys(members)] },
  );

const position = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, maxLength: 2 });
const rings = list(list(position, 3).map((corners) => [...corners, corners[0]]));
const { geometry } = fc.letrec((tie) => ({
  geometry: fc.oneof(
    { maxDepth: 3 },
    typed("Point", { coordinates: position }),
    typed("MultiPoint", { coordinates: list(position) }),
    typed("LineString", { coordinates: list(position, 2) }),
    typed("MultiLineString", { coordinates: list(list(position, 2)) }),
    typed("Polygon", { coordinates: rings }),
    typed("MultiPolygon", { coordinates: list(rings) }),
    typed("GeometryCollection", { geometries: list(tie("geometry")) }),
  ),
}));
const properties = fc.option(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 1 }), { maxKeys: 2 }));
const anyFeature = typed("Feature", { geometry, properties, id: fc.oneof(fc.string(), fc.nat()) });

export const validGeoJson = fc
  .oneof(geometry, anyFeature, typed("FeatureCollection", { features: list(anyFeature) }))
  .map((value) => JSON.parse(JSON.stringify(value)));

const MEMBERS = ["type", "id", "bbox", "coordinates", "geometries", "geometry", "properties", "features", "crs"];
const JUNK = [undefined, null, Number.NaN, 1 / 0, 3, 200, "3", "point", "Polygon", "Feature", true, {}, new Date(0)];
const JUNK_ARRAYS = [[], [[]], [1], [1, 2], [1, 2, 3], [0, 0, 1, 1], [9, -9, -9, 9], [-9, -9, 0, 9, 9, 0], SQUARE];

function containersIn(value) {
  return typeof value === "object" && value !== null ? [value, ...Object.values(value).flatMap(containersIn)] : [];
}

/** One member or element replaced, added or removed. It may happen to stay valid. */
export const damagedGeoJson = fc
  .tuple(validGeoJson, fc.nat(), fc.nat(), fc.constantFrom(...JUNK, ...JUNK_ARRAYS, point(0, 0)), fc.nat(4))
  .map(([original, where, which, junk, way]) => {
    const value = structuredClone(original);
    const containers = containersIn(value);
    const target = containers[where % containers.length];
    const names = way === 1 ? MEMBERS : [...Object.keys(target), "bbox"];
    if (Array.isArray(target)) target.splice(which % (target.length + 1), way === 1 ? 0 : 1, ...(way ? [junk] : []));
    else if (way === 0) delete target[names[which % names.length]];
    else target[names[which % names.length]] = junk;
    return value;
  });
