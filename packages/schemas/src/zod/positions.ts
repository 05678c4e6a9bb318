import * as z from "zod";
import { checkBboxAlone } from "../rules/bbox";
import { checkCoordinates } from "../rules/coordinates";
import type { Rule } from "../rules/findings";
import { type BasicType, POSITION_DEPTH } from "../rules/object-type";
import { checkPosition, isPosition } from "../rules/position";
import { addErrors, asCheck, withShortcut } from "./bridge";
import type { Schema } from "./schema-types";
import type { GeoJSONBBox, GeoJSONPosition } from "./types";

/** Longitude, latitude and perhaps elevation. */
export const GeoJSONPositionSchema: z.ZodArray<z.ZodNumber> = z.array(z.number()).min(2).max(3);
/** Longitude and latitude. */
export const GeoJSON2DPositionSchema = z.tuple([z.number(), z.number()]);
/** Longitude, latitude and elevation. */
export const GeoJSON3DPositionSchema = z.tuple([z.number(), z.number(), z.number()]);

/** Your own position schema, which then also demands two or more finite numbers. */
export function GeoJSONPositionGenericSchema<Position extends z.ZodType<GeoJSONPosition>>(
  position: Position,
): Position {
  return position.check(asCheck(checkPosition));
}

type Lengths = [least: number, most: number];

function knownLengths(position: z.ZodType): Lengths | undefined {
  if (position === GeoJSONPositionSchema) return [2, 3];
  if (position === GeoJSON2DPositionSchema) return [2, 2];
  return position === GeoJSON3DPositionSchema ? [3, 3] : undefined;
}

function holdsOnlyPositions(value: unknown, depth: number, lengths: Lengths): boolean {
  if (depth === 0) return isPosition(value) && value.length >= lengths[0] && value.length <= lengths[1];
  if (!Array.isArray(value)) return false;
  for (let i = 0; i < value.length; i++) {
    if (!holdsOnlyPositions(value[i], depth - 1, lengths)) return false;
  }
  return true;
}

function nestedArrays(type: BasicType, position: z.ZodType): z.ZodType {
  // The rule, and not a least length, refuses one number: a Point may be empty.
  if (type === "Point") return position === GeoJSONPositionSchema ? z.array(z.number()).max(3) : position;
  const line = z.array(position);
  if (type === "MultiLineString") return z.array(line.min(2));
  if (type === "Polygon") return z.array(line.min(4));
  return type === "MultiPolygon" ? z.array(z.array(line.min(4))) : line;
}

export function coordinatesSchema(type: BasicType, position: z.ZodType): z.ZodType {
  const rule: Rule = (coordinates, findings) => checkCoordinates(type, coordinates, findings);
  const schema = nestedArrays(type, position).check(asCheck(rule));
  const lengths = knownLengths(position);
  if (!lengths) return schema;
  // Sound coordinates pass as they are: copying them is most of the time that a parse takes.
  const fast = withShortcut(
    schema,
    (payload) => holdsOnlyPositions(payload.value, POSITION_DEPTH[type], lengths) || addErrors(payload, rule),
  );
  const mayBeEmpty = type === "LineString" || (type === "Point" && position === GeoJSONPositionSchema);
  return mayBeEmpty ? fast.meta({ anyOf: [{ maxItems: 0 }, { minItems: 2 }] }) : fast;
}

export function bboxSchema(position: z.ZodType): Schema<GeoJSONBBox> {
  const tupleLength = position instanceof z.ZodTuple && !position.def.rest ? position.def.items.length : undefined;
  const dimensions = tupleLength ? [tupleLength] : knownLengths(position);
  const lengths = dimensions?.map((count) => 2 * count);
  const numbers = z.array(z.number()).check(asCheck(checkBboxAlone));
  const schema = lengths
    ? numbers
        .refine((bbox) => lengths.includes(bbox.length), {
          error: `This bbox needs ${lengths.join(" or ")} numbers.`,
          params: { code: "invalid-bbox" },
          abort: true,
        })
        .meta({ anyOf: lengths.map((length) => ({ minItems: length, maxItems: length })) })
    : numbers;
  return schema as z.ZodType as Schema<GeoJSONBBox>;
}

/** 4 or 6 numbers. */
export const GeoJSONBBoxSchema: Schema<GeoJSONBBox> = bboxSchema(GeoJSONPositionSchema);
/** West, south, east, north. */
export const GeoJSON2DBBoxSchema: Schema<GeoJSONBBox> = bboxSchema(GeoJSON2DPositionSchema);
/** West, south, lowest, east, north, highest. */
export const GeoJSON3DBBoxSchema: Schema<GeoJSONBBox> = bboxSchema(GeoJSON3DPositionSchema);
