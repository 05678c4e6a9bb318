// Turns the words of the command line into values. Each message completes commander's "argument 'x' is invalid."
import { InvalidArgumentError } from "commander";

export type LonLat = [longitude: number, latitude: number];

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
const METERS_PER_UNIT = new Map(
  Object.entries({ m: 1, km: 1000, cm: 0.01, mi: 1609.344, nmi: 1852, ft: 0.3048, yd: 0.9144 }),
);
const COMPASS = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];

export function invalid(message: string): never {
  throw new InvalidArgumentError(message);
}

/** A number and the unit that follows it. */
function quantity(word: string): [value: number, unit: string] {
  const text = word.trim();
  const digits = NUMBER.exec(text)?.[0];
  const value = Number(digits);
  return [Number.isFinite(value) ? value : Number.NaN, text.slice(digits?.length).trim().toLowerCase()];
}

function plainNumber(word: string): number {
  const [value, unit] = quantity(word);
  return unit === "" ? value : Number.NaN;
}

export function parseFactor(word: string): number {
  const factor = plainNumber(word);
  return factor > 0 ? factor : invalid("Give a number above 0, such as 1.5.");
}

export function wholeNumber(least: number, most: number): (word: string) => number {
  return (word) => {
    const count = plainNumber(word);
    return Number.isInteger(count) && count >= least && count <= most
      ? count
      : invalid(`Give a whole number from ${least} to ${most}.`);
  };
}

export function parseAngle(word: string): number {
  const point = COMPASS.indexOf(word.trim().toLowerCase());
  const degrees = point < 0 ? plainNumber(word.replace(/(?:°|deg)$/, "")) : point * 45;
  return Number.isNaN(degrees) ? invalid("Give degrees clockwise, such as 90 or -12.5.") : degrees;
}

/** The unit is needed: Turf's users would expect kilometres without one, and most others metres. */
function parseSignedMeters(word: string): number {
  const [value, unit] = quantity(word);
  const meters = value * (METERS_PER_UNIT.get(unit) ?? (value === 0 && unit === "" ? 0 : Number.NaN));
  const units = [...METERS_PER_UNIT.keys()].join(", ");
  return Number.isFinite(meters) ? meters : invalid(`Give a distance with its unit, such as 250m or 2km (${units}).`);
}

export function parseMeters(word: string): number {
  const meters = parseSignedMeters(word);
  return meters > 0 ? meters : invalid("The distance must be above 0.");
}

export function parseShift(word: string): { meters: number; bearingDegrees: number } {
  const [distance = "", bearing, ...more] = word.split(/[,@:]/);
  if (bearing === undefined || more.length > 0) invalid("Give a distance and a direction, such as 250m,90 or 2km,NE.");
  return { meters: parseSignedMeters(distance), bearingDegrees: parseAngle(bearing) };
}

function parsePositions(word: string, count: number, expected: string): LonLat[] {
  const numbers = word
    .trim()
    .split(/[\s,;]+/)
    .map(plainNumber);
  if (numbers.length !== count * 2 || numbers.some(Number.isNaN)) invalid(`Give ${expected}.`);
  const positions = Array.from({ length: count }, (_, i) => numbers.slice(2 * i, 2 * i + 2) as LonLat);
  const isOnGlobe = positions.every(([lon, lat]) => Math.abs(lon) <= 180 && Math.abs(lat) <= 90);
  return isOnGlobe ? positions : invalid("The longitude (±180) comes first, then the latitude (±90).");
}

export function parsePosition(word: string): LonLat {
  return parsePositions(word, 1, "longitude,latitude, such as 16.37,48.21")[0] as LonLat;
}

export function parseCorners(word: string): LonLat[] {
  return parsePositions(word, 4, 'four corners in quotes, as in "16.35,48.22 16.37,48.22 16.37,48.21 16.35,48.21"');
}
