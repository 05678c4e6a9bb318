import type { Issue } from "@geoferry/core";

export type Path = (string | number)[];

export const DEFAULT_MAX_ISSUES = 100;

/** Where the rules write what they find. It holds the path of the walk and caps the count of issues. */
export class Findings {
  /** The way to the value in hand. A rule pushes a step before it descends, and pops it after. */
  readonly path: Path = [];
  /** The codes of the warnings that the value in hand does not get. */
  excused: string[] = [];
  errorCount = 0;
  private warningCount = 0;
  private readonly kept: Issue[] = [];

  constructor(
    /** Rules skip the work that only a warning needs when this is off. */
    readonly wantsWarnings: boolean,
    private readonly maxIssues: number = DEFAULT_MAX_ISSUES,
  ) {}

  error(code: string, message: string, ...steps: Path): void {
    this.add({ severity: "error", code, message, path: [...this.path, ...steps] });
  }

  warn(code: string, message: string, ...steps: Path): void {
    if (!this.wantsWarnings || this.excused.includes(code)) return;
    this.add({ severity: "warning", code, message, path: [...this.path, ...steps] });
  }

  add(issue: Issue): void {
    const count = issue.severity === "error" ? ++this.errorCount : ++this.warningCount;
    if (count <= this.maxIssues) this.kept.push(issue);
  }

  /** The issues in the order found. Warnings give way to errors, so that the cap never hides the verdict. */
  list(): Issue[] {
    const shownErrors = Math.min(this.errorCount, this.maxIssues);
    const shownWarnings = Math.min(this.warningCount, this.maxIssues - shownErrors);
    let room = shownWarnings;
    const issues = this.kept.filter((issue) => issue.severity === "error" || room-- > 0);
    const errors = this.errorCount - shownErrors;
    const warnings = this.warningCount - shownWarnings;
    if (errors + warnings === 0) return issues;
    const message = `The list is capped at ${this.maxIssues}. Left out: ${errors} of the errors and ${warnings} of the warnings.`;
    return [...issues, { severity: errors > 0 ? "error" : "warning", code: "too-many-issues", message, path: [] }];
  }
}

export type Rule<Value = unknown> = (value: Value, findings: Findings) => unknown;

/** The errors that one rule finds, with paths that start at the value. */
export function errorsOf<Value>(rule: Rule<Value>, value: Value): Issue[] {
  const findings = new Findings(false);
  rule(value, findings);
  return findings.errorCount === 0 ? [] : findings.list();
}
