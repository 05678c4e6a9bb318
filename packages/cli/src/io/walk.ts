import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { asFailure, type Failure, wrongUsage } from "../failure";
import { extensionOf, inputExtensions } from "../formats/table";
import { printFailure, printWarning } from "../terminal/print";
import { isFolder } from "./input";

export interface FoundFile {
  path: string;
  /** Below the folder that was given, or the bare name of a file that was given. */
  relativePath: string;
}

export interface Found {
  files: FoundFile[];
  /** Folders that could not be listed or hold nothing to read. Each has been named. */
  failedCount: number;
  /** Files in folders whose extension is that of no format. */
  ignoredCount: number;
}

export interface WalkOptions {
  from?: string;
  /** Its files are results, not inputs. */
  outDir?: string;
}

class Walk {
  readonly found: Found = { files: [], failedCount: 0, ignoredCount: 0 };
  readonly extensions: string[];
  fitCount = 0;
  readonly #outDir: string | undefined;

  constructor({ from, outDir }: WalkOptions) {
    this.extensions = inputExtensions(from);
    this.#outDir = outDir !== undefined && isFolder(outDir) ? realpathSync(outDir) : undefined;
  }

  fail(message: string): void {
    printFailure(message);
    this.found.failedCount++;
  }

  /** `ancestors` holds real paths, so that a link back up is not followed. */
  enter(folder: string, relativePath: string, ancestors: string[]): void {
    let entries: Dirent[];
    let real: string;
    try {
      real = realpathSync(folder);
      if (ancestors.includes(real) || (real === this.#outDir && ancestors.length > 0)) return;
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      this.fail((asFailure(error, `read ${folder}`) as Failure).message);
      return;
    }
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith(".")) continue;
      const file = { path: join(folder, entry.name), relativePath: join(relativePath, entry.name) };
      const extension = extensionOf(entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(file.path))) {
        this.enter(file.path, file.relativePath, [...ancestors, real]);
      } else if (this.extensions.includes(extension) && (entry.isFile() || entry.isSymbolicLink())) {
        this.found.files.push(file);
      } else {
        this.found.ignoredCount++;
        if (extension === ".fit") this.fitCount++;
      }
    }
  }
}

/** Each file once: those that are named, and those in the named folders, at any depth and in the order of names. */
export function findFiles(paths: string[], options: WalkOptions): Found {
  if (paths.filter((path) => path === "-").length > 1) throw wrongUsage("standard input (-) can be read only once");
  const walk = new Walk(options);
  const { found } = walk;
  for (const path of paths) {
    const before = found.files.length + found.failedCount;
    if (isFolder(path)) walk.enter(path, "", []);
    else found.files.push({ path, relativePath: basename(path) });
    if (found.files.length + found.failedCount > before) continue;
    walk.fail(`${path} holds no file that ends in ${walk.extensions.join(", ")}`);
  }
  // These are activities too, which the user would miss.
  if (walk.fitCount > 0) printWarning(`FIT files cannot be read, and are left out: ${walk.fitCount}`);
  const seen = new Set<string>();
  found.files = found.files.filter(({ path }) => seen.size < seen.add(resolve(path)).size);
  return found;
}
