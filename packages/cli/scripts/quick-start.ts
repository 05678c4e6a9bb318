// Each file and each built-in module that a small conversion loads costs a noticeable share of its time.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** `@xmldom/xmldom` becomes `xmldom-xmldom`. */
export function fileNameOf(library: string): string {
  return library.replace("@", "").replace("/", "-");
}

/** Each of these libraries is a file of its own, which is read when a module that imports it first runs. */
export function separateFiles(libraries: string[]): Plugin {
  return {
    name: "separate-files",
    setup(build): void {
      build.onResolve({ filter: new RegExp(`^(${libraries.join("|")})$`) }, ({ kind, path }) =>
        kind === "entry-point" ? undefined : { path: `./${fileNameOf(path)}.js`, external: true },
      );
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
 * Every conversion needs a little of core, and few commands need its operations and their geodesics. A module that
 * imports only from the light folders gets them bundled; any other is left to the plugins that follow.
 */
export function lightPartOf(library: string, indexPath: string, folders: string[]): Plugin {
  const isLight = (statement: string): boolean => folders.some((folder) => statement.includes(`"./${folder}`));
  const contents = readFileSync(indexPath, "utf8").split(";").filter(isLight).join(";");
  const names = new Set(contents.match(/\w+/g));
  return {
    name: "light-part",
    setup(build): void {
      build.onResolve({ filter: new RegExp(`^${library}$`) }, ({ kind, importer }) => {
        if (kind !== "import-statement") return undefined;
        const lists = [...readFileSync(importer, "utf8").matchAll(new RegExp(`\\{([^{}]*)\\} from "${library}"`, "g"))];
        const wanted = lists.flatMap(([, list = ""]) => list.replace(/\b(?:type|as) \w+/g, "").match(/\w+/g) ?? []);
        return wanted.every((name) => names.has(name)) ? { path: library, namespace: "light" } : undefined;
      });
      build.onLoad({ filter: /./, namespace: "light" }, () => ({
        contents,
        loader: "ts",
        resolveDir: resolve(indexPath, ".."),
      }));
    },
  };
}

/** The bundle as the function that `loadMain` calls, in ASCII, which is read and held at a byte for each character. */
export function asAsciiFunction(bundle: string): string {
  const escaped = bundle.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `(function (module, require, __dirname) {${escaped}\n})`;
}
