import { clearProgress, hideProgress } from "./progress";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

let isQuietRun = false;

/** From now on only errors are shown. */
export function beQuiet(): void {
  isQuietRun = true;
  hideProgress();
}

export function isQuiet(): boolean {
  return isQuietRun;
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text from a file or a file name could else move the cursor, or fake a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, escapeCharacter);
}

export function printableLines(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}

function hasColors(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** The text, made printable, and in colour where the stream shows that. */
export function styled(text: string, style: keyof typeof STYLES, stream: NodeJS.WriteStream = process.stderr): string {
  return hasColors(stream) ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text);
}

/** All text in it must have passed `printable` or `styled`. */
export function writeStandardError(text: string): void {
  // With nobody left to tell, the work goes on.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  clearProgress();
  process.stderr.write(text);
}

export function printFailure(message: string): void {
  writeStandardError(`${styled("geoferry:", "red")} ${printable(message)}\n`);
}

export function printWarning(message: string): void {
  if (!isQuietRun) writeStandardError(`geoferry: ${styled("warning", "yellow")}: ${printable(message)}\n`);
}

/** A run that went well speaks only to a terminal. */
export function printSummary(summary: string, wentWell: boolean): void {
  if (isQuietRun || (wentWell && !process.stderr.isTTY)) return;
  writeStandardError(`${styled(summary, wentWell ? "green" : "red")}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
