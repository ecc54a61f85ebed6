/** Shapiro and Wilk's test, by Royston's approximations (algorithm AS R94), which hold for 3 to 5,000 values. */
import type { Computed, Normality } from "./types.js";
import { notDefined, varies, centered, dot } from "./vectors.js";
import { normalCdf, normalQuantile } from "./distributions.js";

/** Corrections to the weights of the outermost pair of values and the next pair, in powers of 1 ÷ √n. */
const CORRECTIONS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);
}

/** The weights of the sorted values. Their squares add up to 1. */
function weights(count: number): number[] {
  if (count === 3) return [-Math.SQRT1_2, 0, Math.SQRT1_2];
  const scores = Array.from({ length: count }, (_, rank) => normalQuantile((rank + 0.625) / (count + 0.25)));
  const length = Math.sqrt(dot(scores, scores));
  const outer = CORRECTIONS.slice(0, count > 5 ? 2 : 1).map(
    (correction, rank) => polynomial(correction, 1 / Math.sqrt(count)) - scores[rank] / length,
  );
  const inner = scores.slice(outer.length, -outer.length);
  const scale = Math.sqrt((1 - 2 * dot(outer, outer)) / dot(inner, inner));
  return [...outer.map((weight) => -weight), ...inner.map((score) => score * scale), ...outer.toReversed()];
}

function pValue(w: number, count: number): number {
  if (count === 3) return Math.max(0, (6 / Math.PI) * Math.asin(Math.sqrt(w)) - 2);
  if (w === 1) return 1;
  const distance = Math.log(1 - w);
  if (count <= 11) {
    const limit = polynomial([-2.273, 0.459], count);
    if (distance >= limit) return 0;
    const mean = polynomial([0.544, -0.39978, 0.025054, -0.0006714], count);
    const sd = Math.exp(polynomial([1.3822, -0.77857, 0.062767, -0.0020322], count));
    return normalCdf((mean + Math.log(limit - distance)) / sd);
  }
  const mean = polynomial([-1.5861, -0.31082, -0.083751, 0.0038915], Math.log(count));
  const sd = Math.exp(polynomial([-0.4803, -0.082676, 0.0030302], Math.log(count)));
  return normalCdf((mean - distance) / sd);
}

export function shapiroWilk(values: readonly number[]): Computed<Normality> {
  if (values.length < 3) return notDefined("the test needs at least 3 values");
  if (!varies(values)) return notDefined("the values are all the same");
  const sorted = centered(values).sort((a, b) => a - b);
  const w = Math.min(1, dot(weights(sorted.length), sorted) ** 2 / dot(sorted, sorted));
  return { defined: true, w, p: Math.min(1, pValue(w, sorted.length)) };
}
