import type { Path } from "../rules/findings";

/** Tells the caller of one change, at a path from the root of the input. */
export type ReportChange = (code: string, message: string, path: Path) => void;
