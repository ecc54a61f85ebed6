import { ascending } from "d3";
import type { PairedComparison, PairedDifference } from "../../sim/simulation-types.js";
import { formatCount } from "../../src/model/format.js";
import type { SimulateResults } from "../../src/results/replay.js";
import { deliveryFigure } from "../charts/delivery.js";
import { facts } from "../parts/blocks.js";
import type { Content } from "../parts/html.js";
import type { Page } from "../parts/page.js";
import { scorecard } from "../parts/scorecard.js";
import { namedPlans, seriesLabel, type StressedPlan } from "../parts/series.js";
import { table, type Column } from "../parts/table.js";
import { scenarioFacts, simulationFacts } from "../sections/assumptions.js";
import { plannedMeasures, stressGroup } from "../sections/measures.js";
import { risk } from "../sections/risk.js";
import { sailingList } from "../sections/sailings.js";
import { scenarioInBrief } from "../words/inputs.js";
import { capitalized, listOf, range, share, twoDecimals } from "../words/numbers.js";
import { isRandom, leftBehind, pairSentence, replicationNote, soloSentence } from "../words/stress.js";

/** Less cargo left behind comes first, then the sooner mean arrival. */
function ranked(plans: readonly StressedPlan[]): StressedPlan[] {
  const lost = ({ stress }: StressedPlan): number =>
    stress.undelivered.replications * stress.undelivered.meanCargo;
  const arrival = ({ stress }: StressedPlan): number => stress.meanArrivalDay?.mean ?? Infinity;
  return plans.toSorted((a, b) => ascending(lost(a), lost(b)) || ascending(arrival(a), arrival(b)));
}

/** "closes by day 97 nine times in ten, against day 80 as planned". */
function closing(results: SimulateResults, { check, stress }: StressedPlan): string {
  if (!stress.closureDay || stress.undelivered.replications > 0) return leftBehind(results, stress);
  const varies = isRandom(results) && results.replications > 1;
  const when = varies
    ? `by day ${stress.closureDay.p90} nine times in ten`
    : `on day ${stress.closureDay.p50}`;
  return `delivers its last cargo ${when}${check.closureDay === null ? "" : ` (planned: day ${check.closureDay})`}`;
}

function verdict(results: SimulateResults, plans: readonly StressedPlan[]): string[] {
  const leaders = ranked(plans).slice(0, 2);
  const finishing = leaders.filter(({ stress }) => stress.undelivered.replications === 0);
  const closures = finishing.map((plan) => `${plan.phrase} ${closing(results, plan)}`);
  const second =
    closures.length > 0
      ? capitalized(`${closures.join("; ")}.`)
      : "Cargo that never arrives has no arrival day, so those replications are counted apart and never averaged in.";
  if (plans.length === 1) return [soloSentence(results, plans[0]), second];

  const indexes = leaders.map((plan) => plans.indexOf(plan));
  const pair = results.comparisons.filter(
    ({ first, second }) => indexes.includes(first) && indexes.includes(second),
  )[0];
  const among = `This compares the two that do best of the ${plans.length} plans, ${listOf(leaders.map((plan) => plan.phrase))}.`;
  return [pairSentence(results, pair, plans), ...(plans.length > 2 ? [among] : []), second];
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
      const interval = of(row)?.interval;
      return interval && isRandom(results) ? range(interval) : null;
    },
  });
  return table({
    caption: "Each pair under the same luck",
    rows: results.comparisons,
    columns: [
      planColumn("Plan A", "first"),
      planColumn("Plan B", "second"),
      differenceColumn("A’s mean arrival is sooner by (days)", (row) => row.meanArrivalDay),
      differenceColumn("A closes sooner by (days)", (row) => row.closureDay),
      { label: "A wins", value: (row) => row.firstWins.probability, format: share },
      { label: "B wins", value: (row) => row.secondWins.probability, format: share },
    ],
    note: "Differences are over the replications that both plans finish, with 95% intervals where there is variability. A plan wins a replication by leaving less cargo behind or, failing that, by the sooner mean arrival.",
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
    title: capitalized(`under the what-if, ${best.phrase} ${closing(results, best)}`),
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
    [{ title: "As planned", measures: plannedMeasures() }, stressGroup(results, results.plans)],
    `${plans.length > 1 ? "Bold marks the soonest." : ""}${replicationNote(results)}`,
  );
  return {
    kind: "Stress test",
    subject: scenario.name,
    subtitle: scenarioInBrief(scenario),
    verdict: verdict(results, plans),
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
        body: plans.map((plan) => sailingList(plan.name, plan.check.voyages)),
      },
    ],
    assumptions: facts([...scenarioFacts(scenario), ...simulationFacts(results)]),
  };
}
