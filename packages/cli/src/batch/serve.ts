import { open } from "node:fs/promises";
import { parentPort } from "node:worker_threads";
import { asFailure } from "../failure";
import { createContext } from "../formats/format";
import { formatNamed } from "../formats/table";
import { writeChunks } from "../io/chunks";
import { converted } from "../pipeline/convert-one";
import { checked } from "../pipeline/deliver";
import { attempt, type IssueLog } from "../terminal/issue-log";
import { hideProgress } from "../terminal/progress";
import type { Task } from "./task";

async function convert({ path, output, to, temporary, options }: Task, log: IssueLog): Promise<void> {
  const context = createContext(options, log);
  try {
    await writeChunks(checked(converted(path, formatNamed(to), context), path, context), () => open(temporary, "r+"));
  } catch (error) {
    throw asFailure(error, `write ${output}`);
  }
}

hideProgress();
parentPort?.on("message", async (task: Task) => {
  parentPort?.postMessage(await attempt(task.path, (log) => convert(task, log)));
});
