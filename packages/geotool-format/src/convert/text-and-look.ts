import { parseText } from "../marker/resolve-marker";
import { isPoint } from "../model/guards";
import { isUnset, type JsonObject } from "../model/json-value";
import type { LayerFeature } from "../model/layer";
import { lookOfSymbol } from "./icons";

/** The name moves rather than being copied, so that no stale twin outlives an edit of the text. */
function withText(properties: JsonObject): JsonObject {
  const key = isUnset(properties.text) ? ["name", "title"].find((name) => parseText(properties[name])) : undefined;
  if (!key) return properties;
  const { [key]: name, text: _unset, ...others } = properties;
  return { text: String(name), ...others };
}

function withLook(properties: JsonObject): JsonObject {
  const { sym, "marker-color": markerColor } = properties;
  const look = {
    ...(typeof sym === "string" && lookOfSymbol(sym)),
    ...(typeof markerColor === "string" && { color: markerColor.replace(/^(?=([\da-f]{3}){1,2}$)/i, "#") }),
  };
  return { ...properties, ...Object.fromEntries(Object.entries(look).filter(([key]) => isUnset(properties[key]))) };
}

/** The feature with the properties that GeoTool reads: `text`, and for a point `icon` and `color`. */
export function withTextAndLook(feature: LayerFeature): LayerFeature {
  const properties = withText(feature.properties ?? {});
  return { ...feature, properties: isPoint(feature) ? withLook(properties) : properties };
}
