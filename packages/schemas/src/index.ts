export type { AnyGeoJson } from "@geoferry/core";
export { repairGeoJson } from "./repair/repair";
export { geoJsonSchema } from "./validate/standard-schema";
export { readGeoJson, validateGeoJsonText } from "./validate/validate-text";
export { isGeoJson, type ValidateOptions, validateGeoJson } from "./validate/validate-value";
