import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Format } from "../formats/format";
import { counterpartOf, extensionOf, findFormat, requestedFormat } from "../formats/table";
import type { FoundFile } from "../io/walk";

export interface Job {
  path: string;
  output: string;
  to: Format["name"];
}

export interface PlanOptions {
  outDir: string;
  to?: string;
  from?: string;
  skipExisting?: boolean;
}

export interface Plan {
  jobs: Job[];
  skippedCount: number;
  /** Inputs that are not converted because their output would replace something, and why. */
  refusals: { count: number; message: string }[];
}

/** Names are known before any file is opened, so without `--to` the input's extension decides. */
function jobFor({ path, relativePath }: FoundFile, { outDir, to, from }: PlanOptions): Job {
  const given = extensionOf(path);
  const format = requestedFormat({ to }) ?? counterpartOf(findFormat(from ?? given.slice(1)));
  const extension = format.extensions.find((one) => one === `.${to}`) ?? format.extensions[0];
  const name = relativePath.replace(/\.gz$/i, "");
  const stem = given && /^\.[a-z]/.test(given) ? name.slice(0, -given.length) : name;
  return { path, output: join(outDir, stem + extension), to: format.name };
}

/** The usual file systems of macOS and Windows do not tell these apart. */
function identityOf(path: string): string {
  return process.platform === "linux" ? resolve(path) : resolve(path).normalize().toLowerCase();
}

export function planJobs(files: FoundFile[], options: PlanOptions): Plan {
  const byOutput = new Map<string, Job[]>();
  for (const file of files) {
    const job = jobFor(file, options);
    const rivals = byOutput.get(identityOf(job.output));
    if (rivals) rivals.push(job);
    else byOutput.set(identityOf(job.output), [job]);
  }
  const inputs = new Set(files.map(({ path }) => identityOf(path)));
  const plan: Plan = { jobs: [], skippedCount: 0, refusals: [] };
  for (const [output, jobs] of byOutput) {
    const job = jobs[0] as Job;
    // When a run is resumed in its own folder, the results so far are found as inputs.
    const others = jobs.filter(({ path }) => identityOf(path) !== output);
    if (options.skipExisting && others.length <= 1 && existsSync(job.output)) plan.skippedCount++;
    else if (jobs.length > 1) {
      const message = `${jobs.map(({ path }) => path).join(" and ")} would get the same output, ${job.output}; rename one`;
      plan.refusals.push({ count: jobs.length, message });
    } else if (others.length > 0 && inputs.has(output)) {
      plan.refusals.push({ count: 1, message: `the output of ${job.path} would replace the input ${job.output}` });
    } else plan.jobs.push(job);
  }
  return plan;
}
