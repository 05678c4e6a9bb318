// The compiler is the judge here, on the declarations of the built package.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("operations return the type that they are given", () => {
  const program = ts.createProgram([fileURLToPath(new URL("fixtures/same-type.ts", import.meta.url))], {
    strict: true,
    types: [],
    lib: ["lib.es2023.d.ts"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  const faults = ts.getPreEmitDiagnostics(program);
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
