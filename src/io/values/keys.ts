export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Sets a key that a user typed. Plain assignment would treat "__proto__" as an order. */
export function setKey(record: object, key: string, value: unknown): void {
  if (key !== "__proto__") (record as Record<string, unknown>)[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}
