/** What people write that JSON does not have, told from the text at the fault. */
const HINTS: [start: RegExp, hint: string][] = [
  [/^(\/[/*]|#)/, "JSON has no comments."],
  [/^```/, "Remove the Markdown fence around the JSON."],
  [/^['‘’“”„`]/, 'JSON takes straight double quotes (") only.'],
  [/^[-+]?(NaN|Infinity|undefined|None|NULL)\b/, "Write null for a missing value."],
  [/^(True|False|TRUE|FALSE)\b/, "Write true and false in lower case."],
  [/^</, "This looks like XML or HTML."],
];

function nameOfFound(rest: string): string {
  const word = /^[-+.\w]{1,20}/.exec(rest)?.[0];
  if (word) return `"${word}"`;
  const codePoint = rest.codePointAt(0) ?? 0;
  const character = String.fromCodePoint(codePoint);
  if (character === '"') return "a string";
  if (character === "\n" || character === "\r") return "a line break";
  if (!/[\p{C}\p{Z}]/u.test(character)) return `"${character}"`;
  return `the character U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Words a syntax error the same way on every JavaScript engine. */
export function syntaxMessage(text: string, offset: number, expected: string, advice?: string): string {
  if (offset >= text.length) {
    if (text.trim() === "") return "The text is empty. Expected a JSON document.";
    return `The JSON ends too early: expected ${expected}. The file may be cut off.`;
  }
  const rest = text.slice(offset, offset + 24);
  const hint = advice ?? HINTS.find(([start]) => start.test(rest))?.[1];
  return `Invalid JSON: expected ${expected}, found ${nameOfFound(rest)}.${hint ? ` ${hint}` : ""}`;
}
