import { USUAL_PREFIXES } from "../model/namespaces";
import { quote, type Report } from "../report";
import { cutElement, MAX_DEPTH } from "./cut-element";
import type { XmlNode } from "./element";
import { OUTER_SCOPE, parseElement } from "./parse";

function parseOrExplain(xml: unknown): XmlNode[] | string {
  if (typeof xml !== "string") return "It is not a string.";
  const text = `<kept>${xml}</kept>`;
  const cut = cutElement(text, 0, true);
  if (cut === "too-deep") return `It nests deeper than ${MAX_DEPTH}.`;
  if (!cut || cut.end < text.length) return "Its tags do not match.";
  if (cut.faults[0]) return "Its tags are broken or do not match.";

  let fault: string | undefined;
  const { element } = parseElement(cut.xml, OUTER_SCOPE, {
    report(): void {
      fault ??= "It has a bare &, an unknown entity or a control character.";
    },
    resolveUndeclared(prefix: string): string {
      if (!USUAL_PREFIXES.has(prefix)) fault ??= `Its prefix "${prefix}" is not declared.`;
      return USUAL_PREFIXES.get(prefix) ?? "";
    },
  });
  return fault ?? element.children;
}

/** Kept XML may have been edited since it was read, so all of it is checked before it is used. */
export function parseFragment(xml: unknown, label: string, report: Report): XmlNode[] {
  if (xml === undefined || xml === null || xml === "") return [];
  const result = parseOrExplain(xml);
  if (typeof result !== "string") return result;
  report("error", "invalid-kept-xml", `${label} is not well-formed XML and is left out: ${quote(xml)}. ${result}`);
  return [];
}
