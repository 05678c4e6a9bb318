import { ELEVATION, LINKS, MOTION, POINT_FIELDS } from "../model/fields";
import { SENSORS, type Sensor } from "../model/sensors";
import { TEXT } from "../values/text";
import type { ValueType } from "../values/value-type";

/** One member of `coordinateProperties`, and the field of a point that it holds. */
export interface ColumnField {
  name: string;
  key: string;
  owner: "entity" | "extensions";
  /** Absent for the links and the dialect, which are not simple values. */
  type?: ValueType;
  sensor?: Sensor;
}

export const DIALECTS: ColumnField = { name: "dialects", key: "dialect", owner: "entity" };

/** The fields that a waypoint shows as properties of the same name. */
export const SHOWN_FIELDS = POINT_FIELDS.filter((field) => field !== ELEVATION && field !== MOTION);

export const COLUMNS: ColumnField[] = [
  ...SHOWN_FIELDS.map(
    (field): ColumnField => ({
      name: field.column,
      key: field.key,
      owner: "entity",
      type: field === LINKS ? undefined : field.type,
    }),
  ),
  ...SENSORS.map(
    (sensor): ColumnField => ({ name: sensor.column, key: sensor.key, owner: "extensions", type: sensor.type, sensor }),
  ),
  { name: "rawXml", key: "rawXml", owner: "extensions", type: TEXT },
  { name: "strayXml", key: "strayXml", owner: "entity", type: TEXT },
  { name: "gpxExtras", key: "extras", owner: "extensions", type: TEXT },
  DIALECTS,
];
