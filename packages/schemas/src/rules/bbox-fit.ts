import { type Extent, visitPositions } from "./extent";
import type { Position } from "./position";

const AXIS_NAMES = ["longitude", "latitude", "elevation"];

/** Numbers with fewer decimals than this were chosen, not rounded: a box that ends at 1 does not hold 1.4. */
const FEWEST_ROUNDED_DECIMALS = { degrees: 3, meters: 1 };
const USUAL_DECIMALS = 6;

function mostDecimals(numbers: number[]): number {
  const decimals = numbers.map((number) => {
    const [digits = "", exponent] = number.toExponential().split("e");
    return (digits.split(".")[1]?.length ?? 0) - Number(exponent);
  });
  return Math.max(...decimals);
}

/** Box and positions may have been rounded apart, each by up to half a unit of the coarser one's last decimal. */
function roundingSlack(axis: number, { least, greatest }: Extent, low: Position, high: Position): number {
  const [start, end] = axis < 2 ? [0, 2] : [axis, axis + 1];
  const decimalsOf = (a: Position, b: Position): number =>
    mostDecimals([...a.slice(start, end), ...b.slice(start, end)]);
  const decimals = Math.min(decimalsOf(low, high), decimalsOf(least, greatest));
  const isRounded = decimals >= FEWEST_ROUNDED_DECIMALS[axis < 2 ? "degrees" : "meters"];
  return 0.5 * 10 ** -(isRounded ? decimals : USUAL_DECIMALS) + 1e-12;
}

/** A box across the antimeridian leaves out the gap from its east edge to its west edge. */
function findInGap(object: unknown, gapStart: number, gapEnd: number): string | undefined {
  const wrap = (longitude: number): number =>
    Math.abs(longitude) > 180 ? longitude - 360 * Math.round(longitude / 360) : longitude;
  let found: string | undefined;
  visitPositions(object, (position, previous) => {
    const to = wrap(position[0]);
    const from = previous ? wrap(previous[0]) : to;
    // A step of more than half the globe is taken to go the short way, over the antimeridian.
    const touchesGap = Math.abs(to - from) <= 180 && Math.max(from, to) > gapStart && Math.min(from, to) < gapEnd;
    if (touchesGap || (to > gapStart && to < gapEnd)) found ??= `west and east leave out the way to longitude ${to}`;
  });
  return found;
}

/** Says in words where the geometry leaves the box with these corners, if it does. */
export function findOverhang(object: unknown, extent: Extent, low: Position, high: Position): string | undefined {
  for (const [axis, start] of low.entries()) {
    const end = high[axis] as number;
    const least = extent.least[axis] as number;
    const greatest = extent.greatest[axis] as number;
    if (least >= start && greatest <= end) continue;
    const slack = roundingSlack(axis, extent, low, high);
    if (start > end) {
      const found = findInGap(object, end + slack, start - slack);
      if (found) return found;
    } else if (least < start - slack || greatest > end + slack) {
      const outlier = least < start - slack ? least : greatest;
      return `${AXIS_NAMES[axis] ?? "the number"} ${outlier} is not between ${start} and ${end}`;
    }
  }
  return undefined;
}
