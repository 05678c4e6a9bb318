import type { Vertex } from "../arguments/coord";
import { RADIANS_PER_DEGREE } from "./angles";

/** A place on the unit sphere, or a direction. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

export function toVector(position: Vertex): Vector {
  const longitude = position[0] * RADIANS_PER_DEGREE;
  const latitude = position[1] * RADIANS_PER_DEGREE;
  const radius = Math.cos(latitude);
  return { x: radius * Math.cos(longitude), y: radius * Math.sin(longitude), z: Math.sin(latitude) };
}

function cross(a: Vector, b: Vector): Vector {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

function minus(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

/** The haversine formula. */
export function greatCircleRadians(from: Vertex, to: Vertex): number {
  const north = Math.sin(((to[1] - from[1]) * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin(((to[0] - from[0]) * RADIANS_PER_DEGREE) / 2);
  const shrink = Math.cos(from[1] * RADIANS_PER_DEGREE) * Math.cos(to[1] * RADIANS_PER_DEGREE);
  const haversine = Math.min(1, north * north + east * east * shrink);
  return 2 * Math.atan2(Math.sqrt(haversine), Math.sqrt(1 - haversine));
}

export function squaredChordToRadians(squaredChord: number): number {
  return 2 * Math.asin(Math.min(1, Math.sqrt(squaredChord) / 2));
}

export function radiansToSquaredChord(radians: number): number {
  return (2 * Math.sin(Math.min(radians, Math.PI) / 2)) ** 2;
}

/** The shorter piece of the great circle through two places. */
export class Arc {
  readonly #start: Vector;
  readonly #end: Vector;
  readonly #normal: Vector;
  readonly #headingAtStart: Vector;
  readonly #headingAtEnd: Vector;

  constructor(start: Vector, end: Vector) {
    this.#start = start;
    this.#end = end;
    // Equal to start × end, but keeps its digits on a short arc.
    this.#normal = cross(start, minus(end, start));
    this.#headingAtStart = cross(this.#normal, start);
    this.#headingAtEnd = cross(this.#normal, end);
  }

  /** Squared chords sort like distances and need no trigonometry. */
  squaredChordTo(place: Vector): number {
    const fromStart = minus(place, this.#start);
    const fromEnd = minus(place, this.#end);
    const normalSquared = dot(this.#normal, this.#normal);
    // Equal or opposite ends span no circle.
    const isAbreast =
      normalSquared > 1e-30 && dot(fromStart, this.#headingAtStart) > 0 && dot(fromEnd, this.#headingAtEnd) < 0;
    if (!isAbreast) return Math.min(dot(fromStart, fromStart), dot(fromEnd, fromEnd));
    const height = dot(fromStart, this.#normal);
    const sineSquared = Math.min(1, (height * height) / normalSquared);
    return (2 * sineSquared) / (1 + Math.sqrt(1 - sineSquared));
  }
}
