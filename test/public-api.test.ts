// Everything in api/ is supported for good. After adding to it on purpose: npm test -- public-api --update
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const declarations = readdirSync(inRoot("packages"))
  .flatMap((name) => readdirSync(inRoot(`packages/${name}/dist`)).map((file) => [name, file]))
  .filter(([, file]) => file.endsWith(".d.ts"));

test.each(declarations)("the types of %s/%s are as reported", async (name, file) => {
  const source = ts.createSourceFile(
    file,
    readFileSync(inRoot(`packages/${name}/dist/${file}`), "utf8"),
    ts.ScriptTarget.Latest,
  );
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const statements = source.statements.map((statement) =>
    printer.printNode(ts.EmitHint.Unspecified, statement, source),
  );
  // Sorted, and with an export a line, so that moving code changes nothing and a diff is readable.
  const lines = statements
    .map((text) => (text.startsWith("export {") ? text.replace(/(?<=[{,]) /g, "\n    ") : text))
    .sort();
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(
    inRoot(
      `api/${name}${file
        .replace(/^index/, "")
        .replace(/^\w/, "-$&")
        .replace(".d.ts", "")}.txt`,
    ),
  );
});

function usageOf(path) {
  const help = execFileSync(process.execPath, [inRoot("packages/cli/dist/bin.js"), ...path, "--help"], {
    encoding: "utf8",
  });
  const listed = (title) =>
    help
      .split("\n\n")
      .filter((part) => title.test(part))
      .flatMap((part) => part.match(/(?<=^ {2})\S+( \S+)*/gm) ?? []);
  const commands = listed(/^Commands:/)
    .map((line) => line.split(" ")[0])
    .filter((name) => name !== "help");
  const flags = listed(/^(?!Examples)[^\n]*:\n {2}-/).map((flag) => `  ${flag}\n`);
  return `${/^Usage: (.*)/.exec(help)[1]}\n${flags.join("")}${commands.map((name) => usageOf([...path, name])).join("")}`;
}

test("the commands and their options are as reported", async () => {
  await expect(usageOf([])).toMatchFileSnapshot(inRoot("api/cli.txt"));
});
