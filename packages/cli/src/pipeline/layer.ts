import { GeoferryError } from "@geoferry/core";
import type { Layer } from "@geoferry/geotool-format";
import { wrongUsage } from "../failure";
import type { FormatContext } from "../formats/format";
import { asLayer } from "../formats/geotool";
import { formatNamed, requestedFormat } from "../formats/table";
import type { Chunk } from "../io/chunks";
import { written } from "./convert-one";
import type { OutputOptions } from "./deliver";
import { checkDegrees, openSource, readSource } from "./source";

export interface LayerOptions extends OutputOptions {
  name?: string;
}

/** Any input as a layer. */
export async function readAsLayer(path: string, context: FormatContext): Promise<Layer> {
  const source = await openSource(path, context);
  const { geojson, format } = await readSource(source, context);
  checkDegrees(geojson, source.input.name, formatNamed("geotool"));
  return format.name === "geotool" ? (geojson as Layer) : asLayer(geojson, context);
}

export function writtenLayer(layer: Layer, options: LayerOptions, context: FormatContext): AsyncGenerator<Chunk> {
  const named = options.name === undefined ? layer : { ...layer, name: options.name };
  return written(named, requestedFormat(options) ?? formatNamed("geotool"), { ...context, isLayer: true });
}

/** For what is made of options alone: if the library refuses it, the usage was wrong. */
export function fromOptions<Value>(make: () => Value): Value {
  try {
    return make();
  } catch (error) {
    throw error instanceof GeoferryError ? wrongUsage(error.issues[0]?.message ?? error.message) : error;
  }
}
