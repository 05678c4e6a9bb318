import { open } from "node:fs/promises";
import { asFailure, errorCode, Failure } from "../failure";
import { printable } from "../terminal/print";
import { createProgress } from "../terminal/progress";

const CHUNK_BYTES = 1 << 20;
const HEAD_BYTES = 4096;
const MAX_WHOLE_BYTES = 500 * 1024 * 1024;

/** A file or standard input, unpacked if it is gzip. It can be read once. */
export interface Input {
  /** As messages call it. */
  name: string;
  /** The first few kilobytes, which tell the format. */
  head: Uint8Array;
  chunks: AsyncIterable<Uint8Array>;
}

async function* readPath(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const showProgress = createProgress(printable(path), size);
    for (let done = 0; ; ) {
      const buffer = Buffer.allocUnsafe(
        size > 0 ? Math.min(Math.max(size - done, HEAD_BYTES), CHUNK_BYTES) : CHUNK_BYTES,
      );
      const { bytesRead } = await file.read(buffer);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
      done += bytesRead;
      showProgress(done);
    }
  } finally {
    await file.close();
  }
}

async function* readStandardInput(): AsyncGenerator<Uint8Array> {
  const showProgress = createProgress("read");
  let done = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    yield chunk;
    done += chunk.length;
    showProgress(done);
  }
}

async function* gunzip(chunks: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  const [{ createGunzip, constants }, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream")]);
  // With this flush, a cut-off archive gives what it holds, and the reader reports the missing end.
  const inflater = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 1 << 16 });
  try {
    yield* pipeline(chunks, inflater, () => {});
  } catch (error) {
    throw errorCode(error)?.startsWith("Z_") ? new Failure(`cannot read ${name}: its gzip data is damaged`) : error;
  }
}

async function peek(source: AsyncGenerator<Uint8Array>, name: string): Promise<Input> {
  const fail = (error: unknown): never => {
    throw asFailure(error, `read ${name}`);
  };
  const first: Uint8Array[] = [];
  for (let length = 0; length < HEAD_BYTES; ) {
    const next = await source.next().catch(fail);
    if (next.done) break;
    first.push(next.value);
    length += next.value.length;
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* first.splice(0);
      yield* source;
    } catch (error) {
      fail(error);
    } finally {
      await source.return(undefined);
    }
  }
  const length = first.reduce((sum, chunk) => sum + chunk.length, 0);
  return { name, head: Buffer.concat(first, Math.min(length, HEAD_BYTES)), chunks: chunks() };
}

export function inputName(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

export async function openInput(path: string): Promise<Input> {
  const name = inputName(path);
  const input = await peek(path === "-" ? readStandardInput() : readPath(path), name);
  return input.head[0] === 0x1f && input.head[1] === 0x8b ? peek(gunzip(input.chunks, name), name) : input;
}

/** For the formats that cannot be streamed. */
export async function readWhole({ name, chunks }: Input): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > MAX_WHOLE_BYTES) throw new Failure(`${name} is larger than the limit of 500 MB for this format`);
    all.push(chunk);
  }
  return all.length === 1 ? (all[0] as Uint8Array) : Buffer.concat(all);
}
