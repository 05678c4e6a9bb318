import { Failure } from "../failure";
import type { Format, FormatContext } from "../formats/format";
import { requestedFormat, sameOrGeoJson } from "../formats/table";
import type { Chunk } from "../io/chunks";
import { inputName } from "../io/input";
import { streamed, written } from "../pipeline/convert-one";
import { deliver, type OutputOptions } from "../pipeline/deliver";
import { checkDegrees, openSource, readSource, type Source } from "../pipeline/source";

/** Broken GeoJSON is a text that its author can still mend, so nothing of it is thrown away. */
function checkMended({ input, format }: Source, { log }: FormatContext): void {
  if (log.errorCount === 0 || !["geojson", "ndjson", "geotool"].includes(format.name)) return;
  const help = 'mend them by hand, or let "geoferry convert" leave out what is invalid';
  throw new Failure(`nothing is written, because ${input.name} has errors without one right answer; ${help}`);
}

async function* fixed(path: string, requested: Format | undefined, context: FormatContext): AsyncGenerator<Chunk> {
  const source = await openSource(path, context);
  const chunks = await streamed(source, requested ?? sameOrGeoJson(source.format), context);
  if (chunks) {
    yield* chunks;
    return checkMended(source, context);
  }
  const { geojson, format } = await readSource(source, context);
  checkMended(source, context);
  const to = requested ?? sameOrGeoJson(format);
  checkDegrees(geojson, source.input.name, to);
  yield* written(geojson, to, { ...context, isLayer: format.name === "geotool" });
}

export function fix(path: string, options: OutputOptions): Promise<number> {
  const make = (context: FormatContext): AsyncGenerator<Chunk> =>
    fixed(path, requestedFormat(options), { ...context, isFixing: true });
  return deliver(inputName(path), options, make, { isAllOrNothing: true });
}
