import type { Timeline } from "@geoferry/geotool-format";
import { invalid } from "./values";

export type LabelRange = [first: string, last: string];

/** The label of a column in a spreadsheet: 1 is A, and 27 is AA. */
function lettersOf(count: number): string {
  return count === 0 ? "" : lettersOf(Math.floor((count - 1) / 26)) + String.fromCharCode(65 + ((count - 1) % 26));
}

/** A bare count starts at `first`. */
export function labelRange(first: "A" | "1"): (word: string) => LabelRange {
  return (word) => {
    if (/^[1-9]\d{0,8}$/.test(word)) return [first, first === "A" ? lettersOf(Number(word)) : word];
    const [, from, to] = /^([A-Z]+|-?\d+)(?:-|:|,|\.\.)([A-Z]+|-?\d+)$/.exec(word.toUpperCase()) ?? [];
    return from && to ? [from, to] : invalid("Give the first and the last label, such as A-J or 1-10, or a count.");
  };
}

export function addTimeline(word: string, earlier: Timeline[] = []): Timeline[] {
  const expected = 'Give a title and two or more times at their kilometres, as in "First runner=9:00@0,11:10@42.2".';
  const [, title = "", stops = ""] = /^(.+)=(.*)$/.exec(word) ?? invalid(expected);
  const waypoints = stops.split(",").map((stop): [number, number] => {
    const [, hours, minutes, kilometers] =
      /^\s*(\d+):([0-5]\d)@(\d+(?:\.\d+)?)(?:km)?\s*$/.exec(stop) ?? invalid(expected);
    return [Number(hours) + Number(minutes) / 60, Number(kilometers)];
  });
  return waypoints.length > 1 ? [...earlier, { title: title.trim(), waypoints }] : invalid(expected);
}
