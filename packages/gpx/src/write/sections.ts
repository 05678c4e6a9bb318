import type { Report } from "../report";

const ORDER = ["waypoints", "routes", "tracks"] as const;
type Section = (typeof ORDER)[number];

/** Short texts are joined up to this length, so that the output comes in few, flat strings. */
const CHUNK_LENGTH = 65_536;

export interface Piece {
  text: string;
  isOut?: boolean;
}

/**
 * Holds text back, so that it leaves in the schema's order although files have waypoints after their tracks and names
 * after their points. Past `holdLength` it flows, and what then comes too late is an issue.
 */
export class Sections {
  readonly #holdLength: number;
  readonly #head: (isEarly: boolean) => string;
  readonly #report: Report;
  readonly #held: Record<Section, Piece[]> = { waypoints: [], routes: [], tracks: [] };
  #heldLength = 0;
  /** The last section of which some text is out, once the head is. */
  #flowing: number | undefined;
  #ready: string[] = [];
  readonly #reported = new Set<string>();

  constructor(holdLength: number, head: (isEarly: boolean) => string, report: Report) {
    this.#holdLength = holdLength;
    this.#head = head;
    this.#report = report;
  }

  add(section: Section, text: string): void {
    this.addRevisable(section, text);
  }

  addRevisable(section: Section, text: string): Piece {
    const piece = { text };
    if (ORDER.indexOf(section) < (this.#flowing ?? 0)) this.#reportLate(`The ${section} are written where they came`);
    // Once text flows, a new section is not held apart: an open route must end before a waypoint goes out.
    this.#held[this.#flowing === undefined ? section : "tracks"].push(piece);
    if (this.#flowing !== undefined) this.#flowing = Math.max(this.#flowing, ORDER.indexOf(section));
    this.#heldLength += text.length;
    if (this.#heldLength > (this.#flowing === undefined ? this.#holdLength : CHUNK_LENGTH))
      this.#release(true, section);
    return piece;
  }

  revise(piece: Piece, text: string): void {
    if (piece.isOut) this.#reportLate("Details of a route or track that follow its points are left out");
    piece.text = text;
  }

  noteLateHead(): void {
    if (this.#flowing !== undefined) this.#reportLate("Metadata that follows the points is left out");
  }

  finish(tail: string): void {
    this.#release(false, "tracks");
    this.#ready.push(tail);
  }

  take(): string[] {
    const ready = this.#ready;
    this.#ready = [];
    return ready;
  }

  #reportLate(consequence: string): void {
    if (this.#reported.has(consequence)) return;
    this.#reported.add(consequence);
    const cause = "The input is not in the schema's order, and too large to be sorted while streaming";
    this.#report("error", "out-of-order", `${cause}. ${consequence}. Convert it to GeoJSON and back instead.`);
  }

  #release(isEarly: boolean, open: Section): void {
    if (this.#flowing === undefined) {
      this.#ready.push(this.#head(isEarly));
      this.#flowing = Math.max(
        0,
        ORDER.findLastIndex((section) => this.#held[section].length > 0),
      );
      if (isEarly && ORDER.indexOf(open) < this.#flowing) this.#reportLate(`The ${open} are written where they came`);
    }
    // The section that is being written goes last, so that its open element can be continued.
    const order = isEarly ? [...ORDER.filter((section) => section !== open), open] : ORDER;
    let texts: string[] = [];
    let length = 0;
    for (const piece of order.flatMap((section) => this.#held[section].splice(0))) {
      piece.isOut = true;
      length += piece.text.length;
      texts.push(piece.text);
      if (length < CHUNK_LENGTH) continue;
      this.#ready.push(texts.join(""));
      texts = [];
      length = 0;
    }
    if (length > 0) this.#ready.push(texts.join(""));
    this.#heldLength = 0;
  }
}
