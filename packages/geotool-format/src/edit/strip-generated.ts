import { isGenerated } from "../model/guards";
import type { Layer } from "../model/layer";
import { assertLayer } from "../read/assert-layer";

/** A layer without the points that have `generated: true`. */
export function stripGenerated(layer: Layer): Layer {
  assertLayer(layer);
  return { ...layer, features: layer.features.filter((feature) => !isGenerated(feature)) };
}
