import { ascending } from "d3";
import type { PairedComparison, PairedDifference } from "../../sim/types.js";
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
import { plannedMeasures, stressGroup } from "../sections/measures.js";
import { risk } from "../sections/risk.js";
import { sailingList } from "../sections/sailings.js";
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

/** Less cargo left behind comes first, then the sooner mean arrival. */
function ranked(plans: readonly StressedPlan[]): StressedPlan[] {
  const lost = ({ stress }: StressedPlan): number =>
    stress.undelivered.replications * stress.undelivered.meanCargo;
  const arrival = ({ stress }: StressedPlan): number => stress.meanArrivalDay?.mean ?? Infinity;
  return plans.toSorted((a, b) => ascending(lost(a), lost(b)) || ascending(arrival(a), arrival(b)));
}

/** "on day 97 (planned: day 80)", where there is no spread. */
function closure({ check, stress }: StressedPlan, whose = ""): string {
  const planned = check.closureDay === null ? "" : ` (planned: day ${check.closureDay})`;
  return `on day ${stress.closureDay?.p50 ?? 0}${whose}${planned}`;
}

function finishes({ stress }: StressedPlan): boolean {
  return stress.undelivered.replications === 0;
}

function closureSentence(results: SimulateResults, leaders: readonly StressedPlan[]): string {
  if (varies(results)) return `${closureClause(results, leaders)}.`;
  const closures = leaders
    .filter(finishes)
    .map((plan) => closure(plan, leaders.length > 1 ? ` with ${plan.phrase}` : ""));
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

function deliveryTitle(results: SimulateResults, best: StressedPlan): string {
  const opening = isRandom(results) ? "Under stress" : "Under the what-if";
  if (!finishes(best)) return `${opening}, ${best.phrase} ${leftBehind(results, best.stress)}`;
  return varies(results)
    ? closureClause(results, [best])
    : `${opening}, ${best.phrase} closes ${closure(best)}`;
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
      differenceColumn("A’s mean arrival is sooner by (days)", (row) => row.meanArrivalDay),
      differenceColumn("A closes sooner by (days)", (row) => row.closureDay),
      ...(varies(results) ? wins : []),
    ],
    note:
      varies(results) &&
      "Differences are means over the replications that both plans finish. A plan wins a replication by leaving less cargo behind or, failing that, by the sooner mean arrival.",
  });
}

export function simulatePage(results: SimulateResults): Page {
  const { scenario } = results;
  const plans = namedPlans(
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
    `${plans.length > 1 ? "Bold marks the soonest." : ""}${replicationNote(results)}`,
  );
  return {
    kind: "Stress test",
    subject: scenario.name,
    subtitle: scenarioInBrief(scenario),
    verdict: [...missedMilestones(scenario, plans, results), ...verdict(results, plans)],
    warnings: sampleWarnings(results),
    caveats: scenario.notes,
    sections: [
      {
        id: "measures",
        title: "As planned and under stress",
        body: [measures, plans.length > 1 && pairTable(results, plans)],
      },
      { id: "delivery", title: "Delivery", body: delivery },
      { id: "risk", title: "Risk", body: risk(scenario, results, plans) },
      {
        id: "sailings",
        title: "Planned sailings",
        body: plans.map((plan) => sailingList(plan.name, plan.check.voyages, scenario.startDate)),
      },
    ],
    assumptions: facts([...scenarioFacts(scenario), ...simulationFacts(results)]),
  };
}
