import type { Issue } from "../issue";
import { createPlacer } from "../text/places";
import { scanJson } from "./scan-json";

interface Container {
  path: (string | number)[];
  names?: Set<string>;
}

function quote(name: string): string {
  return JSON.stringify(name.length > 40 ? `${name.slice(0, 40)}…` : name).replace(/\p{C}/gu, "\ufffd");
}

/** Reports each member whose name its object already has: `JSON.parse` drops the earlier value without a word. */
export function reportDuplicateMembers(text: string, onIssue: (issue: Issue) => void): void {
  const placeOf = createPlacer(text);
  scanJson<Container>(text, { path: [] }, (parent, step, nameOffset, valueOffset) => {
    if (typeof step === "string") {
      parent.names ??= new Set();
      if (parent.names.has(step)) {
        const message = `The member ${quote(step)} is given twice, and only the last value is read. Remove one.`;
        const path = [...parent.path, step];
        onIssue({ severity: "warning", code: "duplicate-member", message, path, ...placeOf(nameOffset) });
      }
      parent.names.add(step);
    }
    return text[valueOffset] === "{" || text[valueOffset] === "[" ? { path: [...parent.path, step] } : undefined;
  });
}
