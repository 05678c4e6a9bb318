import type { StandardSchemaV1 } from "@standard-schema/spec";
import { errorsOf } from "../rules/findings";
import { checkObject } from "../rules/object";
import type { GeoJson } from "./validate-value";

/** The validator as a Standard Schema, for any library that takes one. Only errors fail it. */
export const geoJsonSchema: StandardSchemaV1<GeoJson> = {
  "~standard": {
    version: 1,
    vendor: "geoferry",
    validate(value: unknown): StandardSchemaV1.Result<GeoJson> {
      const issues = errorsOf(checkObject, value);
      return issues.length > 0 ? { issues } : { value: value as GeoJson };
    },
  },
};
