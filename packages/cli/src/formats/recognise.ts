import { decodeText } from "@geoferry/core";
import { Failure } from "../failure";
import type { Input } from "../io/input";
import type { Format, FormatOptions } from "./format";
import { extensionOf, FORMATS, findFormat, formatNamed } from "./table";

const HEAD_BYTES = 8192;
const MAX_HEAD_BYTES = 32 << 20;

/** Only the second line tells one long feature from the first of many. */
function needsSecondLine(head: string): boolean {
  return (
    /^\s*\{/.test(head) && !/[\r\n]\s*\S/.test(head.trimStart()) && !/"features"\s*:/.test(head.slice(0, HEAD_BYTES))
  );
}

async function readHead(input: Input): Promise<string> {
  for (let length = HEAD_BYTES; ; length *= 16) {
    const bytes = await input.peek(length);
    // The bytes of an archive could pass for UTF-16.
    const head =
      bytes[0] === 0x50 && bytes[2] === 3
        ? String.fromCharCode(...bytes.subarray(0, 4))
        : decodeText(bytes, { onIssue() {} });
    if (bytes.length < length || length >= MAX_HEAD_BYTES || (/\S/.test(head) && !needsSecondLine(head))) return head;
  }
}

export async function recognise(
  input: Input,
  { from, latColumn, wktColumn, delimiter }: FormatOptions,
): Promise<Format> {
  const named = from === undefined ? undefined : findFormat(from);
  if (named) return named;
  const head = await readHead(input);
  const extension = extensionOf(input.name);
  // A file of lines may well have none.
  if (head.trim() === "" && findFormat(extension.slice(1))?.name !== "ndjson")
    throw new Failure(`${input.name} is empty`);
  const fits = ({ name, recognises, extensions }: Format): boolean | undefined =>
    recognises?.(
      head,
      extensions.includes(extension) || (name === "csv" && (latColumn ?? wktColumn ?? delimiter) !== undefined),
    );
  return FORMATS.find(fits) ?? formatNamed("gpx");
}
