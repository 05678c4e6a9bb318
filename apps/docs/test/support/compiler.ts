import { join } from "node:path";
import ts from "typescript";
import { docs } from "./pages";

/** Compiler options, given as in a tsconfig.json, with Node's types. */
export function compilerOptions(json) {
  const withNode = { ...json, types: ["node"], typeRoots: [join(docs, "node_modules/@types")] };
  return ts.convertCompilerOptionsFromJson(withNode, docs).options;
}
