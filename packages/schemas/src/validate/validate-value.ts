import { type AnyGeoJson, GeoferryError, type Issue } from "@geoferry/core";
import { DEFAULT_MAX_ISSUES, errorsOf, Findings } from "../rules/findings";
import { checkObject } from "../rules/object";
import { ANY_OBJECT } from "../rules/object-type";
import { describe } from "../rules/values";
import { checkTopology } from "../topology/check-topology";

export interface ValidateOptions {
  /** Also finds rings that cross and holes outside their shell. Off by default. */
  topology?: boolean;
  /** The most issues to list, before one more that counts the rest. 100 by default; `Infinity` lists all. */
  maxIssues?: number;
}

export function createFindings(options: ValidateOptions | undefined): Findings {
  const maxIssues = options?.maxIssues ?? DEFAULT_MAX_ISSUES;
  if (typeof maxIssues === "number" && maxIssues >= 1) return new Findings(true, Math.floor(maxIssues));
  const message = `maxIssues must be a number of at least 1, found ${describe(maxIssues)}.`;
  throw new GeoferryError([{ severity: "error", code: "invalid-argument", message }]);
}

export function listIssues(value: unknown, findings: Findings, options: ValidateOptions | undefined): Issue[] {
  checkObject(value, findings, ANY_OBJECT, { checkPolygon: options?.topology ? checkTopology : undefined });
  return findings.list();
}

/** Checks a value against RFC 7946, and gives one issue for each fault. It is valid if none is an error. */
export function validateGeoJson(value: unknown, options?: ValidateOptions): Issue[] {
  return listIssues(value, createFindings(options), options);
}

/** Whether `validateGeoJson` finds no error. Warnings do not count. */
export function isGeoJson(value: unknown): value is AnyGeoJson {
  return errorsOf(checkObject, value).length === 0;
}
