/** Figures and lists as a study's findings and tables word them. */
import { formatNumber, formatPercent } from "../model/format.js";
import { objectiveOf } from "../model/solution.js";
import type { Criterion } from "./criterion.js";
import type { StudyFactor } from "./study.js";
import type { PlanFigures } from "./trial.js";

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
  if (runs.length > 12) return `${runs.length} runs (${runs.slice(0, 5).join(", ")}, …)`;
  return `run${runs.length === 1 ? "" : "s"} ${listOf(runs)}`;
}

/** What a sentence calls a factor. */
export function factorInWords({ name, description }: StudyFactor): string {
  return description ?? name;
}

/** The same without its article, for a label. */
export function factorInBrief(factor: StudyFactor): string {
  return factor.description?.replace(/^the /i, "") ?? factor.name;
}

/** "3 more sailings", "1.5 fewer sailings", "as many sailings". */
export function sailingsCost(extra: number, decimals = 0): string {
  const count = formatNumber(Math.abs(extra), decimals);
  if (Number(count) === 0) return "as many sailings";
  return `${count} ${extra > 0 ? "more" : "fewer"} sailing${count === "1" ? "" : "s"}`;
}

/** A gain against the figure of the full-load plan. */
export function relativeGain(days: number, full: PlanFigures, { long }: Criterion): string {
  return `${formatPercent(days / objectiveOf(full), 1)} of ${long} with full loads`;
}
