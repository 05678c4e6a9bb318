import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { promisify } from "node:util";
import { docs, root } from "./pages";

export const site = join(docs, "dist");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** With `--only`, turbo leaves the packages alone: other tests are using what they built. */
export async function buildSite() {
  const PATH = join(root, "node_modules/.bin") + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, TURBO_TELEMETRY_DISABLED: "1", NODE_ENV: "production", DOCS_BASE: undefined };
  const words = ["run", "build", "--filter=@geoferry/docs", "--only"];
  await promisify(execFile)("turbo", words, { cwd: root, env, shell: process.platform === "win32" }).catch((error) => {
    throw new Error(`The site does not build:\n${error.stdout}${error.stderr}`);
  });
}

/** Serves the built site on loopback. */
export async function serveSite() {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://site").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join(site, path)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
