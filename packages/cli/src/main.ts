export { run } from "./program";

/** Makes this thread a worker that converts the files it is sent. */
export async function serve(): Promise<void> {
  await import("./batch/serve");
}
