import { resolve } from "node:path";
import type { Feature } from "geojson";
import { EXIT, Failure } from "../failure";
import { createContext, type Format, type FormatContext } from "../formats/format";
import { counterpartOf, extensionOf, findFormat, requestedFormat } from "../formats/table";
import type { Chunk } from "../io/chunks";
import { inputName } from "../io/input";
import { outputPath } from "../io/output";
import { findFiles } from "../io/walk";
import { type Collection, collectionOf } from "../model/collection";
import { splitMetadataFeatures } from "../model/metadata-forms";
import { attempt, IssueLog } from "../terminal/issue-log";
import { counted, printSummary } from "../terminal/print";
import { printOutcome } from "../terminal/print-issues";
import { createProgress } from "../terminal/progress";
import { written } from "./convert-one";
import { deliver, type OutputOptions } from "./deliver";
import { MergedMarkers } from "./merged-markers";
import { MergedMembers } from "./merged-members";
import { checkDegrees, openSource, readSourceParts } from "./source";

class Merge {
  mergedCount = 0;
  failedCount = 0;
  #issueCount = 0;
  readonly #paths: string[];
  readonly #to: Format;
  readonly #options: OutputOptions;

  constructor(paths: string[], to: Format, options: OutputOptions) {
    this.#paths = paths;
    this.#to = to;
    this.#options = options;
  }

  async *chunks(context: FormatContext): AsyncGenerator<Chunk> {
    const parts = this.#parts(context);
    const { writeParts } = await this.#to.load();
    if (writeParts) return yield* writeParts(parts, context);
    const batches: Feature[][] = [];
    let last = collectionOf([]);
    for await (last of parts) batches.push(last.features);
    yield* written({ ...last, features: batches.flat() }, this.#to, context);
  }

  /** The features of each input, and last the members of all. Lines of GeoJSON keep each input's metadata. */
  async *#parts(context: FormatContext): AsyncGenerator<Collection> {
    const members = new MergedMembers();
    const markers = new MergedMarkers();
    const keepsFeatures = this.#options.metadata === "feature" && this.#to.name === "geojson";
    const showProgress = createProgress(`of ${counted(this.#paths.length, "file")}`, this.#paths.length);
    for (const [i, path] of this.#paths.entries()) {
      for await (const part of this.#read(path)) {
        if (this.#to.name === "ndjson") yield part;
        else {
          const adopted = markers.adopt(part);
          for (const piece of keepsFeatures ? [adopted] : splitMetadataFeatures(adopted)) {
            members.add(piece, inputName(path));
            yield collectionOf(piece.features);
          }
        }
      }
      showProgress(i + 1);
    }
    if (this.mergedCount === 0) throw new Failure("nothing is written, because no input could be read");
    if (context.strict && this.#issueCount + this.failedCount > 0)
      throw new Failure("nothing is written, because --strict allows no issue");
    yield collectionOf([], members.finish(context.onIssue));
  }

  /** A failure ends this input only. */
  async *#read(path: string): AsyncGenerator<Collection> {
    const log = new IssueLog();
    const context = createContext(this.#options, log);
    let finish = async (): Promise<void> => {};
    try {
      for await (const part of readSourceParts(await openSource(path, context), context)) {
        checkDegrees(part, inputName(path), this.#to);
        yield part;
      }
    } catch (error) {
      finish = () => Promise.reject(error);
    }
    if (printOutcome(await attempt(inputName(path), finish, log)) === EXIT.success) this.mergedCount++;
    else this.failedCount++;
    this.#issueCount += log.count;
  }
}

/** Joins the features of all inputs, in their order, in one output. */
export async function merge(inputs: string[], options: OutputOptions): Promise<number> {
  const found = findFiles(inputs, options);
  const output = outputPath(options);
  // An earlier result in an input folder would come out twice. One that is named is meant.
  const paths = found.files
    .map(({ path }) => path)
    .filter((path) => output === undefined || inputs.includes(path) || resolve(path) !== resolve(output));
  const isAllGpx = paths.every((path) => (options.from ?? extensionOf(path).slice(1)) === "gpx");
  const to = requestedFormat(options) ?? counterpartOf(isAllGpx ? findFormat("gpx") : undefined);
  const job = new Merge(paths, to, options);
  const exitCode = await deliver(output ?? "<stdout>", options, (context) => job.chunks(context), {
    isSlowBetweenChunks: true,
  });
  if (exitCode !== EXIT.success) return exitCode;
  const failedCount = found.failedCount + job.failedCount;
  printSummary(
    `Merged ${counted(job.mergedCount, "file")}${failedCount > 0 ? `; ${failedCount} failed` : ""}.`,
    failedCount === 0,
  );
  return failedCount > 0 ? EXIT.badData : EXIT.success;
}
