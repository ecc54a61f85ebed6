import type { Computed } from "./analysis-types.js";

/** Differences below this share of the values' size are rounding, not variation. */
const ROUNDING = 1e-9;

export function notDefined<Figures>(reason: string): Computed<Figures> {
  return { defined: false, reason };
}

/** The largest difference among these values that could be rounding alone. */
export function roundingOf(values: readonly number[]): number {
  return ROUNDING * values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 1);
}

export function varies(values: readonly number[]): boolean {
  const rounding = roundingOf(values);
  return values.some((value) => Math.abs(value - values[0]) > rounding);
}
