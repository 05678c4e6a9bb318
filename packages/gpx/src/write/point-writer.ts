import { type Entity, isObject, POINT_FIELDS, type PointName } from "../model/fields";
import { SENSORS } from "../model/sensors";
import { hasPosition } from "../model/settle";
import { escapeContent } from "../xml/characters";
import { type RootScope, serialize } from "../xml/serialize";
import { hasProbe, outlineOf, PLAIN_VALUE, probe, Shape, type Template, templateOf } from "../xml/shape";
import { buildEntity } from "./build-entity";
import { formatValue, type Wanted, type WriteContext } from "./context";

const MAX_KNOWN = 1000;
const MAX_RECENT = 4;

function bitsFor(keys: string[]): Map<string, number> {
  return new Map(keys.map((key, i) => [key, 1 << i]));
}

const POINT_BITS = bitsFor(["lat", "lon", ...POINT_FIELDS.map(({ key }) => key)]);
const EXTENSION_BITS = bitsFor(["extras", ...SENSORS.map(({ key }) => key)]);

/** Which fields have a value. */
function maskOf(entity: Entity, bits: Map<string, number>): number {
  let mask = 0;
  for (const key in entity) if (entity[key] !== undefined && entity[key] !== null) mask |= bits.get(key) ?? 0;
  return mask;
}

interface XmlShape {
  id: number;
  pattern: RegExp;
  sample: string;
  slotCount: number;
}

/** The text of a point, with a slot for each value: first those of its `rawXml`, then the wanted ones. */
interface Form extends Template {
  /** By position in the template; nothing for a value of the `rawXml`. */
  wanted: ((Wanted & { decimals: number | undefined }) | undefined)[];
}

/** What decides, beside the fields that a point has, which form it takes. */
interface Family {
  name: PointName;
  dialect: unknown;
  strayXml: unknown;
  shape: XmlShape | undefined;
  forms: Map<number, Form | "unfit">;
}

const NO_EXTENSIONS: Entity = {};
const NO_VALUES: string[] = [];

/** Writes points by filling in the text that the general way gave for an earlier one of their kind. */
export class PointWriter {
  readonly #context: WriteContext;
  readonly #root: RootScope;
  readonly #families = new Map<string, Family>();
  readonly #shapes = new Map<string, XmlShape | "seen-once" | "unfit">();
  readonly #recentShapes: XmlShape[] = [];
  #shapeCount = 0;
  #family: Family | undefined;

  constructor(context: WriteContext, root: RootScope) {
    this.#context = context;
    this.#root = root;
  }

  /** Gives nothing for a point that cannot be written. */
  write(name: PointName, point: unknown): string | undefined {
    return (isObject(point) ? this.#fill(name, point) : undefined) ?? this.writeGenerally(name, point);
  }

  writeGenerally(name: PointName, point: unknown): string | undefined {
    if (!hasPosition(point, this.#context.report)) return undefined;
    return serialize(buildEntity(name, point, this.#context), this.#root);
  }

  /** Gives nothing wherever an issue might be due, and leaves that to the general way. */
  #fill(name: PointName, point: Entity): string | undefined {
    const extensions = (point.extensions ?? NO_EXTENSIONS) as Entity;
    // The getters of a class instance would not show in the mask.
    if (point.links !== undefined || point.constructor !== Object || extensions.constructor !== Object)
      return undefined;
    const { rawXml } = extensions;
    const match = rawXml === undefined ? undefined : this.#matchXml(rawXml);
    if (rawXml !== undefined && !match) return undefined;

    const family = this.#familyOf(name, point, match?.[0]);
    const mask = maskOf(point, POINT_BITS) * 0x8000 + maskOf(extensions, EXTENSION_BITS);
    let form = family.forms.get(mask);
    if (!form) {
      form = this.#learn(family, point) ?? "unfit";
      family.forms.set(mask, form);
    }
    if (form === "unfit") return undefined;

    const { literals, slots, wanted } = form;
    const xmlValues = match?.[1] ?? NO_VALUES;
    let text = literals[0] as string;
    for (let i = 0; i < slots.length; i++) {
      const one = wanted[i];
      if (one) {
        const value = (one.owner === "entity" ? point : extensions)[one.key];
        const fitted = one.type.fit(value);
        if (fitted === undefined || fitted === "" || (fitted !== value && !(value instanceof Date))) return undefined;
        text += one.type.isText ? escapeContent(fitted as string) : formatValue(fitted, one.decimals);
      } else text += xmlValues[slots[i] as number];
      text += literals[i + 1];
    }
    return text;
  }

  #familyOf(name: PointName, { dialect, strayXml }: Entity, shape: XmlShape | undefined): Family {
    const last = this.#family;
    if (last?.name === name && last.dialect === dialect && last.strayXml === strayXml && last.shape === shape)
      return last;
    const key = `${name} ${shape?.id} ${isObject(dialect) ? Object.entries(dialect).join() : ""} ${String(strayXml)}`;
    if (this.#families.size >= MAX_KNOWN) this.#families.clear();
    const family = this.#families.get(key) ?? { name, dialect, strayXml, shape, forms: new Map() };
    this.#families.set(key, family);
    family.dialect = dialect;
    this.#family = family;
    return family;
  }

  #matchXml(rawXml: unknown): [XmlShape, string[]] | undefined {
    if (typeof rawXml !== "string" || this.#context.style?.trustsRawXml) return undefined;
    for (const shape of this.#recentShapes) {
      const values = shape.pattern.exec(rawXml);
      if (values) return [shape, values];
    }
    const outline = outlineOf(rawXml);
    if (outline === undefined) return undefined;
    let shape = this.#shapes.get(outline);
    if (shape === undefined || shape === "seen-once") {
      if (this.#shapes.size >= MAX_KNOWN) this.#shapes.clear();
      shape = shape === undefined ? "seen-once" : (this.#compile(outline) ?? "unfit");
      this.#shapes.set(outline, shape);
    }
    const values = typeof shape === "string" ? null : shape.pattern.exec(rawXml);
    if (typeof shape === "string" || !values) return undefined;
    this.#recentShapes.unshift(shape);
    this.#recentShapes.splice(MAX_RECENT);
    return [shape, values];
  }

  #compile(outline: string): XmlShape | undefined {
    const shape = Shape.of(outline);
    if (!shape) return undefined;
    const pattern = new RegExp(`^${shape.pattern((kind) => PLAIN_VALUE[kind])}$`);
    return { id: this.#shapeCount++, pattern, sample: shape.sample, slotCount: shape.kinds.length };
  }

  #learn({ name, shape, strayXml, dialect }: Family, point: Entity): Form | undefined {
    if (
      point.lat === undefined ||
      point.lon === undefined ||
      hasProbe(`${String(strayXml)} ${Object.values(dialect ?? {})}`)
    )
      return undefined;
    const firstSlot = (shape?.slotCount ?? 0) + 1;
    const asked: Form["wanted"] = [];
    let isClean = true;
    const context: WriteContext = {
      ...this.#context,
      report(): void {
        isClean = false;
      },
      print: (wanted, value) =>
        value === null
          ? undefined
          : probe(firstSlot - 1 + asked.push({ ...wanted, decimals: context.style?.decimals[wanted.key] })),
    };
    const sample = shape ? { ...point, extensions: { ...(point.extensions as Entity), rawXml: shape.sample } } : point;
    const element = buildEntity(name, sample, context);
    if (!isClean || point.lat === null || point.lon === null || (point.extensions as Entity | undefined)?.extras === "")
      return undefined;
    const template = templateOf(serialize(element, this.#root));
    return { ...template, wanted: template.slots.map((slot) => asked[slot - firstSlot]) };
  }
}
