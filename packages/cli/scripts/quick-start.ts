// Each file and each built-in module that a small conversion loads costs a noticeable share of its time.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/**
 * esbuild makes a chunk for each set of entries that share a module, which would cut the code of every conversion into
 * a dozen files. If each lazy entry imports all of that code, it is one.
 */
export function oneSharedChunk(modules: string[]): Plugin {
  const imports = modules.map((path) => `import ${JSON.stringify(resolve(path))};`).join("");
  return {
    name: "one-shared-chunk",
    setup(build): void {
      build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
        kind === "dynamic-import" ? { path: relative(".", resolve(resolveDir, path)), namespace: "lazy" } : undefined,
      );
      build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
        contents: `${imports} export * from ${JSON.stringify(resolve(path))};`,
        resolveDir: process.cwd(),
      }));
    },
  };
}

/** Commander loads child_process at once, for a kind of subcommand that we do not have. */
export const lazyChildProcess: Plugin = {
  name: "lazy-child-process",
  setup(build): void {
    build.onLoad({ filter: /commander[\\/]lib[\\/]command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        "require('node:child_process')",
        "{ get spawn() { return require('node:child_process').spawn; } }",
      ),
    }));
  },
};

/**
 * To esbuild, whoever imports an index needs all that anybody takes from it, and a conversion would load the geodesics
 * of the operations. So each importer gets an index of its own, with only the lines that name what it imports.
 */
export function splitIndex(name: string, indexPath: string): Plugin {
  return {
    name: "split-index",
    setup(build): void {
      build.onResolve({ filter: new RegExp(`^${name}$`) }, ({ importer }) => ({
        path: relative(".", importer),
        namespace: "index",
      }));
      build.onLoad({ filter: /./, namespace: "index" }, ({ path }) => {
        const lists = readFileSync(path, "utf8").matchAll(new RegExp(`\\{([^{}]*)\\} from "${name}"`, "g"));
        const wanted = new Set([...lists].flatMap(([, list]) => list?.match(/\w+/g) ?? []));
        const isWanted = (line: string): boolean =>
          [...line.matchAll(/[{,]\s*(\w+)(?=\s*[,}])/g)].some(([, word]) => wanted.has(word as string));
        const contents = readFileSync(indexPath, "utf8").split(";").filter(isWanted).join(";");
        return { contents, loader: "ts", resolveDir: resolve(indexPath, "..") };
      });
    },
  };
}
