import type { RgbaImage } from "@geoferry/geotool-format";
import { PNG } from "pngjs";
import type { ImageHeader } from "./read-image";

export function readHeader(bytes: Buffer): ImageHeader {
  const header: ImageHeader = { pixelCount: bytes.readUInt32BE(16) * bytes.readUInt32BE(20) };
  for (let at = 8; at + 8 <= bytes.length; at += bytes.readUInt32BE(at) + 12) {
    if (bytes.toString("latin1", at + 4, at + 8) === "eXIf") header.exif = bytes.subarray(at + 8);
  }
  return header;
}

export function decode(bytes: Buffer): RgbaImage {
  // Some editors leave bytes after the end, which pngjs refuses.
  const end = bytes.lastIndexOf("IEND");
  return PNG.sync.read(end < 0 ? bytes : bytes.subarray(0, end + 8));
}

export function encode({ width, height, data }: RgbaImage): Uint8Array {
  const png = Object.assign(new PNG(), { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.length) });
  // One filter, Paeth, instead of a trial of all five on each row.
  return PNG.sync.write(png, { filterType: 4 });
}
