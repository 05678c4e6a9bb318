export interface Place {
  line: number;
  column: number;
}

/** Turns offsets into lines and columns. It reads the text once, so offsets must come in rising order. */
export function createPlacer(text: string): (offset: number) => Place {
  const lineEnds = /\r\n?|\n/g;
  const findNextLine = (): number => (lineEnds.test(text) ? lineEnds.lastIndex : Number.POSITIVE_INFINITY);
  let line = 1;
  let lineStart = 0;
  let nextLineStart = findNextLine();
  return (offset) => {
    while (nextLineStart <= offset) {
      line++;
      lineStart = nextLineStart;
      nextLineStart = findNextLine();
    }
    return { line, column: offset - lineStart + 1 };
  };
}
