import type { Computed } from "./types.js";

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function dot(first: readonly number[], second: readonly number[]): number {
  return first.reduce((total, value, index) => total + value * second[index], 0);
}

/** Each value less the mean. */
export function centered(values: readonly number[]): number[] {
  const center = mean(values);
  return values.map((value) => value - center);
}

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
