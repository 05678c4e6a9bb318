import { clearProgress } from "./progress";

/** Text from a file or a file name could else move the cursor, or fake a line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function printError(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}
