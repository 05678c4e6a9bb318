const QUESTION_MARK = 0x3f;

let bytesByCharacter: Map<string, number> | undefined;

/** Byte 0 ends a name, and five bytes that decode to control characters have no character at all. */
function byteOf(character: string): number | undefined {
  if (!bytesByCharacter) {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    // As a stream: without that, some releases of Node decode ISO-8859-1 instead.
    const characters = [...new TextDecoder("windows-1252").decode(bytes, { stream: true })];
    bytesByCharacter = new Map(characters.map((decoded, byte) => [decoded, byte]));
    for (const unusable of "\0\x81\x8d\x8f\x90\x9d") bytesByCharacter.delete(unusable);
  }
  return bytesByCharacter.get(character);
}

/** The bytes of a text. A character that has none becomes its letter without the accent, or else `?`. */
export function encodeWindows1252(text: string): { bytes: number[]; replaced: string[] } {
  const replaced: string[] = [];
  const bytes = Array.from(text.normalize("NFC"), (character) => {
    const byte = byteOf(character);
    if (byte !== undefined) return byte;
    replaced.push(character);
    const letter = /^\p{L}/u.exec(character.normalize("NFD"))?.[0];
    return byteOf(letter ?? "") ?? QUESTION_MARK;
  });
  return { bytes, replaced };
}
