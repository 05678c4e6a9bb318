// Each ```ts block of the manual and the READMEs is a module of its own, in a copy of examples/.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { compilerOptions } from "./support/compiler";
import { docs, packages, pages, root } from "./support/pages";

const FENCE = /^([ \t]*)(`{3,}|~{3,})[ \t]*(\w*).*\n([\s\S]*?)^[ \t]*\2[ \t]*$/gm;

function samplesIn(file) {
  const text = readFileSync(join(root, file), "utf8");
  return [...text.matchAll(FENCE)]
    .filter(([, , , language]) => language === "ts" || language === "typescript")
    .map(({ 1: indent, 4: code, index }) => ({
      file,
      line: text.slice(0, index).split("\n").length,
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
    }));
}

const samples = [
  ...pages.map((page) => `apps/docs/${page}`),
  ...packages.map((name) => `packages/${name}/README.md`),
  "README.md",
  "CONTRIBUTING.md",
]
  .filter((file) => existsSync(join(root, file)))
  .flatMap(samplesIn);

const scratch = mkdtempSync(join(tmpdir(), "geoferry-samples-"));
const sourceOf = (index) => join(scratch, String(index), "sample.mts");
let program = null;

beforeAll(() => {
  symlinkSync(join(docs, "node_modules"), join(scratch, "node_modules"), "junction");
  samples.forEach(({ code }, index) => {
    cpSync(join(root, "examples"), join(scratch, String(index)), { recursive: true });
    writeFileSync(sourceOf(index), code);
  });
  program = ts.createProgram(
    samples.map((_, index) => sourceOf(index)),
    compilerOptions({
      strict: true,
      module: "NodeNext",
      target: "ES2023",
      skipLibCheck: true,
      verbatimModuleSyntax: true,
    }),
  );
});

afterAll(() => rmSync(scratch, { recursive: true }));

test("the samples are found", () => {
  expect(samples.map(({ file }) => file)).toEqual(
    expect.arrayContaining(["apps/docs/index.md", "packages/schemas/README.md"]),
  );
});

test.concurrent.each(samples.map(({ file, line }, index) => [`${file}:${line}`, index]))(
  "%s compiles and runs",
  async (_, index) => {
    const source = program.getSourceFile(sourceOf(index));
    const faults = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    const lineOf = (start) => samples[index].line + source.getLineAndCharacterOfPosition(start).line + 1;
    expect(
      faults.map(({ start, messageText }) => `${lineOf(start)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`),
    ).toEqual([]);

    program.emit(source);
    const running = promisify(execFile)(process.execPath, ["sample.mjs"], { cwd: join(scratch, String(index)) });
    running.child.stdin.end();
    await running;
  },
);
