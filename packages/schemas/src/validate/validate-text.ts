import {
  type AnyGeoJson,
  decodeText,
  GeoferryError,
  type Issue,
  locateIssues,
  type ReadOptions,
  readJson,
  reportIssue,
} from "@geoferry/core";
import type { Path } from "../rules/findings";
import { createFindings, listIssues, type ValidateOptions } from "./validate-value";

const GEOJSON_MEMBERS = ["type", "id", "bbox", "coordinates", "geometries", "geometry", "properties", "features"];
const WAY_TO_GEOJSON_OBJECT = /^(features,\d+,)?(geometry,)?(geometries,\d+,)*$/;

/** As opposed to a foreign member, or to one inside `properties`. */
function isGeoJsonMember(path: Path): boolean {
  const way = path.slice(0, -1).map((step) => `${step},`);
  return GEOJSON_MEMBERS.includes(String(path.at(-1))) && WAY_TO_GEOJSON_OBJECT.test(way.join(""));
}

function examine(input: string | Uint8Array, options: ValidateOptions | undefined): [value: unknown, issues: Issue[]] {
  const findings = createFindings(options);
  const onIssue = (issue: Issue): void => {
    const isAmbiguous = issue.code === "duplicate-member" && isGeoJsonMember(issue.path ?? []);
    findings.add(isAmbiguous ? { ...issue, severity: "error" } : issue);
  };
  const text = decodeText(input, { onIssue });
  const value = readJson(text, { onIssue });
  return [value, locateIssues(text, listIssues(value, findings, options))];
}

/** Like `validateGeoJson`, with lines and columns. Text that is not JSON gives an issue too. */
export function validateGeoJsonText(input: string | Uint8Array, options?: ValidateOptions): Issue[] {
  try {
    return examine(input, options)[1];
  } catch (error) {
    if (!(error instanceof GeoferryError) || error.issues[0]?.code === "invalid-argument") throw error;
    return error.issues;
  }
}

/**
 * Parses and validates GeoJSON text in one go. Errors throw, all in one `GeoferryError`. With `onIssue` they are
 * reported instead, and the value comes back as it is, valid or not; only text that is not JSON still throws.
 */
export function readGeoJson(
  input: string | Uint8Array,
  options?: ValidateOptions & { onIssue?: undefined },
): AnyGeoJson;
export function readGeoJson(input: string | Uint8Array, options?: ValidateOptions & ReadOptions): unknown;
export function readGeoJson(input: string | Uint8Array, options?: ValidateOptions & ReadOptions): unknown {
  const [value, issues] = examine(input, options);
  if (options?.onIssue) {
    for (const issue of issues) reportIssue(issue, options);
    return value;
  }
  const errors = issues.filter((issue) => issue.severity === "error");
  if (errors.length > 0) throw new GeoferryError(errors);
  return value;
}
