import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname } from "node:path";
import { asFailure, EXIT, wrongUsage } from "../failure";
import type { FormatOptions } from "../formats/format";
import { holdSignals, PendingFile } from "../io/pending-file";
import { findFiles } from "../io/walk";
import { attempt, type Outcome } from "../terminal/issue-log";
import { counted, printFailure, printSummary } from "../terminal/print";
import { printOutcome } from "../terminal/print-issues";
import { createProgress } from "../terminal/progress";
import { type Job, type PlanOptions, planJobs } from "./plan";
import { WorkerSlot } from "./worker-slot";

export interface BatchOptions extends FormatOptions, PlanOptions {
  force?: boolean;
  jobs?: number;
}

const PROGRESS_INTERVAL_MS = 50;

function makeOutDir(outDir: string): void {
  try {
    mkdirSync(outDir, { recursive: true });
    accessSync(outDir, constants.W_OK);
  } catch (error) {
    throw asFailure(error, `write to ${outDir}`);
  }
}

/** A file that fails leaves no empty folder. */
function nearestFolder(path: string): string {
  return existsSync(dirname(path)) ? dirname(path) : nearestFolder(dirname(path));
}

async function runJob(job: Job, slot: WorkerSlot, options: BatchOptions): Promise<Outcome> {
  let answer: Outcome | undefined;
  const own = await attempt(job.path, async () => {
    let file: PendingFile | undefined;
    try {
      file = new PendingFile(job.output, options.force === true, nearestFolder(job.output));
      answer = await slot.run({ ...job, temporary: file.temporary, options });
      if (answer.hasFailed) return;
      mkdirSync(dirname(job.output), { recursive: true });
      file.commit();
    } catch (error) {
      throw asFailure(error, `write ${job.output}`);
    } finally {
      file?.dispose();
    }
  });
  return answer && !own.hasFailed ? answer : own;
}

/** Gives how many were converted, and how many of those had issues. */
async function runJobs(jobs: Job[], options: BatchOptions): Promise<[converted: number, withIssues: number]> {
  const showProgress = createProgress(`of ${counted(jobs.length, "file")}`, jobs.length);
  const queue = jobs.values();
  let [doneCount, convertedCount, issueCount] = [0, 0, 0];
  const work = async (): Promise<void> => {
    const slot = new WorkerSlot();
    for (const job of queue) {
      const outcome = await runJob(job, slot, options);
      printOutcome(outcome);
      if (!outcome.hasFailed) convertedCount++;
      if (!outcome.hasFailed && outcome.issues.length > 0) issueCount++;
      doneCount++;
    }
    await slot.close();
  };
  const release = holdSignals();
  // By the clock, so that the bar is there while long files are under way.
  const timer = setInterval(() => showProgress(doneCount), PROGRESS_INTERVAL_MS);
  await Promise.all(Array.from({ length: Math.min(options.jobs ?? availableParallelism(), jobs.length) }, work));
  clearInterval(timer);
  release();
  return [convertedCount, issueCount];
}

/** Converts each input to a file of its own, on all cores. */
export async function convertMany(inputs: string[], options: BatchOptions): Promise<number> {
  if (inputs.includes("-")) throw wrongUsage("standard input has no name to use in --out-dir; write it with -o");
  const found = findFiles(inputs, options);
  const { jobs, skippedCount, refusals } = planJobs(found.files, options);
  if (jobs.length > 0) makeOutDir(options.outDir);
  for (const { message } of refusals) printFailure(message);
  const [convertedCount, issueCount] = await runJobs(jobs, options);
  const failedCount = refusals.reduce(
    (sum, { count }) => sum + count,
    found.failedCount + jobs.length - convertedCount,
  );
  const clauses = [
    `Converted ${counted(convertedCount, "file")} to ${options.outDir}${issueCount > 0 ? `, ${issueCount} with issues` : ""}`,
    skippedCount > 0 && `skipped ${skippedCount} already there`,
    found.ignoredCount > 0 && `ignored ${found.ignoredCount} of other kinds`,
    failedCount > 0 && `${failedCount} failed`,
  ];
  printSummary(`${clauses.filter(Boolean).join("; ")}.`, failedCount === 0);
  return failedCount > 0 ? EXIT.badData : EXIT.success;
}
