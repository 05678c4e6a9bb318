import type { EllipsoidLine } from "../earth/ellipsoid-line";

/** How many times faster than the legs around it a glitch or a jump is. */
const GLITCH_FACTOR = 3;
/** Metres a second, each second: more than a traveller gains and loses again within one leg. */
const JUMP_ACCELERATION = 3;

/** Fixes of one line whose times rise. A fix is a position with a time. */
export class Run {
  readonly #line: EllipsoidLine;
  readonly #times: Float64Array;
  /** Into the line, for each fix. */
  readonly #indices: Uint32Array;
  /** The indices of the fixes that come right after a glitch. */
  readonly #afterGlitch: Set<number> | undefined;

  constructor(line: EllipsoidLine, times: Float64Array, indices: Uint32Array, afterGlitch?: Set<number>) {
    this.#line = line;
    this.#times = times;
    this.#indices = indices;
    this.#afterGlitch = afterGlitch;
  }

  get length(): number {
    return this.#indices.length;
  }

  seconds(from: number, to: number): number {
    return (this.#at(this.#times, to) - this.#at(this.#times, from)) / 1000;
  }

  /** The way from the fix before. It follows positions without a time, and bypasses a glitch. */
  legMeters(to: number): number {
    if (this.#afterGlitch?.has(this.#indices[to] as number)) return this.#directMeters(to - 1, to);
    return this.#at(this.#line.alongMeters, to) - this.#at(this.#line.alongMeters, to - 1);
  }

  /** As the crow flies, in metres a second. */
  directSpeed(from: number, to: number): number {
    return this.#directMeters(from, to) / this.seconds(from, to);
  }

  /** Whether the leg to a fix is a jump, such as a receiver makes when it finds its true position again. */
  isJump(to: number): boolean {
    if (this.length < 3) return false;
    const speed = this.directSpeed(to - 1, to);
    const before = to > 1 ? this.directSpeed(to - 2, to - 1) : 0;
    const after = to + 1 < this.length ? this.directSpeed(to, to + 1) : 0;
    const around = Math.max(before, after);
    return speed > around * GLITCH_FACTOR && speed - around > JUMP_ACCELERATION * this.seconds(to - 1, to);
  }

  /** Leaves out single fixes that jump far off the way. */
  withoutGlitches(): Run {
    const glitches = new Set<number>();
    for (let fix = 1; fix < this.length - 1; fix++) if (this.#isGlitch(fix)) glitches.add(fix);
    if (glitches.size === 0) return this;
    const sound = this.#indices.filter((_, fix) => !glitches.has(fix));
    const afterGlitch = new Set([...glitches].map((fix) => this.#indices[fix + 1] as number));
    return new Run(this.#line, this.#times, sound, afterGlitch);
  }

  #isGlitch(fix: number): boolean {
    if (this.length < 4) return false;
    const limit = Math.min(this.directSpeed(fix - 1, fix), this.directSpeed(fix, fix + 1)) / GLITCH_FACTOR;
    // The legs around it tell a glitch from a real turning point.
    return (
      this.directSpeed(fix - 1, fix + 1) < limit &&
      (fix < 2 || this.directSpeed(fix - 2, fix - 1) < limit) &&
      (fix + 2 >= this.length || this.directSpeed(fix + 1, fix + 2) < limit)
    );
  }

  #at(values: Float64Array, fix: number): number {
    return values[this.#indices[fix] as number] as number;
  }

  #directMeters(from: number, to: number): number {
    return this.#line.directMeters(this.#indices[from] as number, this.#indices[to] as number);
  }
}

/** Cuts a line where its clock goes back. Of positions that share a time, the first is the fix. */
export function runsOf(line: EllipsoidLine, times: Float64Array): Run[] {
  const indices = new Uint32Array(times.length);
  const starts = [0];
  let count = 0;
  let previous = -Infinity;
  for (let i = 0; i < times.length; i++) {
    const time = times[i] as number;
    if (Number.isNaN(time) || time === previous) continue;
    if (time < previous) starts.push(count);
    indices[count++] = i;
    previous = time;
  }
  return starts
    .map((start, i) => new Run(line, times, indices.subarray(start, starts[i + 1] ?? count)).withoutGlitches())
    .filter((run) => run.length > 1);
}
