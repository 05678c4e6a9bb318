import { CADENCE, DECIMAL, DIRECTION, HEART_RATE, WATTS } from "../values/number";
import type { ValueType } from "../values/value-type";
import {
  CLUETRUST,
  GARMIN_POWER,
  GEOFERRY,
  GPX,
  LIKE_GARMIN,
  OSMAND,
  TRACK_POINT_V1,
  TRACK_POINT_V2,
} from "./namespaces";

export interface XmlName {
  namespace: string;
  name: string;
}

export interface Sensor {
  /** Its name in a point's `extensions`. */
  key: string;
  /** Its name in `coordinateProperties`. */
  column: string;
  /** The element names that files use for it. The first is the one in `namespace`. */
  names: [string, ...string[]];
  /** Where it is written unless a dialect says otherwise. */
  namespace: string;
  /** What Garmin's schemas allow. */
  type: ValueType;
}

function sensor(
  key: string,
  column: string,
  names: Sensor["names"],
  type = DECIMAL,
  namespace = TRACK_POINT_V2,
): Sensor {
  return { key, column, names, type, namespace };
}

/** In the order of Garmin's TrackPointExtension. A new dialect is a name here or a namespace below. */
export const SENSORS: Sensor[] = [
  sensor("atemp", "atemps", ["atemp", "temp", "temperature"]),
  sensor("wtemp", "wtemps", ["wtemp"]),
  sensor("depth", "depths", ["depth"]),
  sensor("heartRate", "heart", ["hr", "heartrate", "heart", "heartRate"], HEART_RATE),
  sensor("cadence", "cads", ["cad", "cadence"], CADENCE),
  sensor("speed", "speeds", ["speed"]),
  sensor("course", "courses", ["course", "heading"], DIRECTION),
  sensor("bearing", "bearings", ["bearing"], DIRECTION),
  sensor("power", "powers", ["PowerInWatts", "power"], WATTS, GARMIN_POWER),
  sensor("distance", "distances", ["distance"], DECIMAL, CLUETRUST),
  sensor("hAcc", "hAccs", ["hAcc"], DECIMAL, GEOFERRY),
  sensor("vAcc", "vAccs", ["vAcc"], DECIMAL, GEOFERRY),
];

/** The namespaces that hold sensors, under the short names that stored dialects use. */
export const SENSOR_NAMESPACES: ReadonlyMap<string, string> = new Map([
  ["tpx1", TRACK_POINT_V1],
  ["tpx2", TRACK_POINT_V2],
  ["power", GARMIN_POWER],
  ["cluetrust", CLUETRUST],
  ["geoferry", GEOFERRY],
  ["bare", GPX],
  ["none", ""],
]);

const BY_NAME = new Map(SENSORS.flatMap((one) => one.names.map((name): [string, Sensor] => [name, one])));
const KNOWN_NAMESPACES = new Set(SENSOR_NAMESPACES.values());

function holdsSensors(namespace: string): boolean {
  return (
    KNOWN_NAMESPACES.has(namespace) ||
    ((namespace.startsWith(OSMAND) || LIKE_GARMIN.test(namespace)) && !namespace.includes(" "))
  );
}

/** Only here does a schema say what an element means and which values it may have. */
export function isGarmin(namespace: string): boolean {
  return namespace === TRACK_POINT_V1 || namespace === TRACK_POINT_V2 || namespace === GARMIN_POWER;
}

export function sensorOf({ namespace, name }: XmlName): Sensor | undefined {
  return holdsSensors(namespace) ? BY_NAME.get(name) : undefined;
}

export function isSensorWrapper({ namespace, name }: XmlName): boolean {
  return (
    (name === "TrackPointExtension" || name === "PowerExtension" || name === "Extensions") && holdsSensors(namespace)
  );
}

/** GPX 1.0 has these two as children of a track point. */
export function isMotion({ key }: Sensor): boolean {
  return key === "speed" || key === "course";
}

export const MOTION_SENSORS: Sensor[] = SENSORS.filter(isMotion).reverse();
