import { GeoferryError } from "../issue";
import { createPlacer } from "../text/places";
import { syntaxMessage } from "./syntax-message";

export const MAX_NESTING = 100;

const NUMBER_OR_WORD = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\d.eE])|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Hears of each member or element, with the offsets at which its name and its value start. What it returns comes
 * back as the `parent` of that value's own children; `undefined` passes them by.
 */
export type Visit<State> = (
  parent: State,
  step: string | number,
  nameOffset: number,
  valueOffset: number,
) => State | undefined;

class Scanner<State> {
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly visit?: Visit<State>,
  ) {}

  document(root?: State): void {
    this.value(root, 0);
    const next = this.peek();
    if (next === undefined) return;
    const advice = next === "{" ? "A file holds one JSON document; put several features in a collection." : undefined;
    this.expected("the end of the text", advice);
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    let code = this.text.charCodeAt(this.offset);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.offset);
    return this.text[this.offset];
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private value(state: State | undefined, depth: number): void {
    const first = this.peek();
    if (first === "[") this.children("]", state, depth + 1);
    else if (first === "{") this.children("}", state, depth + 1);
    else if (first === '"') this.string();
    else if (!this.skip(NUMBER_OR_WORD)) this.expected("a value");
  }

  private children(closer: "]" | "}", state: State | undefined, depth: number): void {
    if (depth > MAX_NESTING) {
      this.fail({ code: "limit-exceeded", message: `The JSON nests deeper than the limit of ${MAX_NESTING} levels.` });
    }
    this.offset++;
    for (let index = 0; this.peek() !== closer; index++) {
      if (index > 0) this.comma(closer);
      const nameOffset = this.offset;
      const step = closer === "}" ? this.name() : index;
      this.peek();
      this.value(state === undefined ? undefined : this.visit?.(state, step, nameOffset, this.offset), depth);
    }
    this.offset++;
  }

  private comma(closer: string): void {
    if (this.peek() !== ",") this.expected(`"," or "${closer}"`);
    this.offset++;
    if (this.peek() === closer) this.expected(closer === "]" ? "a value" : "a member", "Remove the comma before it.");
  }

  private name(): string {
    if (this.peek() !== '"') this.expected("a member name in double quotes");
    const start = this.offset;
    this.string();
    const quoted = this.text.slice(start, this.offset);
    if (this.peek() !== ":") this.expected('":"');
    this.offset++;
    return quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
  }

  private string(): void {
    this.offset++;
    for (let code = this.text.charCodeAt(this.offset); code !== 34; code = this.text.charCodeAt(this.offset)) {
      if (!(code >= 32)) this.expected("a closing quote", "Escape control characters in a string, as in \\n or \\t.");
      if (code !== 92) this.offset++;
      else if (!this.skip(ESCAPE)) this.expected("an escape such as \\n or \\u00e9", "Write a backslash as \\\\.");
    }
    this.offset++;
  }

  private expected(what: string, advice?: string): never {
    this.fail({ code: "invalid-json", message: syntaxMessage(this.text, this.offset, what, advice) });
  }

  private fail(fault: { code: string; message: string }): never {
    throw new GeoferryError([{ severity: "error", ...fault, ...createPlacer(this.text)(this.offset) }]);
  }
}

/** Walks JSON text without building its value, and throws at the first fault. `JSON.parse` gives no places. */
export function scanJson<State>(text: string, root?: State, visit?: Visit<State>): void {
  new Scanner(text, visit).document(root);
}
