import type { Run } from "./run";

/** A receiver at rest wanders fast from second to second, but gets nowhere in this time. */
const PROGRESS_SECONDS = 10;
/** Over less, the top speed is mostly the error of position and the rounding of time. */
const TOP_SPEED_SECONDS = 5;

export interface Motion {
  movingSeconds: number;
  movingMeters: number;
  topSpeed: number;
}

function addMoving(motion: Motion, run: Run, leastSpeed: number): void {
  let behind = 0;
  let ahead = 1;
  for (let fix = 1; fix < run.length; fix++) {
    const meters = run.legMeters(fix);
    const seconds = run.seconds(fix - 1, fix);
    while (run.seconds(behind + 1, fix) >= PROGRESS_SECONDS) behind++;
    while (ahead < run.length - 1 && run.seconds(fix - 1, ahead) < PROGRESS_SECONDS) ahead++;
    if (meters < leastSpeed * seconds) continue;
    // Either side will do, so that starts, stops and turning points count in full.
    const makesProgress =
      seconds >= PROGRESS_SECONDS ||
      run.directSpeed(behind, fix) >= leastSpeed ||
      run.directSpeed(fix - 1, ahead) >= leastSpeed;
    if (!makesProgress) continue;
    motion.movingSeconds += seconds;
    motion.movingMeters += meters;
  }
}

function topSpeed(run: Run): number {
  let top = 0;
  let first = 0;
  let meters = 0;
  for (let last = 1; last < run.length; last++) {
    if (run.isJump(last)) {
      first = last;
      meters = 0;
      continue;
    }
    meters += run.legMeters(last);
    while (run.seconds(first + 1, last) >= TOP_SPEED_SECONDS) meters -= run.legMeters(++first);
    const seconds = run.seconds(first, last);
    if (seconds >= TOP_SPEED_SECONDS) top = Math.max(top, meters / seconds);
  }
  return top;
}

/** Speeds are in metres a second. */
export function addMotion(motion: Motion, run: Run, leastSpeed: number): void {
  addMoving(motion, run, leastSpeed);
  motion.topSpeed = Math.max(motion.topSpeed, topSpeed(run));
}
