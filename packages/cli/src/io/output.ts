import { rmSync, type Stats, statSync } from "node:fs";
import { type FileHandle, open, realpath, rename } from "node:fs/promises";
import { constants } from "node:os";
import { basename, dirname, join } from "node:path";
import { asFailure, errorCode, Failure } from "../failure";
import { clearProgress } from "../terminal/progress";

export type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function statOutput(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw asFailure(error, `write ${path}`);
  }
}

async function writeAll(file: FileHandle, chunks: Chunks, path: string): Promise<void> {
  const write = async (chunk: string | Uint8Array): Promise<void> => {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    for (let done = 0; done < bytes.length; ) done += (await file.write(bytes, done)).bytesWritten;
  };
  // One write runs while the next chunk is made. Its failure waits here, so that it is never unhandled.
  let pending: Promise<unknown> = Promise.resolve();
  const settle = async (): Promise<void> => {
    const error = await pending;
    if (error) throw asFailure(error, `write ${path}`);
  };
  try {
    for await (const chunk of chunks) {
      await settle();
      pending = write(chunk).catch((error: unknown) => error);
    }
    await settle();
  } finally {
    await pending;
    await file.close();
  }
}

async function writeStandardOutput(chunks: Chunks): Promise<void> {
  const { stdout } = process;
  // The callback below gets the error too.
  stdout.on("error", () => {});
  for await (const chunk of chunks) {
    if (stdout.isTTY) clearProgress();
    const error = await new Promise((resolve) => stdout.write(chunk, resolve));
    // The reader has all it wants, as with `| head`.
    if (errorCode(error) === "EPIPE") return;
    if (error) throw asFailure(error, "write to standard output");
  }
}

/** Writes under a temporary name and renames, so that no failure or signal leaves half a file. */
async function replaceFile(path: string, existing: Stats | undefined, chunks: Chunks): Promise<void> {
  const target = existing ? await realpath(path) : path;
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 40)}.${Math.random().toString(36).slice(2)}.tmp`,
  );
  const interrupt = (signal: (typeof SIGNALS)[number]): never => {
    clearProgress();
    rmSync(temporary, { force: true });
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const file = await open(temporary, "wx", existing?.mode);
    try {
      await writeAll(file, chunks, path);
      await rename(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Without a path, or with `-`, the chunks go to standard output. They are not touched unless they can be written. */
export async function writeOutput(path: string | undefined, chunks: Chunks, mayReplace: boolean): Promise<void> {
  if (path === undefined || path === "-") return writeStandardOutput(chunks);
  const existing = statOutput(path);
  if (existing?.isFile() && !mayReplace) throw new Failure(`${path} exists; add --force to replace it`);
  try {
    // A device or a named pipe must not be replaced by a file.
    if (existing && !existing.isFile()) await writeAll(await open(path, "w"), chunks, path);
    else await replaceFile(path, existing, chunks);
  } catch (error) {
    throw asFailure(error, `write ${path}`);
  }
}
