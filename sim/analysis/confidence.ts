/** How sure a day is. A replication in which the thing never happens counts, and counts against every day. */
import { InputError } from "../../src/model/errors.js";
import { nearestRank } from "../../src/stats/summary.js";

export const DEFAULT_CONFIDENCE = 0.8;

/** Replications by the day on which something happened in them, ascending. */
type Counts = readonly { day: number; count: number }[];

export function requireConfidence(confidence: number): void {
  if (typeof confidence === "number" && confidence > 0 && confidence < 1) return;
  throw new InputError(
    `confidence must be a fraction above 0 and below 1 (0.8 is 80%), not ${String(confidence)}.`,
  );
}

/** The fewest replications that make up this share of all. */
export function countAtConfidence(replications: number, confidence: number): number {
  // 100 × 0.55 is a little over 55, which would make the rank one too high.
  return nearestRank(Number((100 * confidence).toPrecision(12)), replications);
}

/** The first day by which it has happened in this share of all replications; null if it never does in so many. */
export function dayAtConfidence(counts: Counts, replications: number, confidence: number): number | null {
  const needed = countAtConfidence(replications, confidence);
  let reached = 0;
  return counts.find(({ count }) => (reached += count) >= needed)?.day ?? null;
}

/** The share of all replications in which it has happened, on each day that the share rises. */
export function chancesByDay(counts: Counts, replications: number): { day: number; probability: number }[] {
  let reached = 0;
  return counts.map(({ day, count }) => ({ day, probability: (reached += count) / replications }));
}
