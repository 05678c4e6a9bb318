// How files come into the page and leave it.
import { FORMATS, type OutputFormat } from "../model";

export function isImage({ type, name }: File): boolean {
  return type.startsWith("image/") || /\.(?:png|jpe?g|gif|webp|avif|bmp)$/i.test(name);
}

/** The bytes are UTF-8 now, whatever the XML declaration of the copied file said. */
export function fileOfText(text: string): File {
  const declared = text.replace(/^(\s*<\?xml[^>]*encoding\s*=\s*["'])[^"']*/, "$1UTF-8");
  return new File([declared], /^\s*[{[]/.test(text) ? "pasted.json" : "pasted.gpx");
}

/** What was dropped or pasted: files, or else text. */
export function filesOf(transfer: DataTransfer | null): File[] {
  if (transfer?.files.length) return [...transfer.files];
  const text = transfer?.getData("text/plain") ?? "";
  return text.trim() === "" ? [] : [fileOfText(text)];
}

export function outputName(fileName: string, format: OutputFormat): string {
  return `${fileName.replace(/\.[^.]*$/, "")}.${FORMATS[format].extension}`;
}

export function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers read the file only once the user has chosen where it goes.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The command that writes the same bytes. */
export function commandFor(fileName: string, format: OutputFormat, intervalMeters: number | undefined): string {
  const quoted = /^[\w.+-]+$/.test(fileName) ? fileName : `'${fileName.replaceAll("'", "'\\''")}'`;
  const input = fileName.startsWith("-") ? `./${quoted}` : quoted;
  const words = intervalMeters ? `layer track ${input} --every ${intervalMeters}m` : `convert ${input}`;
  return `geoferry ${words} --to ${format}`;
}
