function closingQuote(text: string, opening: number): number {
  for (let quote = text.indexOf('"', opening + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (text.charCodeAt(before) === 92) before--;
    const isEscaped = (quote - before) % 2 === 0;
    if (!isEscaped) return quote;
  }
  return text.length;
}

/** A quick look at JSON text that spares a sound document the full scan. It does not check the syntax. */
export function measureJson(text: string): { nesting: number; memberCount: number } {
  let depth = 0;
  let nesting = 0;
  let memberCount = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 58) {
      if (code === 34) i = closingQuote(text, i);
    } else if (code === 91 || code === 123) {
      if (++depth > nesting) nesting = depth;
    } else if (code === 93 || code === 125) depth--;
    else if (code === 58) memberCount++;
  }
  return { nesting, memberCount };
}

/** The members of all objects in a parsed value. */
export function countMembers(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let count = children === value ? 0 : children.length;
  for (let i = 0; i < children.length; i++) {
    if (typeof children[i] === "object") count += countMembers(children[i]);
  }
  return count;
}
