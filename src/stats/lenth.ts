import type { Computed, LenthMargin } from "./types.js";
import { notDefined } from "./vectors.js";
import { studentQuantile } from "./distributions.js";

/** The contrasts of 8 runs. With fewer, their median says nothing of the noise. */
const LEAST_CONTRASTS = 7;

function median(ascending: readonly number[]): number {
  return (ascending[(ascending.length - 1) >> 1] + ascending[ascending.length >> 1]) / 2;
}

/**
 * Lenth's (1989) margin of error. An unreplicated design has no estimate of error, so it takes one from the
 * median of the smaller contrasts. They must be orthogonal, and most of them small.
 */
export function lenthMargin(contrasts: readonly number[]): Computed<LenthMargin> {
  if (contrasts.length < LEAST_CONTRASTS) {
    return notDefined(`Lenth's method needs at least ${LEAST_CONTRASTS + 1} distinct runs`);
  }
  const sizes = contrasts.map(Math.abs).sort((a, b) => a - b);
  const firstEstimate = 1.5 * median(sizes);
  const small = sizes.filter((size) => size < 2.5 * firstEstimate);
  const pseudoStandardError = small.length > 0 ? 1.5 * median(small) : 0;
  const margin = studentQuantile(0.975, contrasts.length / 3) * pseudoStandardError;
  return { defined: true, pseudoStandardError, margin };
}
