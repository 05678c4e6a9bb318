import type { Issue } from "@geoferry/core";
import { printError } from "./print";

/** One file can have a million issues of a kind; beyond this many kinds, further ones count as repeats of their code. */
const MAX_KINDS = 20;

function describePath(path: Issue["path"]): string {
  const steps = path?.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return steps ? ` (at ${steps.replace(/^\./, "")})` : "";
}

/** The issues of one input: the first of each kind, and how often it came. */
export class IssueLog {
  count = 0;
  errorCount = 0;
  readonly #file: string;
  readonly #kinds = new Map<string, { issue: Issue; repeats: number }>();

  constructor(file: string) {
    this.#file = file;
  }

  readonly add = (issue: Issue): void => {
    this.count++;
    if (issue.severity === "error") this.errorCount++;
    const code = `${issue.severity} ${issue.code}`;
    // Messages that differ only in their values are of one kind.
    const wording = issue.message.replace(/"(?:[^"\\]|\\.)*"|-?\d[\w.:+-]*/g, "");
    const key = this.#kinds.size < MAX_KINDS || this.#kinds.has(code + wording) ? code + wording : code;
    const kind = this.#kinds.get(key);
    if (kind) kind.repeats++;
    else this.#kinds.set(key, { issue, repeats: 0 });
  };

  /** `locate` may add lines to issues that have only a path. */
  print(locate: (issues: Issue[]) => Issue[] = (issues) => issues): void {
    const kinds = [...this.#kinds.values()];
    for (const [i, { severity, message, line, column, path }] of locate(kinds.map(({ issue }) => issue)).entries()) {
      const place = [this.#file, line, column].filter((part) => part !== undefined).join(":");
      const repeats = kinds[i]?.repeats ? ` (and ${kinds[i].repeats} more like it)` : "";
      printError(`${place}: ${severity}: ${message}${line === undefined ? describePath(path) : ""}${repeats}`);
    }
    this.#kinds.clear();
  }
}
