import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { errorCode, Failure } from "../failure";
import type { Outcome } from "../terminal/issue-log";
import type { Task } from "./task";

/** One worker thread, started when it is needed and replaced if a file brings it down. */
export class WorkerSlot {
  #worker: Worker | undefined;

  async run(task: Task): Promise<Outcome> {
    // The build puts it beside the bundle.
    this.#worker ??= new Worker(join(__dirname, "worker.js"));
    try {
      this.#worker.postMessage(task);
      const [outcome] = await once(this.#worker, "message");
      return outcome;
    } catch (error) {
      this.#worker = undefined;
      const isOutOfMemory = errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY";
      throw new Failure(`cannot convert ${task.path}: ${isOutOfMemory ? "there is not enough memory" : String(error)}`);
    }
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}
