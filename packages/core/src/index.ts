export { GeoferryError, type Issue, type ReadOptions, reportIssue } from "./issue";
export { locateIssues, readJson } from "./json";
export type { Copyright, Link, Metadata, Person } from "./model/metadata";
export type { Column, CoordinateProperties, FeatureProperties } from "./model/properties";
export { ChunkDecoder } from "./text/chunk-decoder";
export { decodeText } from "./text/decode-text";
