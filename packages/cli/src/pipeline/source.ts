import type { GeoJSON } from "geojson";
import { Failure } from "../failure";
import type { Codec, Format, FormatContext, FormatOptions } from "../formats/format";
import { recognise } from "../formats/recognise";
import { formatNamed } from "../formats/table";
import { type Input, openInput } from "../io/input";
import { asCollection, type Collection, hasPosition, somePosition } from "../model/collection";

/** An opened input whose format is known. */
export interface Source {
  input: Input;
  format: Format;
  codec: Codec;
}

export async function openSource(path: string, options: FormatOptions): Promise<Source> {
  const input = await openInput(path);
  const format = await recognise(input, options);
  return { input, format, codec: await format.load() };
}

/** GPX without a valid point is still a document. Anything else that gave only errors was not what it seemed. */
function checkSomethingKept({ input, format }: Source, isKept: boolean, { log }: FormatContext): void {
  if (isKept || log.errorCount === 0 || format.name === "gpx") return;
  throw new Failure(`no position of ${input.name} could be kept`);
}

export function checkDegrees(geojson: GeoJSON, name: string, to: Format): void {
  const isInDegrees = ([lon = 0, lat = 0]: number[]): boolean => Math.abs(lon) <= 360 && Math.abs(lat) <= 90;
  if (!to.needsDegrees || somePosition(geojson, isInDegrees) || !hasPosition(geojson)) return;
  const help = "if they are swapped or in Web Mercator, use geoferry transform with --flip or --to-wgs84";
  throw new Failure(`no position of ${name} is a longitude and a latitude, as ${to.title} needs; ${help}`);
}

async function stripped<Value extends GeoJSON>(geojson: Value, { strip, onIssue }: FormatContext): Promise<Value> {
  return strip ? (await import("../strip/strip")).strip(geojson, strip, onIssue) : geojson;
}

/** All of the input as valid GeoJSON, without what `--strip` names, and the format that it turned out to have. */
export async function readSource(
  source: Source,
  context: FormatContext,
): Promise<{ geojson: GeoJSON; format: Format }> {
  const reading = await source.codec.read?.(source.input, context);
  if (!reading) throw new Failure(`${source.format.title} cannot be read`);
  checkSomethingKept(source, hasPosition(reading.geojson), context);
  return {
    geojson: await stripped(reading.geojson, context),
    format: formatNamed(reading.format ?? source.format.name),
  };
}

/** The same in pieces, if the format has them. */
export async function* readSourceParts(source: Source, context: FormatContext): AsyncGenerator<Collection> {
  if (!source.codec.readParts) return yield asCollection((await readSource(source, context)).geojson);
  let isKept = false;
  for await (const part of source.codec.readParts(source.input, context)) {
    isKept ||= hasPosition(part);
    yield asCollection(await stripped(part, context));
  }
  checkSomethingKept(source, isKept, context);
}
