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
