// Leaflet takes a string for HTML, so whatever comes from a file is handed to it as an element.
import type { Fact, Marker, Popup } from "../model";

export function element(tag: string, className: string, ...content: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

function factValue({ text, href }: Fact): Node | string {
  return href ? Object.assign(element("a", "", text), { href, target: "_blank", rel: "noreferrer" }) : text;
}

export function isEmpty({ title, facts }: Popup): boolean {
  return title === "" && facts.length === 0;
}

export function popupElement({ title, facts }: Popup): HTMLElement {
  const rows = facts.flatMap((fact) => [element("dt", "", fact.label), element("dd", "", factValue(fact))]);
  return element("div", "pg-popup", element("div", "", title), element("dl", "pg-facts", ...rows));
}

/** As in GeoTool, the anchor is an offset from the bottom centre. */
export function markerElement({ text, color, iconSvg, hAnchor, vAnchor }: Marker): HTMLElement {
  const made = iconSvg
    ? element("span", "pg-icon", element("span", "pg-caption", text))
    : element("span", "pg-label", text);
  if (iconSvg) made.insertAdjacentHTML("afterbegin", iconSvg);
  made.style.color = color;
  made.style.transform = `translate(${-100 * (hAnchor + 0.5)}%, ${-100 * (vAnchor + 1)}%)`;
  return made;
}
