/** Figures and lists as a study's findings and tables word them. */
import { formatNumber } from "../model/format.js";
import type { StudyResults } from "./study.js";

export function formatP(p: number): string {
  return p < 0.001 ? "< 0.001" : formatNumber(p, 3);
}

/** "p < 0.001" or "p = 0.042". */
export function statedP(p: number): string {
  return p < 0.001 ? "p < 0.001" : `p = ${formatP(p)}`;
}

export function formatDays(days: number): string {
  return `${formatNumber(days, 2)} days`;
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly (string | number)[]): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;
}

/** "run 3", "runs 3 and 5"; a long list is cut short. */
export function runList(runs: readonly number[]): string {
  const shown = runs.length > 12 ? [...runs.slice(0, 10), `${runs.length - 10} more`] : runs;
  return `run${runs.length === 1 ? "" : "s"} ${listOf(shown)}`;
}

export function designName({ design, factors }: Pick<StudyResults, "design" | "factors">): string {
  const count = factors.length;
  if (design === "full") return `Full factorial, 2^${count}: every combination of levels`;
  const resolution = ["III", "IV", "V", "VI", "VII", "VIII"][count - 3];
  return `Half fraction, 2^(${count}-1), of resolution ${resolution}: the last factor's level is the product of the others'`;
}
