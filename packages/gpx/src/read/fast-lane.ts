import type { GpxVersion, ParsedPoint } from "../model/document";
import type { Report } from "../report";
import { MARKUP } from "../values/text";
import { decodeAttribute, decodeContent, escapeMarkup } from "../xml/characters";
import { cutElement } from "../xml/cut-element";
import { type ParseContext, parseElement, type Scope } from "../xml/parse";
import {
  fillTemplate,
  PLAIN_VALUE,
  type Shape,
  ShapeMemory,
  type SlotKind,
  type Template,
  templateOf,
} from "../xml/shape";
import { type PointPlan, planPoint, readPoint } from "./read-point";
import type { TextWindow } from "./text-window";

const MAX_RECENT = 8;

/** Names and descriptions may hold anything, and are decoded as the general way would. */
const ANY_TEXT: Record<SlotKind, { pattern: string; decode(raw: string, report: Report): string }> = {
  content: { pattern: "[^<]+", decode: (raw, report) => decodeContent(raw, true, report) },
  attribute: { pattern: `[^<"']*`, decode: decodeAttribute },
  cdata: { pattern: String.raw`[^\]]+`, decode: (raw, report) => decodeContent(escapeMarkup(raw), true, report) },
};

interface LearnedShape {
  pattern: RegExp;
  plan: PointPlan;
  texts: { slot: number; kind: SlotKind }[];
  /** Kept XML and constants. Their results follow the pattern's groups among the values. */
  templates: Template[];
}

/** Reads points by matching them against the shapes of earlier ones. */
export class FastLane {
  readonly #scope: Scope;
  readonly #version: GpxVersion;
  readonly #context: ParseContext;
  readonly #recent: LearnedShape[] = [];
  readonly #memory = new ShapeMemory((shape) => this.#learn(shape));

  constructor(scope: Scope, version: GpxVersion, context: ParseContext) {
    this.#scope = scope;
    this.#version = version;
    this.#context = context;
  }

  /** Reads for as long as the points have a recent shape. */
  run(window: TextWindow): ParsedPoint[] {
    const points: ParsedPoint[] = [];
    const recent = this.#recent;
    const { report } = this.#context;
    const { text } = window;
    for (let i = 0; i < recent.length; i++) {
      const shape = recent[i] as LearnedShape;
      const { pattern, plan, texts, templates } = shape;
      pattern.lastIndex = window.position;
      const values = pattern.exec(text);
      if (!values) continue;

      for (const { slot, kind } of texts) values[slot] = ANY_TEXT[kind].decode(values[slot] as string, report);
      for (const template of templates) values.push(fillTemplate(template, values));
      const point = readPoint(plan, values, report);
      if (point) points.push(point);
      window.position = pattern.lastIndex;
      if (i > 0) {
        recent[i] = recent[i - 1] as LearnedShape;
        recent[i - 1] = shape;
      }
      i = -1;
    }
    return points;
  }

  /** Whether the well-formed point from the window's position to `end` has a shape that `run` now takes. */
  admits({ text, position }: TextWindow, end: number): boolean {
    const shape = this.#memory.recall(text.slice(position, end));
    if (!shape || this.#recent.includes(shape)) return false;
    this.#recent.unshift(shape);
    this.#recent.splice(MAX_RECENT);
    return true;
  }

  #learn(shape: Shape): LearnedShape | undefined {
    const cut = cutElement(shape.sample, 0, true);
    if (typeof cut !== "object") return undefined;
    // A shape that gives an issue by itself stays on the general way, which reports it for every point.
    let isClean = true;
    const report = (): void => {
      isClean = false;
    };
    const { element } = parseElement(cut.xml, this.#scope, { ...this.#context, report });
    const [plan, probed] = planPoint(element, this.#version, report);
    if (!isClean) return undefined;

    const templates: Template[] = [];
    const slots = probed.map(templateOf).map((template) => {
      const isOneValue = template.slots.length === 1 && template.literals.join("") === "";
      return isOneValue ? (template.slots[0] as number) : shape.kinds.length + templates.push(template);
    });
    const slotOf = (planned: number): number => slots[planned] as number;
    const steps = plan.steps.map((step) => ({ ...step, slot: slotOf(step.slot) }));

    const texts: LearnedShape["texts"] = [];
    const source = shape.pattern((kind, slot) => {
      const step = steps.find((one) => one.slot === slot);
      if (step?.condition) return step.condition;
      if (!step?.type.isText || step.type === MARKUP) return PLAIN_VALUE[kind];
      texts.push({ slot, kind });
      return ANY_TEXT[kind].pattern;
    });
    const { linkCount, dialect } = plan;
    return {
      pattern: new RegExp(`[ \\t\\r\\n]*${source}`, "y"),
      plan: { steps, linkCount, dialect, latSlot: slotOf(plan.latSlot), lonSlot: slotOf(plan.lonSlot) },
      texts,
      templates,
    };
  }
}
