import { DEGREES_PER_RADIAN, EARTH_RADIUS_METERS } from "../earth/angles";
import { invalidArgument } from "./check";

/** Units of length. Degrees and radians are arcs of a great circle. */
export type Units =
  | `${"" | "kilo" | "centi" | "milli"}${"meters" | "metres"}`
  | ("m" | "km" | "cm" | "mm")
  | ("miles" | "mi" | "nauticalmiles" | "nmi" | "yards" | "yd" | "feet" | "ft" | "inches" | "in")
  | ("degrees" | "deg" | "radians" | "rad");

export interface UnitsOptions {
  /** Kilometres by default. */
  units?: Units;
}

/** Yards, feet and inches have Turf's rounded factors, so that results agree with it. */
function unitTable(): Map<unknown, number> {
  const rows: [perRadian: number, ...names: Units[]][] = [
    [EARTH_RADIUS_METERS / 1000, "kilometers", "kilometres", "km"],
    [EARTH_RADIUS_METERS, "meters", "metres", "m"],
    [EARTH_RADIUS_METERS * 100, "centimeters", "centimetres", "cm"],
    [EARTH_RADIUS_METERS * 1000, "millimeters", "millimetres", "mm"],
    [EARTH_RADIUS_METERS / 1609.344, "miles", "mi"],
    [EARTH_RADIUS_METERS / 1852, "nauticalmiles", "nmi"],
    [EARTH_RADIUS_METERS * 1.0936, "yards", "yd"],
    [EARTH_RADIUS_METERS * 3.28084, "feet", "ft"],
    [EARTH_RADIUS_METERS * 39.37, "inches", "in"],
    [DEGREES_PER_RADIAN, "degrees", "deg"],
    [1, "radians", "rad"],
  ];
  return new Map(rows.flatMap(([perRadian, ...names]) => names.map((name) => [name, perRadian])));
}

let table: Map<unknown, number> | undefined;

export function unitsPerRadian(units: Units | undefined): number {
  table ??= unitTable();
  const factor = table.get(units ?? "kilometers");
  if (factor === undefined) throw invalidArgument("options.units", `one of ${[...table.keys()].join(", ")}`, units);
  return factor;
}
