import { GeoferryError, type Issue } from "@geoferry/core";
import { type Collection, isCollection, notALayer } from "./assert-layer";
import { checkExtras } from "./check-extras";
import { fromCocesoList, isCocesoList } from "./coceso";
import type { Source } from "./source";

/** The collection in a source, and its faults as GeoJSON and as a layer. Throws if there is none. */
export function examineLayer({ value, issues, locate }: Source): { collection: Collection; issues: Issue[] } {
  if (isCocesoList(value)) {
    const list = fromCocesoList(value);
    const ofTheText = issues.filter(({ code }) => code !== "not-an-object");
    return { collection: { ...list.layer }, issues: [...ofTheText, ...list.issues] };
  }
  if (!isCollection(value)) throw new GeoferryError(locate([notALayer(value)]));
  return { collection: value, issues: issues.concat(checkExtras(value)) };
}
