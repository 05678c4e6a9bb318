import { statSync } from "node:fs";
import { asFailure, errorCode, Failure } from "../failure";
import { createProgress } from "../terminal/progress";
import { FileReader } from "./file-reader";

export const MAX_WHOLE_BYTES = 500 * 1024 * 1024;

/** A file or standard input, unpacked if it is gzip. It can be read once. */
export interface Input {
  /** As messages call it. */
  name: string;
  /** The first bytes, which tell the format. They stay in `chunks`. */
  peek(length: number): Promise<Uint8Array>;
  chunks: AsyncIterable<Uint8Array>;
  /** Set where the chunks come straight from a file. */
  file?: FileReader;
}

async function* readStandardInput(): AsyncGenerator<Uint8Array> {
  const showProgress = createProgress("<stdin>");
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

function buffered(source: AsyncGenerator<Uint8Array>, name: string): Input {
  const fail = (error: unknown): never => {
    throw asFailure(error, `read ${name}`);
  };
  const held: Uint8Array[] = [];
  let heldBytes = 0;
  async function peek(length: number): Promise<Uint8Array> {
    while (heldBytes < length) {
      const next = await source.next().catch(fail);
      if (next.done) break;
      held.push(next.value);
      heldBytes += next.value.length;
    }
    return Buffer.concat(held, Math.min(length, heldBytes));
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      for (let chunk = held.shift(); chunk; chunk = held.shift()) yield chunk;
      yield* source;
    } catch (error) {
      fail(error);
    } finally {
      await source.return(undefined);
    }
  }
  return { name, peek, chunks: chunks() };
}

export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    // Whoever opens it will say why.
    return false;
  }
}

export function inputName(path: string): string {
  return path === "-" ? "<stdin>" : path;
}

export async function openInput(path: string): Promise<Input> {
  const name = inputName(path);
  const file = path === "-" ? undefined : new FileReader(path, MAX_WHOLE_BYTES);
  const input = buffered(file?.chunks() ?? readStandardInput(), name);
  const [first, second] = await input.peek(2);
  return first === 0x1f && second === 0x8b ? buffered(gunzip(input.chunks, name), name) : { ...input, file };
}

/** The same input, refused once it is longer than what may be held in memory. */
export function limited(input: Input): Input {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let length = 0;
    for await (const chunk of input.chunks) {
      length += chunk.length;
      if (length > MAX_WHOLE_BYTES) {
        throw new Failure(`${input.name} is larger than the limit of 500 MB for work on a whole file; split it`);
      }
      yield chunk;
    }
  }
  return { ...input, chunks: chunks() };
}

/** For a consumer that is done with each chunk when it asks for the next. */
export function lentChunks({ file, chunks }: Input): AsyncIterable<Uint8Array> {
  if (file) file.use = "drops-each";
  return chunks;
}

/** For the work that cannot be streamed. */
export async function readWhole(input: Input): Promise<Uint8Array> {
  if (input.file) input.file.use = "keeps-all";
  const all: Uint8Array[] = [];
  for await (const chunk of limited(input).chunks) all.push(chunk);
  return all.length === 1 ? (all[0] as Uint8Array) : (input.file?.whole ?? Buffer.concat(all));
}
