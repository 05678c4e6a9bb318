import { characterEntitiesHtml4 } from "character-entities-html4";
import { quote, type Report } from "../report";

/** What XML 1.0 cannot hold, even as a reference. With the `u` flag, only lone surrogates match. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A quick test that lets nearly all text pass unchanged, in both directions. */
const NEEDS_CARE = /[^\x20-\x25\x27-\x3b\x3d\x3f-\ud7ff\ue000-\ufffd]/;
const REFERENCE = /&(?:#(\d{1,8});|#[xX]([\da-fA-F]{1,8});|([A-Za-z][\w.-]{0,40});)?/g;
const XML_ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function withoutForbidden(text: string): string {
  return NEEDS_CARE.test(text) ? text.replace(FORBIDDEN, "") : text;
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

/** Where the text is, inside the indentation around it. Spaces without a line break belong to the text. */
function spanInsideLayout(text: string): [start: number, end: number] {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  if (!text.slice(0, start).includes("\n")) start = 0;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return [start, text.includes("\n", end) ? end : text.length];
}

function decodeReference(match: string, code: number, name: string | undefined, report: Report): string {
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  if (name !== undefined && Object.hasOwn(XML_ENTITIES, name)) return XML_ENTITIES[name] as string;
  if (name !== undefined && Object.hasOwn(characterEntitiesHtml4, name)) {
    report("warning", "html-entity", `${match} is an entity of HTML, not of XML; read as the character it stands for.`);
    return characterEntitiesHtml4[name] as string;
  }
  if (match === "&")
    report("warning", "bare-ampersand", "An & is not escaped as &amp; but stands alone; read as text.");
  else report("warning", "unknown-entity", `${quote(match)} is not known, and no DTD is ever expanded; read as text.`);
  return match;
}

function decode(raw: string, report: Report): string {
  const text = raw.replace(REFERENCE, (match, decimal?: string, hex?: string, name?: string) =>
    decodeReference(match, hex ? Number.parseInt(hex, 16) : Number(decimal), name, report),
  );
  const clean = text.replace(FORBIDDEN, "");
  if (clean !== text) report("warning", "control-character", "Control characters are not allowed in XML; left out.");
  return clean;
}

/** The text that stands between two tags. */
export function decodeContent(raw: string, dropsLayout: boolean, report: Report): string {
  if (!NEEDS_CARE.test(raw)) return raw;
  const text = raw.replace(/\r\n?/g, "\n");
  return decode(dropsLayout ? text.slice(...spanInsideLayout(text)) : text, report);
}

export function decodeAttribute(raw: string, report: Report): string {
  return NEEDS_CARE.test(raw) ? decode(raw.replace(/\r\n|[\t\r\n]/g, " "), report) : raw;
}

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? `&#${character.charCodeAt(0)};`;
}

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>]/g, escapeCharacter);
}

/** Line breaks at either end become references, so that they are not read back as indentation. */
export function escapeContent(text: string): string {
  if (!NEEDS_CARE.test(text)) return text;
  const [start, end] = spanInsideLayout(text);
  const edge = (blanks: string): string => blanks.replace(/\s/g, escapeCharacter);
  return (
    edge(text.slice(0, start)) + text.slice(start, end).replace(/[&<>\r]/g, escapeCharacter) + edge(text.slice(end))
  );
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\r\n]/g, escapeCharacter);
}
