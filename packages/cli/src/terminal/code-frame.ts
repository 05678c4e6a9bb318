import { ChunkDecoder, type Issue } from "@geoferry/core";
import { printable, styled } from "./print";

/** How much of a line shows on each side of the place. Many files are one long line. */
const REACH = 34;

interface Excerpt {
  line: number;
  /** From 0, like `start`. */
  offset: number | undefined;
  start: number;
  text: string;
}

/** Fills the excerpts in one pass, in flat memory. */
async function fill(excerpts: Excerpt[], chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<void> {
  const decoder = new ChunkDecoder(() => {});
  const lastLine = Math.max(...excerpts.map((excerpt) => excerpt.line));
  let line = 1;
  let offset = 0;
  let followsReturn = false;
  const take = (text: string): void => {
    const pieces = (followsReturn ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    if (text) followsReturn = text.endsWith("\r");
    for (const [i, piece] of pieces.entries()) {
      if (i > 0) [line, offset] = [line + 1, 0];
      for (const excerpt of excerpts) {
        // One more than is shown tells that the line goes on.
        if (excerpt.line === line)
          excerpt.text += piece.slice(
            Math.max(0, excerpt.start - offset),
            Math.max(0, excerpt.start + 2 * REACH + 1 - offset),
          );
      }
      offset += piece.length;
    }
  };
  for await (const chunk of chunks) {
    take(decoder.decode(chunk));
    if (line > lastLine) return;
  }
  take(decoder.decode(new Uint8Array(0), true));
}

/** Wide letters take two columns, and combining marks none. */
function widthOf(text: string): number {
  const wide = /[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}

function draw({ line, offset, start, text }: Excerpt): string {
  if (text.trim() === "") return "";
  const show = (part: string): string => (start > 0 ? "…" : "") + printable(part.replaceAll("\t", " "));
  const gutter = (label: string): string => styled(`  ${label.padStart(String(line).length)} |`, "dim");
  const source = `${gutter(String(line))} ${show(text.slice(0, 2 * REACH))}${text.length > 2 * REACH ? "…" : ""}\n`;
  if (offset === undefined) return source;
  return `${source}${gutter("")} ${" ".repeat(widthOf(show(text.slice(0, offset - start))))}${styled("^", "red")}\n`;
}

/** For each issue, its line of the input with a mark under the column, or nothing if it has no line. */
export async function codeFrames(
  issues: Issue[],
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<string[]> {
  const excerpts = issues.map(({ line = 0, column }): Excerpt => {
    const offset = column === undefined ? undefined : column - 1;
    return { line, offset, start: offset !== undefined && offset > REACH * 1.5 ? offset - REACH : 0, text: "" };
  });
  await fill(excerpts, chunks);
  return excerpts.map(draw);
}
