/** Quick work shows nothing. */
const DELAY_MS = 400;
const INTERVAL_MS = 100;
const BAR_WIDTH = 24;

let isShown = false;

export function clearProgress(): void {
  if (isShown) process.stderr.write("\r\x1b[K");
  isShown = false;
}

/** Gives a function to call with the work done so far. Without a total it shows megabytes instead of a bar. */
export function createProgress(label: string, total?: number): (done: number) => void {
  let due = performance.now() + DELAY_MS;
  return (done) => {
    const now = performance.now();
    if (now < due || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    due = now + INTERVAL_MS;
    const share = total ? Math.min(1, done / total) : undefined;
    const state =
      share === undefined
        ? `${Math.round(done / 1e6)} MB`
        : `${"█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░")} ${Math.floor(share * 100)}%`;
    process.stderr.write(`\r${`${state} ${label}`.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    isShown = true;
  };
}
