import { InputError } from "../../model/errors.js";
import { quote } from "./words.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a key that a user typed. Plain assignment would treat "__proto__" as an order. */
export function setKey(record: object, key: string, value: unknown): void {
  if (key !== "__proto__") (record as Record<string, unknown>)[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Sets the value at a path of keys, and makes any set of keys on the way that is missing. */
export function setInside(root: Record<string, unknown>, keys: readonly string[], value: unknown): void {
  let parent: object = root;
  keys.forEach((key, depth) => {
    const refusal = (cause: string): InputError =>
      new InputError(`Cannot change ${keys.join(".")}: ${keys.slice(0, depth).join(".")} ${cause}.`);
    if (Array.isArray(parent) && !(/^\d+$/.test(key) && Number(key) < parent.length)) {
      throw refusal(`is a list of ${parent.length}, numbered from 0`);
    }
    if (depth === keys.length - 1) {
      setKey(parent, key, value);
      return;
    }
    const child: unknown = (Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined) ?? {};
    if (typeof child !== "object" || child === null) {
      throw new InputError(`Cannot change ${keys.join(".")}: ${key} is ${quote(child)}, which has no parts.`);
    }
    setKey(parent, key, child);
    parent = child;
  });
}
