/** Quick work shows nothing. */
const DELAY_MS = 400;
const INTERVAL_MS = 100;
const BAR_WIDTH = 24;

let isShown = false;
let isAllowed = true;

export function hideProgress(): void {
  isAllowed = false;
}

export function clearProgress(): void {
  if (isShown) process.stderr.write("\r\x1b[K");
  isShown = false;
}

/** Gives a function to call with the work done so far. Without a total it shows megabytes instead of a bar. */
export function createProgress(label: string, total?: number): (done: number) => void {
  let due = Date.now() + DELAY_MS;
  return (done) => {
    const now = Date.now();
    if (now < due || !isAllowed || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    due = now + INTERVAL_MS;
    const share = total ? Math.min(1, done / total) : undefined;
    const state =
      share === undefined
        ? `${Math.round(done / 1e6)} MB`
        : `${"█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░")} ${Math.floor(share * 100)}%`;
    // Wide letters take two columns, and a line that wraps cannot be cleared.
    const room = ((process.stderr.columns || 80) - state.length - 2) / (/[\u1100-\uffff]/.test(label) ? 2 : 1);
    process.stderr.write(`\r${state} ${label.slice(0, Math.max(0, room))}\x1b[K`);
    isShown = true;
  };
}
