import { encoder, guard, parser } from "./kit";
import * as schemas from "./schemas";

/** Decodes any GeoJSON object. */
export const parseGeoJSON = parser<schemas.GeoJSON>(schemas.GeoJSON);
/** Whether the input is any GeoJSON object without errors. */
export const isValidGeoJSON = guard<schemas.GeoJSON>(schemas.GeoJSON);
/** Checks any GeoJSON object and gives it as plain JSON. */
export const encodeGeoJSON = encoder<schemas.GeoJSON>(schemas.GeoJSON);

/** Decodes any geometry. */
export const parseGeometry = parser<schemas.Geometry>(schemas.Geometry);
/** Whether the input is any geometry without errors. */
export const isValidGeometry = guard<schemas.Geometry>(schemas.Geometry);
/** Checks any geometry and gives it as plain JSON. */
export const encodeGeometry = encoder<schemas.Geometry>(schemas.Geometry);

/** Decodes a Feature. */
export const parseFeature = parser<schemas.Feature>(schemas.Feature);
/** Whether the input is a Feature without errors. */
export const isValidFeature = guard<schemas.Feature>(schemas.Feature);
/** Checks a Feature and gives it as plain JSON. */
export const encodeFeature = encoder<schemas.Feature>(schemas.Feature);

/** Decodes a FeatureCollection. */
export const parseFeatureCollection = parser<schemas.FeatureCollection>(schemas.FeatureCollection);
/** Whether the input is a FeatureCollection without errors. */
export const isValidFeatureCollection = guard<schemas.FeatureCollection>(schemas.FeatureCollection);
/** Checks a FeatureCollection and gives it as plain JSON. */
export const encodeFeatureCollection = encoder<schemas.FeatureCollection>(schemas.FeatureCollection);

/** Decodes a GeometryCollection. */
export const parseGeometryCollection = parser<schemas.GeometryCollection>(schemas.GeometryCollection);
/** Whether the input is a GeometryCollection without errors. */
export const isValidGeometryCollection = guard<schemas.GeometryCollection>(schemas.GeometryCollection);
/** Checks a GeometryCollection and gives it as plain JSON. */
export const encodeGeometryCollection = encoder<schemas.GeometryCollection>(schemas.GeometryCollection);

/** Decodes a Point. */
export const parsePoint = parser<schemas.Point>(schemas.Point);
/** Whether the input is a Point without errors. */
export const isValidPoint = guard<schemas.Point>(schemas.Point);
/** Checks a Point and gives it as plain JSON. */
export const encodePoint = encoder<schemas.Point>(schemas.Point);

/** Decodes a MultiPoint. */
export const parseMultiPoint = parser<schemas.MultiPoint>(schemas.MultiPoint);
/** Whether the input is a MultiPoint without errors. */
export const isValidMultiPoint = guard<schemas.MultiPoint>(schemas.MultiPoint);
/** Checks a MultiPoint and gives it as plain JSON. */
export const encodeMultiPoint = encoder<schemas.MultiPoint>(schemas.MultiPoint);

/** Decodes a LineString. */
export const parseLineString = parser<schemas.LineString>(schemas.LineString);
/** Whether the input is a LineString without errors. */
export const isValidLineString = guard<schemas.LineString>(schemas.LineString);
/** Checks a LineString and gives it as plain JSON. */
export const encodeLineString = encoder<schemas.LineString>(schemas.LineString);

/** Decodes a MultiLineString. */
export const parseMultiLineString = parser<schemas.MultiLineString>(schemas.MultiLineString);
/** Whether the input is a MultiLineString without errors. */
export const isValidMultiLineString = guard<schemas.MultiLineString>(schemas.MultiLineString);
/** Checks a MultiLineString and gives it as plain JSON. */
export const encodeMultiLineString = encoder<schemas.MultiLineString>(schemas.MultiLineString);

/** Decodes a Polygon. */
export const parsePolygon = parser<schemas.Polygon>(schemas.Polygon);
/** Whether the input is a Polygon without errors. */
export const isValidPolygon = guard<schemas.Polygon>(schemas.Polygon);
/** Checks a Polygon and gives it as plain JSON. */
export const encodePolygon = encoder<schemas.Polygon>(schemas.Polygon);

/** Decodes a MultiPolygon. */
export const parseMultiPolygon = parser<schemas.MultiPolygon>(schemas.MultiPolygon);
/** Whether the input is a MultiPolygon without errors. */
export const isValidMultiPolygon = guard<schemas.MultiPolygon>(schemas.MultiPolygon);
/** Checks a MultiPolygon and gives it as plain JSON. */
export const encodeMultiPolygon = encoder<schemas.MultiPolygon>(schemas.MultiPolygon);
