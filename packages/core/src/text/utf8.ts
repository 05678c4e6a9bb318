function announcedLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** The length of the well-formed UTF-8 sequence at `start`, or 0. The ranges are those of RFC 3629, section 4. */
export function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start] ?? 0;
  const length = announcedLength(lead);
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 1; i < length; i++) {
    const byte = bytes[start + i] ?? 0;
    if (byte < low || byte > high) return 0;
    low = 0x80;
    high = 0xbf;
  }
  return length;
}

/** How many of the bytes can be decoded without waiting for the rest of a character. */
export function completeLength(bytes: Uint8Array): number {
  for (let start = bytes.length - 1; start >= 0 && start >= bytes.length - 3; start--) {
    const byte = bytes[start] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return start + announcedLength(byte) > bytes.length ? start : bytes.length;
  }
  return bytes.length;
}

/** The length of the longest sequence if all the bytes are UTF-8, else 0. */
export function longestSequence(bytes: Uint8Array): number {
  let longest = 0;
  for (let i = 0; i < bytes.length; ) {
    const length = sequenceLength(bytes, i);
    if (length === 0) return 0;
    longest = Math.max(longest, length);
    i += length;
  }
  return longest;
}
