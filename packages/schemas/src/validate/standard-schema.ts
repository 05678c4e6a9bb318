import type { AnyGeoJson } from "@geoferry/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { errorsOf } from "../rules/findings";
import { checkObject } from "../rules/object";

/** The validator as a Standard Schema, for any library that takes one. Only errors fail it. */
export const geoJsonSchema: StandardSchemaV1<AnyGeoJson> = {
  "~standard": {
    version: 1,
    vendor: "geoferry",
    validate(value: unknown): StandardSchemaV1.Result<AnyGeoJson> {
      const issues = errorsOf(checkObject, value);
      return issues.length > 0 ? { issues } : { value: value as AnyGeoJson };
    },
  },
};
