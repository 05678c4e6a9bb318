import type { Entity } from "../model/fields";

/** Tells which fields have a value, as one bit each. */
export class FieldMask {
  readonly #bits: Map<string, number>;
  /** The keys of the last object with their bits, since the next one nearly always has the same. */
  readonly #lastKeys: string[] = [];
  readonly #lastBits: number[] = [];

  constructor(keys: string[]) {
    this.#bits = new Map(keys.map((key, i) => [key, 1 << i]));
  }

  of(entity: Entity): number {
    let mask = 0;
    let i = 0;
    for (const key in entity) {
      if (this.#lastKeys[i] !== key) {
        this.#lastKeys[i] = key;
        this.#lastBits[i] = this.#bits.get(key) ?? 0;
      }
      const value = entity[key];
      if (value !== undefined && value !== null) mask |= this.#lastBits[i] as number;
      i++;
    }
    return mask;
  }
}
