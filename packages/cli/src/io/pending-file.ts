import {
  accessSync,
  closeSync,
  constants,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { asFailure, Failure } from "../failure";
import { clearProgress } from "../terminal/progress";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const unfinished = new Set<string>();
let holders = 0;

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

/** Dies of the signal itself, which needs no worker's consent and tells a shell loop to stop too. */
function interrupt(signal: NodeJS.Signals): void {
  clearProgress();
  removeUnfinished();
  watchSignals("off");
  process.kill(process.pid, signal);
}

/** A handler has to wait for synchronous work, so there is one only while there is something to remove. */
function watchSignals(state: "on" | "off"): void {
  for (const signal of SIGNALS) process[state](signal, interrupt);
  process[state]("exit", removeUnfinished);
}

/**
 * Handles signals until the returned function is called. A signal that still waits when its handler goes is lost, so
 * work on many files keeps the handlers from the first file to the last.
 */
export function holdSignals(): () => void {
  if (holders++ === 0) watchSignals("on");
  return () => {
    if (--holders === 0) watchSignals("off");
  };
}

export function temporaryPath(folder: string): string {
  return join(folder, `.geoferry-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** What is at an output path. Refuses a folder, and a file unless it may be replaced. */
export function checkTarget(path: string, mayReplace: boolean): Stats | undefined {
  let existing: Stats | undefined;
  try {
    existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isFile() && mayReplace) accessSync(path, constants.W_OK);
  } catch (error) {
    throw asFailure(error, `write ${path}`);
  }
  if (existing?.isDirectory()) throw new Failure(`cannot write ${path}: it is a folder`);
  if (existing?.isFile() && !mayReplace) throw new Failure(`${path} exists; add --force to replace it`);
  return existing;
}

/** An output under a temporary name. No failure or signal leaves it behind. */
export class PendingFile {
  readonly temporary: string;
  readonly #target: string;
  readonly #mayReplace: boolean;
  readonly #release: () => void;

  /** `folder` holds the temporary file if the target's own folder does not exist yet. */
  constructor(path: string, mayReplace: boolean, folder?: string) {
    const existing = checkTarget(path, mayReplace);
    if (existing && !existing.isFile()) throw new Failure(`cannot write ${path}: it is not a regular file`);
    this.#target = existing ? realpathSync(path) : path;
    this.#mayReplace = mayReplace;
    this.temporary = temporaryPath(existing || !folder ? dirname(this.#target) : folder);
    this.#release = holdSignals();
    unfinished.add(this.temporary);
    try {
      closeSync(openSync(this.temporary, "wx", existing?.mode));
    } catch (error) {
      this.#forget();
      throw error;
    }
  }

  commit(): void {
    // Another program may have made the file meanwhile.
    checkTarget(this.#target, this.#mayReplace);
    renameSync(this.temporary, this.#target);
  }

  /** Always the last call, committed or not. */
  dispose(): void {
    rmSync(this.temporary, { force: true });
    this.#forget();
  }

  #forget(): void {
    unfinished.delete(this.temporary);
    this.#release();
  }
}
