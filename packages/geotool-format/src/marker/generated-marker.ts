import { type ReadOptions, reportIssue } from "@geoferry/core";
import type { Position } from "geojson";
import { withFreshBox } from "../edit/fresh-box";
import { show, warning } from "../issues";
import { propertiesOf } from "../model/json-value";
import type { LayerFeature } from "../model/layer";

const COMPUTED_PROPERTIES = ["text", "icon", "distance", "grid", "generated"];

type Place = { distance: number } | { grid: [number, number] };

/** A distance or grid marker. It inherits what was added to the marker that it replaces, such as `times`. */
export function generatedMarker(
  text: string,
  place: Place,
  coordinates: Position,
  replaced?: LayerFeature,
): LayerFeature {
  const properties = { text, icon: "text-marker", ...place, generated: true };
  const marker: LayerFeature = { type: "Feature", properties, geometry: { type: "Point", coordinates } };
  if (!replaced) return marker;
  const inherited = { ...replaced, ...marker, properties: { ...replaced.properties, ...properties } };
  return withFreshBox(inherited);
}

/** Says so if a generated marker that has no successor holds more than can be computed again. */
export function reportLostAdditions(marker: LayerFeature, index: number, options: ReadOptions | undefined): void {
  const properties = propertiesOf(marker);
  const added = Object.keys(properties).filter((key) => !COMPUTED_PROPERTIES.includes(key));
  if (added.length === 0) return;
  const message = `The marker ${show(properties.text ?? "")} no longer exists, and its ${added.map(show).join(", ")} went with it.`;
  reportIssue(warning("marker-dropped", message, ["features", index]), options);
}
