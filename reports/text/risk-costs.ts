/** The ranking of risks in words, for the page, the terminal and the workbook. */
import type { RiskCost } from "../../sim/types.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import type { Variability } from "../../src/model/what-if.js";
import { capitalized, listOf } from "./numbers.js";
import { VARIABILITY_NAMES } from "./what-if.js";

/** A cost that rests on fewer occurrences than this is rough. */
const FEW_OCCURRENCES = 30;

const MOST_NAMED = 5;

export function riskName({ kind, name, events }: RiskCost): string {
  if (kind === "variability") return `Variability: ${VARIABILITY_NAMES[name as keyof Variability]}`;
  return name.startsWith(`event ${events[0] + 1} (`) ? capitalized(name) : name;
}

/** What the ranking rests on, and where it is weak. */
export function rankingCaveats(costs: readonly RiskCost[], random: boolean): string[] {
  if (costs.length === 0) return [];
  const counts = [...new Set(costs.map(({ replications }) => replications))].sort((a, b) => a - b);
  const sample =
    counts.length > 1
      ? `the first ${formatNumber(counts[0])} to ${formatCount(counts[counts.length - 1], "replication")}, with more for rarer risks`
      : formatCount(counts[0], "replication");
  const rare = [
    ...new Set(
      costs
        .filter(({ probability, occurrences }) => probability < 1 && occurrences < FEW_OCCURRENCES)
        .map((cost) => `“${riskName(cost)}” (${formatCount(cost.occurrences, "time")})`),
    ),
  ];
  const named = rare.length > MOST_NAMED ? formatCount(rare.length, "risk") : listOf(rare);
  return [
    random && `The ranking is estimated from ${sample}.`,
    rare.length > 0 &&
      counts[counts.length - 1] > 1 &&
      `${named} happened too seldom to be measured well; run more replications.`,
    costs.some(({ strandedReplications }) => strandedReplications > 0) &&
      "A risk that leaves cargo undelivered comes first. Mean days cover only the replications that finish both with and without a risk, so they understate such a risk.",
  ].filter((sentence) => typeof sentence === "string");
}
