import type { RgbaImage } from "@geoferry/geotool-format";
import { decode as decodeJpeg } from "jpeg-js";
import type { ImageHeader } from "./read-image";

const APP1 = 0xe1;
const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive. */
const START_OF_FRAME = [0xc0, 0xc1, 0xc2];
/** Enough for the limit on pixels, which is checked first. */
const MAX_MEMORY_MB = 4096;

export function readHeader(bytes: Buffer): ImageHeader {
  const header: ImageHeader = { pixelCount: 0 };
  for (let at = 2; bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN; ) {
    const marker = bytes[at + 1] ?? 0;
    if (START_OF_FRAME.includes(marker)) header.pixelCount = bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7);
    if (marker === APP1 && bytes.toString("latin1", at + 4, at + 8) === "Exif") header.exif ??= bytes.subarray(at + 10);
    // Any number of fill bytes may come before a marker.
    at += marker === 0xff ? 1 : bytes.readUInt16BE(at + 2) + 2;
  }
  return header;
}

export function decode(bytes: Buffer): RgbaImage {
  return decodeJpeg(bytes, { useTArray: true, formatAsRGBA: true, maxMemoryUsageInMB: MAX_MEMORY_MB });
}
