import type { FormatOptions } from "../formats/format";
import type { Job } from "./plan";

/** What a worker is sent. It answers with an `Outcome`. */
export interface Task extends Job {
  /** The main thread makes, renames and removes this file, so that a worker cannot leave one behind. */
  temporary: string;
  options: FormatOptions;
}
