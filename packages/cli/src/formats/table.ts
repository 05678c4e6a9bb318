import { extname } from "node:path";
import { wrongUsage } from "../failure";
import type { Format, FormatName } from "./format";

const XML_PROLOG = String.raw`^\s*(?:(?:<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE(?:[^>[]|\[[^\]]*\])*>)\s*)*`;
const SPREADSHEET_WORDS = /(?:^|[^a-z])(?:lat|latitud|breite|wkt|geom|y(?![a-z]))/i;

function isXml(root: string): Format["recognises"] {
  return (head, hasExtension) =>
    new RegExp(String.raw`${XML_PROLOG}<(?:[\w.-]+:)?${root}[\s>/]`).test(head) ||
    (hasExtension && /^\s*</.test(head) && !/[<:](?:gpx|html|kml|TrainingCenterDatabase)\b/i.test(head));
}

/** A whole object on the first line, and another on a later one. The lines between may be broken. */
function startsWithObjectLines(head: string): boolean {
  const [first = ""] = /^\s*\{[^\r\n]*/.exec(head) ?? [];
  const rest = head.slice(first.length);
  if (!first.trimEnd().endsWith("}") || !/[\r\n][ \t]*\{/.test(rest)) return false;
  // One document can have such a line too, but then goes on with a comma or a bracket.
  return !/^\s*[,\]}]/.test(rest);
}

function isDelimitedJson(head: string, hasExtension: boolean): boolean {
  if (head.startsWith("\x1e") || startsWithObjectLines(head)) return true;
  // A first line that only opens something is the start of one indented document.
  return hasExtension && !/^\s*(?:<|\[|\{\s*[\r\n])/.test(head);
}

function isCsv(head: string, hasExtension: boolean): boolean {
  if (/^\s*<|<(?:\w+:)?gpx\b|\0\0/.test(head) || head.trim() === "") return false;
  return (
    hasExtension ||
    head.split(/[\r\n]+/, 30).some((line) => /[,;\t|]|^"?wkt/i.test(line) && SPREADSHEET_WORDS.test(line))
  );
}

/** Under the name of JSON, what is not plainly another format gets the messages of a JSON reader. */
function isJson(head: string, hasExtension: boolean): boolean {
  if (/^\s*(?:\{|\[\s*[{["\]\d-])/.test(head)) return true;
  return hasExtension && !/^\s*<|<gpx|^PK\p{Cc}/u.test(head) && (/[{}]/.test(head) || !isCsv(head, false));
}

const READ = { isReadable: true, isWritable: false };
const BOTH = { isReadable: true, isWritable: true };

/** An input has the first format that recognises it. */
export const FORMATS: Format[] = [
  {
    name: "ndjson",
    title: "newline-delimited GeoJSON",
    extensions: [".ndjson", ".geojsonl", ".jsonl", ".geojsonseq", ".geojsons", ".ndgeojson"],
    ...BOTH,
    recognises: isDelimitedJson,
    load: () => import("./ndjson/codec"),
  },
  {
    name: "geojson",
    title: "GeoJSON",
    extensions: [".geojson", ".json"],
    ...BOTH,
    recognises: isJson,
    load: () => import("./geojson/codec"),
  },
  // The reader of GeoJSON recognises a layer, by members that may come last.
  {
    name: "geotool",
    title: "GeoTool layer",
    extensions: [".json"],
    ...BOTH,
    needsDegrees: true,
    load: () => import("./geotool"),
  },
  {
    name: "kml",
    title: "KML",
    extensions: [".kml"],
    ...READ,
    recognises: isXml("(?:kml|Document|Folder|Placemark)"),
    load: () => import("./kml/codec"),
  },
  {
    name: "kmz",
    title: "KMZ",
    extensions: [".kmz"],
    ...READ,
    recognises: (head) => head.startsWith("PK\x03\x04"),
    load: () => import("./kmz"),
  },
  {
    name: "tcx",
    title: "TCX",
    extensions: [".tcx"],
    ...READ,
    recognises: isXml("TrainingCenterDatabase"),
    load: () => import("./tcx"),
  },
  {
    name: "csv",
    title: "CSV",
    extensions: [".csv", ".tsv"],
    ...BOTH,
    recognises: isCsv,
    load: () => import("./csv/codec"),
  },
  {
    name: "ov2",
    title: "OV2",
    extensions: [".ov2"],
    isReadable: false,
    isWritable: true,
    isBinary: true,
    needsDegrees: true,
    load: () => import("./ov2"),
  },
  // It takes all the rest, since its reader can say best what else a file seems to be.
  {
    name: "gpx",
    title: "GPX",
    extensions: [".gpx"],
    ...BOTH,
    needsDegrees: true,
    recognises: () => true,
    load: () => import("./gpx/codec"),
  },
];

/** A format goes by its name, and by each of its extensions without the dot. */
export function findFormat(word: string): Format | undefined {
  return FORMATS.find(({ name, extensions }) => name === word || extensions.includes(`.${word}`));
}

export function formatNamed(name: FormatName): Format {
  return findFormat(name) as Format;
}

/** In lower case, and the one before `.gz`. */
export function extensionOf(path: string): string {
  return extname(path.replace(/\.gz$/i, "")).toLowerCase();
}

export function inputExtensions(from: string | undefined): string[] {
  const formats = FORMATS.filter((format) => (from ? format === findFormat(from) : format.isReadable));
  return [...new Set(formats.flatMap(({ extensions }) => extensions))];
}

function writableNames(): string {
  return FORMATS.flatMap(({ name, isWritable }) => (isWritable ? [name] : []))
    .sort()
    .join(", ");
}

/** By `--to`, else by the extension of the output, if it has one. */
export function requestedFormat({ to, output = "" }: { to?: string; output?: string }): Format | undefined {
  const word = to ?? extensionOf(output).slice(1);
  if (word === "") return undefined;
  const format = findFormat(word);
  // Of what can be named .tsv, we write only the form with commas.
  if (format?.isWritable && word !== "tsv") return format;
  const fault = format ? `${word.toUpperCase()} can be read but not written` : `no format has the extension .${word}`;
  throw wrongUsage(`${fault}; --to takes ${writableNames()}`);
}

/** What `convert` makes unless it is told. */
export function counterpartOf(from: Format | undefined): Format {
  return formatNamed(from?.name === "gpx" ? "geojson" : "gpx");
}

/** What `fix` and `transform` make unless they are told. */
export function sameOrGeoJson(from: Format): Format {
  return from.isWritable ? from : formatNamed("geojson");
}
