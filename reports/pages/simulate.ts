import { ascending } from "d3";
import type { PairedComparison, PairedDifference } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import { isDeployment } from "../../src/model/deployment.js";
import { formatCount } from "../../src/model/format.js";
import type { SimulateResults } from "../../src/results/replay.js";
import { deliveryFigure } from "../charts/delivery.js";
import { facts } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import type { Page } from "../components/page.js";
import { scorecard } from "../components/scorecard.js";
import { namedPlans, seriesLabel, type StressedPlan } from "../components/series.js";
import { table, type Column } from "../components/table.js";
import { scenarioFacts, simulationFacts } from "../sections/assumptions.js";
import { explorable } from "../sections/explore.js";
import { plannedMeasures, stressGroup } from "../sections/measures.js";
import { berths, deliveryByPort } from "../sections/ports.js";
import { risk } from "../sections/risk.js";
import { sailingList } from "../sections/sailings.js";
import { unitSection } from "../sections/units.js";
import { closureClause } from "../text/confidence.js";
import { scenarioInBrief } from "../text/inputs.js";
import { missedMilestones } from "../text/milestones.js";
import { listOf, range, share, twoDecimals } from "../text/numbers.js";
import {
  isRandom,
  leftBehind,
  pairSentence,
  replicationNote,
  sampleWarnings,
  soloSentence,
  varies,
} from "../text/stress.js";
import { stressedRecord, timeliness, weighsLots, type BottomLine } from "../text/timeliness.js";
import { lateness } from "../text/units.js";

/** Less cargo left behind comes first, then the smaller objective or the sooner mean arrival. */
function ranked(plans: readonly StressedPlan[]): StressedPlan[] {
  const lost = ({ stress }: StressedPlan): number =>
    stress.undelivered.replications * stress.undelivered.meanCargo;
  const arrival = ({ stress }: StressedPlan): number =>
    (stress.objective ?? stress.meanArrivalDay)?.mean ?? Infinity;
  return plans.toSorted((a, b) => ascending(lost(a), lost(b)) || ascending(arrival(a), arrival(b)));
}

/** "on day 97 (planned: day 80)", where there is no spread. */
function closure({ check, stress }: StressedPlan, startDate: string | undefined, whose = ""): string {
  const planned = check.closureDay === null ? "" : ` (planned: day ${check.closureDay})`;
  return `on ${formatDay(stress.closureDay?.p50 ?? 0, startDate)}${whose}${planned}`;
}

function finishes({ stress }: StressedPlan): boolean {
  return stress.undelivered.replications === 0;
}

function closureSentence(results: SimulateResults, leaders: readonly StressedPlan[]): string {
  if (varies(results)) return `${closureClause(results, leaders, results.scenario.startDate)}.`;
  const closures = leaders
    .filter(finishes)
    .map((plan) =>
      closure(plan, results.scenario.startDate, leaders.length > 1 ? ` with ${plan.phrase}` : ""),
    );
  return closures.length > 0
    ? `The last cargo arrives ${listOf(closures)}.`
    : "Cargo that never arrives has no arrival day, so a replay that leaves some is counted apart and never averaged in.";
}

function verdict(results: SimulateResults, plans: readonly StressedPlan[]): string[] {
  const leaders = ranked(plans).slice(0, 2);
  const second = closureSentence(results, leaders);
  if (plans.length === 1) return [soloSentence(results, plans[0]), second];

  const indexes = leaders.map((plan) => plans.indexOf(plan));
  const pair = results.comparisons.filter(
    ({ first, second }) => indexes.includes(first) && indexes.includes(second),
  )[0];
  const among = `Of the ${plans.length} plans, no other does better on average than ${listOf(leaders.map((plan) => plan.phrase))}.`;
  return [
    pairSentence(results, pair, plans, { standalone: true }),
    ...(plans.length > 2 ? [among] : []),
    second,
  ];
}

function bottomLine(results: SimulateResults, plans: readonly StressedPlan[]): BottomLine {
  const { scenario } = results;
  if (!weighsLots(scenario))
    return { verdict: [...missedMilestones(scenario, plans, results), ...verdict(results, plans)] };
  if (plans.length <= 2)
    return timeliness(scenario, plans, results, ["Which plan", stressedRecord(results, plans)]);
  const leaders = ranked(plans).slice(0, 2);
  const among = `Of the ${plans.length} plans, these two do best under stress, by the optimizer’s objective.`;
  return timeliness(scenario, leaders, results, ["Which plan", [among]]);
}

function deliveryTitle(results: SimulateResults, best: StressedPlan): string {
  const opening = isRandom(results) ? "Under stress" : "Under the what-if";
  if (!finishes(best)) return `${opening}, ${best.phrase} ${leftBehind(results, best.stress)}`;
  return varies(results)
    ? closureClause(results, [best], results.scenario.startDate)
    : `${opening}, ${best.phrase} closes ${closure(best, results.scenario.startDate)}`;
}

function reversed(difference: PairedDifference | null | undefined): PairedDifference | null {
  if (!difference) return null;
  const { mean, spread } = difference;
  return {
    mean: -mean,
    interval: null,
    spread: spread && {
      min: -spread.max,
      p10: -spread.p90,
      p50: -spread.p50,
      p90: -spread.p10,
      max: -spread.min,
    },
  };
}

function pairTable(results: SimulateResults, plans: readonly StressedPlan[]): Content {
  const planColumn = (label: string, side: "first" | "second"): Column<PairedComparison> => ({
    label,
    value: (row) => plans[row[side]].name,
    show: (row) => seriesLabel(plans[row[side]]),
  });
  const differenceColumn = (
    label: string,
    of: (row: PairedComparison) => PairedDifference | null,
  ): Column<PairedComparison> => ({
    label,
    value: (row) => of(row)?.mean ?? null,
    format: twoDecimals,
    detail(row) {
      const spread = of(row)?.spread;
      return spread && varies(results) ? `P10 to P90: ${range({ low: spread.p10, high: spread.p90 })}` : null;
    },
  });
  const wins: Column<PairedComparison>[] = [
    { label: "A wins", value: (row) => row.firstWins.probability, format: share },
    { label: "B wins", value: (row) => row.secondWins.probability, format: share },
  ];
  return table({
    caption: isRandom(results) ? "Each pair under the same random draws" : "Each pair under the same events",
    rows: results.comparisons,
    columns: [
      planColumn("Plan A", "first"),
      planColumn("Plan B", "second"),
      ...(lateness(results.scenario).unitsDue > 0
        ? [differenceColumn("A has more units on time by", ({ unitsOnTime }) => reversed(unitsOnTime))]
        : []),
      differenceColumn("A’s mean arrival is sooner by (days)", (row) => row.meanArrivalDay),
      differenceColumn("A closes sooner by (days)", (row) => row.closureDay),
      ...(varies(results) ? wins : []),
    ],
    note:
      varies(results) &&
      `Differences in days are means over the replications that both plans finish. A plan wins a replication by leaving less cargo behind or, failing that, by the ${weighsLots(results.scenario) ? "smaller objective" : "sooner mean arrival"}.`,
  });
}

function stressedPlans(results: SimulateResults): StressedPlan[] {
  return namedPlans(
    results.plans.map((plan) => plan.name),
    results.checks,
  ).map((plan, index, all) => ({
    ...plan,
    phrase: all.length === 1 ? "the plan" : plan.phrase,
    subtitle: plan.check.feasible
      ? undefined
      : `infeasible: ${formatCount(plan.check.violations.length, "violation")}`,
    stress: results.plans[index],
  }));
}

export function simulatePage(results: SimulateResults): Page {
  const { scenario } = results;
  const plans = stressedPlans(results);
  const [best] = ranked(plans);
  const delivery = deliveryFigure({
    title: deliveryTitle(results, best),
    scenario,
    series: plans.map((plan) => ({
      ...plan,
      deliveries: plan.check.deliveries,
      bands: plan.stress.deliveryBands,
    })),
    simulation: results,
  });
  const measures = scorecard<StressedPlan>(
    "The plans as planned and under stress",
    plans,
    [
      { title: "As planned", measures: plannedMeasures(results.scenario) },
      stressGroup(scenario, results, results.plans),
    ],
    `${plans.length > 1 ? `Bold marks the ${weighsLots(scenario) ? "best" : "soonest"}.` : ""}${replicationNote(results)}`,
  );
  return {
    kind: "Stress test",
    subject: scenario.name,
    subtitle: scenarioInBrief(scenario),
    ...bottomLine(results, plans),
    warnings: sampleWarnings(results),
    caveats: scenario.notes,
    sections: [
      unitSection(scenario, plans, results),
      {
        id: "measures",
        title: "As planned and under stress",
        body: [measures, plans.length > 1 && pairTable(results, plans)],
      },
      { id: "delivery", title: "Delivery", body: [delivery, deliveryByPort(scenario, plans, results)] },
      { id: "risk", title: "Risk", body: risk(scenario, results, plans) },
      isDeployment(scenario) && { id: "ports", title: "Ports", body: berths(scenario, plans) },
      {
        id: "sailings",
        title: "Planned sailings",
        body: plans.map((plan) => sailingList(plan.name, plan.check.voyages, scenario.startDate)),
      },
    ],
    explore: explorable(
      results,
      results,
      plans.map((plan, index) => ({ ...plan, file: plans.length > 1 ? `PLAN${index + 1}` : "PLAN" })),
    ),
    assumptions: facts([...scenarioFacts(scenario), ...simulationFacts(results)]),
  };
}
