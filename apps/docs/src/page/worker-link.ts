import { type Remote, wrap } from "comlink";
import type { Workbench } from "../worker/workbench";

/** The way to the worker, which starts with the first call. */
export class WorkerLink {
  #running?: { worker: Worker; workbench: Remote<Workbench>; failure: Promise<never> };

  /** Fails if the worker does. Never settles if it is stopped. */
  call<Value>(work: (workbench: Remote<Workbench>) => Promise<Value>): Promise<Value> {
    if (!this.#running) {
      const worker = new Worker(new URL("../worker/worker.ts", import.meta.url), { type: "module" });
      const failure = new Promise<never>((_, reject) => {
        worker.addEventListener("error", () => {
          this.stop();
          reject(new Error("The playground's worker did not load, or has stopped."));
        });
      });
      this.#running = { worker, workbench: wrap<Workbench>(worker), failure };
    }
    return Promise.race([work(this.#running.workbench), this.#running.failure]);
  }

  stop(): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
  }
}
