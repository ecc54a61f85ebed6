import {
  closureClause,
  confidenceInWords,
  confidentClosure,
  narrowBands,
} from "../../../reports/text/confidence.js";
import { missedMilestones } from "../../../reports/text/milestones.js";
import { exactPercent, meanCount } from "../../../reports/text/numbers.js";
import { rankingCaveats, riskName } from "../../../reports/text/risk-costs.js";
import { leadRange, sampleWarnings } from "../../../reports/text/stress.js";
import { bottomLineText, timeliness, weighsLots } from "../../../reports/text/timeliness.js";
import { lateness } from "../../../reports/text/units.js";
import type { DelayAnalysis, PairedComparison, PlanSimulation } from "../../../sim/types.js";
import { isDeployment } from "../../model/deployment.js";
import { formatCargo, formatCount, formatNumber, formatPercent } from "../../model/format.js";
import { isRandom } from "../../model/risks.js";
import type { SimulateResults } from "../../results/replay.js";
import { TIE_DAYS } from "../../results/trial.js";
import type { Interval, Summary } from "../../stats/types.js";
import { textTable } from "./text-table.js";

const NONE = "n/a";
const MOST_NAMED = 3;
const MOST_RANKED = 10;

function figure(value: number | null | undefined, decimals = 2): string {
  return typeof value === "number" ? formatNumber(value, decimals) : NONE;
}

function range(interval: Interval | null | undefined): string {
  return interval ? `${figure(interval.low)} to ${figure(interval.high)}` : NONE;
}

function percentiles(summary: Summary | null, decimals: number): string {
  return summary
    ? [summary.p10, summary.p50, summary.p90].map((day) => figure(day, decimals)).join(" / ")
    : NONE;
}

/** Never rounded to a certainty. */
function chance(probability: number): string {
  if (probability > 0 && probability < 0.001) return "under 0.1%";
  if (probability < 1 && probability > 0.999) return "over 99.9%";
  return formatPercent(probability, Number.isInteger(probability) ? 0 : 1);
}

function heading({
  scenario,
  whatIf,
  illustrative,
  policy,
  replication,
  replications,
  seed,
}: SimulateResults): string {
  const stress = illustrative
    ? "illustrative variability and risks (an assumption, not data)"
    : (whatIf.name ?? "the what-if");
  const runs = replication
    ? `replication ${formatNumber(replication)} alone`
    : formatCount(replications, "replication");
  const sampling = isRandom(whatIf)
    ? `${runs}, seed ${seed}`
    : "no variability, so every replication is the same";
  return `${scenario.name} under ${stress}\nPolicy ${policy}; ${sampling}.`;
}

function measures(results: SimulateResults, varies: boolean): string {
  const { plans, checks, scenario, replications } = results;
  const sure = `with ${confidenceInWords(results)}`;
  const row = (
    label: string,
    cell: (plan: PlanSimulation, index: number) => string,
    shown = true,
  ): string[][] => (shown ? [[label, ...plans.map(cell)]] : []);
  const days = (label: string, measure: "meanArrivalDay" | "closureDay", decimals: number): string[][] => [
    ...row(`${label}, as planned`, (_, index) =>
      checks[index].feasible ? figure(checks[index][measure], decimals) : "infeasible",
    ),
    ...row(varies ? "  simulated, mean" : "  simulated", (plan) =>
      figure(plan[measure]?.mean, varies ? 2 : decimals),
    ),
    ...row("  95% interval of the mean", (plan) => range(plan[measure]?.meanInterval), varies),
    ...row("  standard deviation", (plan) => figure(plan[measure]?.sd), varies),
    ...row("  P10 / P50 / P90 (nearest rank)", (plan) => percentiles(plan[measure], decimals), varies),
  ];
  const short = plans.some((plan) => plan.completed < replications);
  const { due, unitsDue } = lateness(scenario);
  const simulated = varies ? "  simulated, mean" : "  simulated";
  const ported = isDeployment(scenario);
  const percent = (share: number | null | undefined): string =>
    typeof share === "number" ? chance(share) : NONE;
  return textTable([
    ...row("", (plan) => plan.name),
    ...row(
      "Replications that leave cargo",
      (plan) => formatNumber(plan.undelivered.replications),
      short && varies,
    ),
    ...row(
      `Undelivered${varies ? " in those, mean" : ""}`,
      (plan) => formatCargo(plan.undelivered.meanCargo),
      short,
    ),
    ...row(
      `Units on time of ${formatNumber(unitsDue)}, as planned`,
      (_, index) => figure(checks[index].unitsOnTime, 0),
      unitsDue > 0,
    ),
    ...row(
      simulated,
      (plan) =>
        varies ? meanCount(plan.unitsOnTime?.mean ?? 0, unitsDue) : figure(plan.unitsOnTime?.mean, 0),
      unitsDue > 0,
    ),
    ...row("Cargo on time, as planned", (_, index) => percent(checks[index].onTimeShare), due),
    ...row(simulated, (plan) => percent(plan.onTimeShare?.mean), due),
    ...row("Objective, as planned", (_, index) => figure(checks[index].objective), weighsLots(scenario)),
    ...row(simulated, (plan) => figure(plan.objective?.mean), weighsLots(scenario)),
    ...days("Mean arrival day (T)", "meanArrivalDay", 2),
    ...days("Closure day", "closureDay", 0),
    ...row(`  ${sure}`, (plan) => String(confidentClosure(results, plan) ?? "never"), varies),
    ...(scenario.milestones ?? []).flatMap(({ name, cargo, day }, index) => [
      ...row(
        `${varies ? "Chance of " : ""}${name === undefined ? formatCargo(cargo) : `"${name}"`} by day ${day}`,
        (plan) => {
          const { probability } = plan.milestones[index].chance;
          if (varies) return chance(probability);
          return probability > 0 ? "met" : "missed";
        },
      ),
      ...row(varies ? `  day met ${sure}` : "  day reached", (plan) =>
        String(plan.milestones[index].dayAtConfidence ?? "never"),
      ),
    ]),
    ...row(ported ? "Berth use" : "Home berth use", (plan) =>
      plan.berthUse === null ? NONE : formatPercent(plan.berthUse),
    ),
    ...row(`Ship-days waiting ${ported ? "to load" : "at home"}`, (plan) => figure(plan.waitingDays.home, 1)),
    ...row(
      `Ship-days waiting ${ported ? "to unload" : "in theater"}`,
      (plan) => figure(plan.waitingDays.theater, 1),
      plans.some((plan) => plan.waitingDays.theater > 0),
    ),
    ...row("Worst replication, for --replication", (plan) => String(plan.worstReplication), varies),
  ]);
}

function pairLine({ plans, replications }: SimulateResults, pair: PairedComparison, varies: boolean): string {
  const [first, second] = [plans[pair.first].name, plans[pair.second].name];
  const wins = `${first} wins ${chance(pair.firstWins.probability)} of replications and ${second} ${chance(pair.secondWins.probability)}.`;
  if (!pair.meanArrivalDay)
    return `${first} and ${second} never both deliver everything. By cargo delivered, ${wins}`;
  const { mean, interval, spread } = pair.meanArrivalDay;
  if (pair.firstWins.probability + pair.secondWins.probability === 0) return `${first} and ${second} tie.`;
  const [ahead, behind] = mean >= 0 ? [first, second] : [second, first];
  const gain = Math.abs(mean) < TIE_DAYS ? "less than 0.01" : figure(Math.abs(mean));
  const lead = `${ahead} is ${gain} days sooner than ${behind}`;
  if (!varies) return `${lead}.`;
  const oriented = interval && (mean >= 0 ? interval : { low: -interval.high, high: -interval.low });
  const doubt = oriented && oriented.low <= 0 ? ", which is within sampling error" : "";
  const scope =
    pair.pairs < replications ? ` in the ${formatCount(pair.pairs, "replication")} that both finish` : "";
  const usual = spread ? ` (${leadRange(mean, spread)})` : "";
  return `${lead} on average${scope}${usual}.\n${wins}\nThe 95% interval of the mean lead is ${range(oriented)}${doubt}.`;
}

/** The first few, less any that would show as 0.00. */
function leading<Item extends { days: number }>(items: readonly Item[]): Item[] {
  return items.slice(0, MOST_NAMED).filter(({ days }) => days >= TIE_DAYS);
}

function delayLines(name: string, { totalDays, sources, ships, berthDays }: DelayAnalysis): string {
  const list = <Item extends { days: number }>(
    label: string,
    items: Item[],
    nameOf: (item: Item) => string | number,
  ): string[] =>
    items.length > 0
      ? [`  ${label}: ${items.map((item) => `${nameOf(item)} (${figure(item.days)})`).join(", ")}`]
      : [];
  return [
    `${name} ${totalDays < 0 ? "gains" : "loses"} ${figure(Math.abs(totalDays))} days of T against its plan.`,
    ...list(
      "Days lost by source",
      sources.toSorted((a, b) => b.days - a.days),
      ({ source }) => source,
    ),
    ...list("Ships whose late cargo costs most", leading(ships), ({ ship }) => ship),
    ...list("Days whose queues cost most", leading(berthDays), ({ day }) => day),
  ].join("\n");
}

function riskTable(
  results: SimulateResults,
  { name, risks = [] }: PlanSimulation,
  varies: boolean,
): string[] {
  if (risks.length === 0) return [];
  const strands = risks.some(({ strandedReplications }) => strandedReplications > 0);
  const closure = varies ? `to closure at ${confidenceInWords(results)}` : "to closure";
  const rows = risks
    .slice(0, MOST_RANKED)
    .map((cost) => [
      `  ${riskName(cost)}`,
      exactPercent(cost.probability),
      figure(cost.meanDays),
      figure(cost.occurrences > 0 ? cost.closureDays : null, 0),
      ...(strands ? [chance(Math.max(0, cost.strandedReplications) / cost.replications)] : []),
    ]);
  const header = [
    `Days that each risk adds for ${name}`,
    "chance",
    "to T",
    closure,
    ...(strands ? ["strands cargo"] : []),
  ];
  const rest = risks.length - rows.length;
  return [
    textTable([header, ...rows]) +
      (rest > 0 ? `\n  … and ${formatNumber(rest)} more, which --json lists.` : ""),
  ];
}

export function simulateSummary(results: SimulateResults): string[] {
  const { scenario } = results;
  const varies = isRandom(results.whatIf) && results.replications > 1;
  const plans = results.plans.map((stress, index) => ({
    phrase: results.plans.length > 1 ? `“${stress.name}”` : "the plan",
    check: results.checks[index],
    stress,
  }));
  const caveats = rankingCaveats(
    results.plans.flatMap(({ risks = [] }) => risks),
    varies,
  );
  return [
    heading(results),
    ...(weighsLots(scenario)
      ? bottomLineText(timeliness(scenario, plans, results))
      : [
          ...missedMilestones(scenario, plans, results),
          ...(varies ? [`${closureClause(results, plans, scenario.startDate)}.`] : []),
        ]),
    measures(results, varies),
    ...narrowBands(results),
    ...(varies ? sampleWarnings(results) : []),
    ...results.comparisons.map((pair) => pairLine(results, pair, varies)),
    ...results.plans.flatMap((plan) => riskTable(results, plan, varies)),
    ...(caveats.length > 0 ? [caveats.join(" ")] : []),
    ...results.plans.flatMap(({ name, delay }) => (delay?.sources.length ? [delayLines(name, delay)] : [])),
  ];
}
