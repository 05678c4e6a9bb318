import type { Findings } from "./findings";
import type { Position } from "./position";

export function isOnEarth(longitude: number, latitude: number): boolean {
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
}

function rangeMessage([x, y]: Position): string {
  const found = `[${x}, ${y}] lies outside longitude ±180 and latitude ±90.`;
  if (isOnEarth(y, x)) return `${found} The numbers look swapped: longitude comes first.`;
  if (Math.abs(x) > 720 || Math.abs(y) > 720) return `${found} The numbers look projected: convert them to WGS 84.`;
  return Math.abs(y) <= 90 ? `${found} Wrap the longitude, and cut lines at the antimeridian.` : found;
}

/** Watches the positions of one geometry. Each oddity is told once, since it mostly runs through all of them. */
export class PositionWarnings {
  private dimensions = 0;
  private readonly told = { range: false, mixed: false, extra: false };

  constructor(private readonly findings: Findings) {}

  /** `index` is the last step of the position's path; a Point has none. */
  check(position: Position, index?: number): void {
    if (position.length !== this.dimensions || !isOnEarth(position[0], position[1])) this.tell(position, index);
  }

  private tell(position: Position, index: number | undefined): void {
    const { findings, told } = this;
    const steps = index === undefined ? [] : [index];
    this.dimensions ||= position.length;
    if (!told.range && !isOnEarth(position[0], position[1])) {
      told.range = true;
      findings.warn("out-of-range", rangeMessage(position), ...steps);
    }
    if (!told.extra && position.length > 3) {
      told.extra = true;
      const message = `The position has ${position.length} numbers, and many readers drop all after the third.`;
      findings.warn("extra-dimensions", message, ...steps);
    }
    if (!told.mixed && position.length !== this.dimensions && Math.min(position.length, this.dimensions) === 2) {
      told.mixed = true;
      const message = `The position has ${position.length} numbers, but the first of its geometry has ${this.dimensions}.`;
      findings.warn("mixed-dimensions", message, ...steps);
    }
  }
}
