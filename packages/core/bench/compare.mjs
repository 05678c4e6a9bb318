/** The best time of each contestant in milliseconds, taking turns so that a busy moment hits them alike. */
export function bestTimes(contestants, rounds) {
  const best = contestants.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [i, run] of contestants.entries()) {
      globalThis.gc?.();
      const start = performance.now();
      run();
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  return best;
}

export function printHead(peer) {
  console.log(`| Job | Geoferry, ms | ${peer}, ms | Times as fast | Target | Met |`);
  console.log("| --- | ---: | ---: | ---: | ---: | --- |");
}

export function printRow(job, [ours, theirs], target) {
  const ratio = theirs / ours;
  const verdict = target === undefined ? ["", ""] : [target, ratio >= target ? "yes" : "NO"];
  console.log(`| ${[job, ours.toFixed(1), theirs.toFixed(1), ratio.toFixed(1), ...verdict].join(" | ")} |`);
}
