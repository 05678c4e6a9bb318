import type { GeoJSON } from "geojson";
import type { Format, FormatContext } from "../formats/format";
import { counterpartOf, formatNamed } from "../formats/table";
import type { Chunk, Chunks } from "../io/chunks";
import { checkDegrees, openSource, readSource, readSourceParts, type Source } from "./source";

export async function* written(geojson: GeoJSON, to: Format, context: FormatContext): AsyncGenerator<Chunk> {
  // The extension .json does not say that a layer should stop being one.
  const staysLayer = context.isLayer && to.name === "geojson" && context.to === undefined && !context.pretty;
  yield* (await (staysLayer ? formatNamed("geotool") : to).load()).write?.(geojson, context) ?? [];
}

/** A way from the source to the format that does not hold the whole file, if there is one. */
export async function streamed(source: Source, to: Format, context: FormatContext): Promise<Chunks | undefined> {
  const direct = context.strip ? undefined : source.codec.stream?.(source.input, to.name, context);
  if (direct || !source.codec.readParts) return direct;
  return (await to.load()).writeParts?.(readSourceParts(source, context), context);
}

export async function* converted(
  path: string,
  requested: Format | undefined,
  given: FormatContext,
): AsyncGenerator<Chunk> {
  const source = await openSource(path, given);
  const to = requested ?? counterpartOf(source.format);
  const context = { ...given, skipsRangeCheck: to.name === "gpx" || to.name === "ov2" };
  const chunks = await streamed(source, to, context);
  if (chunks) return yield* chunks;
  const { geojson, format } = await readSource(source, context);
  checkDegrees(geojson, source.input.name, to);
  yield* written(geojson, to, { ...context, isLayer: format.name === "geotool" });
}
