import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../..", import.meta.url));
export const docs = join(root, "apps/docs");
export const packages = readdirSync(join(root, "packages")).filter((name) =>
  existsSync(join(root, "packages", name, "package.json")),
);

const GENERATED = /^(?:\.|node_modules$|dist$|api$)/;

function markdownBelow(folder) {
  return readdirSync(join(docs, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name;
    if (entry.isDirectory()) return GENERATED.test(entry.name) ? [] : markdownBelow(`${path}/`);
    return path.endsWith(".md") ? [path] : [];
  });
}

/** The written pages of the manual, such as `guide/gpx.md`. */
export const pages = markdownBelow("");

export const readPage = (page) => readFileSync(join(docs, page), "utf8");
