/** Multiples of 1, 2 or 5 times a power of ten between two values, at most one more than `count`. */
export function ticksBetween(low: number, high: number, count: number): number[] {
  const least = (high - low) / count;
  if (!(least > 0 && Number.isFinite(least))) return [];
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: count + 1 }, (_, i) => Number(((first + i) * step).toPrecision(12))).filter(
    (tick) => tick <= high,
  );
}
