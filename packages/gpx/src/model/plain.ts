// The model and GeoJSON are plain JSON values.
import { isObject } from "./fields";

export function withoutUndefined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, member]) => member !== undefined)) as Value;
}

/** The object without its undefined members, or nothing if none is left. */
export function unlessEmpty<Value extends object>(value: Value): Value | undefined {
  for (const key in value) if (value[key] !== undefined) return withoutUndefined(value);
  return undefined;
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  if (!isObject(a) || !isObject(b) || a instanceof Date || b instanceof Date) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]));
}
