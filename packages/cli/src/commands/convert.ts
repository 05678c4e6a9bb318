import { wrongUsage } from "../failure";
import { requestedFormat } from "../formats/table";
import { inputName, isFolder } from "../io/input";
import { converted } from "../pipeline/convert-one";
import { deliver, type OutputOptions } from "../pipeline/deliver";

export interface ConvertOptions extends OutputOptions {
  outDir?: string;
  skipExisting?: boolean;
  jobs?: number;
}

export async function convert(inputs: string[], options: ConvertOptions): Promise<number> {
  const { outDir } = options;
  if (outDir !== undefined) return (await import("../batch/convert-many")).convertMany(inputs, { ...options, outDir });
  if (options.skipExisting) throw wrongUsage("--skip-existing needs --out-dir");
  const [path = "-"] = inputs;
  if (inputs.length === 1 && !isFolder(path)) {
    return deliver(inputName(path), options, (context) => converted(path, requestedFormat(options), context));
  }
  // More likely a forgotten -o than a wish to see everything on the screen.
  if (options.output === undefined && (options.to === undefined || process.stdout.isTTY)) {
    throw wrongUsage("say where several inputs go: -o FILE merges them, and --out-dir FOLDER makes a file of each");
  }
  return (await import("../pipeline/merge")).merge(inputs, options);
}
