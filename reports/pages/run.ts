import { formatDay } from "../../src/model/dates.js";
import { isDeployment } from "../../src/model/deployment.js";
import { formatCargo, formatCount, formatGap } from "../../src/model/format.js";
import { STRATEGIES } from "../../src/model/plan.js";
import type { Solution } from "../../src/model/solution.js";
import { contendersOf, type Contender } from "../../src/results/contenders.js";
import type { RunResults } from "../../src/results/run.js";
import { deliveryFigure } from "../charts/delivery.js";
import { shortfallFigure } from "../charts/shortfall.js";
import { facts, lead, paragraph } from "../components/blocks.js";
import { NEUTRAL } from "../components/colours.js";
import type { Content } from "../components/html.js";
import type { Page } from "../components/page.js";
import { scorecard } from "../components/scorecard.js";
import { strategySeries, type CheckedPlan, type Series, type StressedPlan } from "../components/series.js";
import { breakingPointSection } from "../sections/breaking-points.js";
import { scenarioFacts, simulationFacts, solutionFact } from "../sections/assumptions.js";
import { hedgeSection } from "../sections/hedge.js";
import { explorable } from "../sections/explore.js";
import { limits } from "../sections/limits.js";
import { loading } from "../sections/loading.js";
import { plannedMeasures, stressGroup } from "../sections/measures.js";
import { milestoneTable } from "../sections/milestones.js";
import { berths, deliveryByPort } from "../sections/ports.js";
import { risk } from "../sections/risk.js";
import { timetables } from "../sections/timetables.js";
import { unitSection } from "../sections/units.js";
import { hedgeCaveats } from "../text/hedge.js";
import { scenarioInBrief } from "../text/inputs.js";
import { missedMilestones } from "../text/milestones.js";
import { briefCargo, capitalized, twoDecimals } from "../text/numbers.js";
import { runVerdict } from "../text/run-verdict.js";
import { replicationNote, sampleWarnings } from "../text/stress.js";
import { runTimeliness, weighsLots, type BottomLine } from "../text/timeliness.js";

type SolvedPlan = CheckedPlan & { solution: Solution };

type Column = Contender & Series & { subtitle: string };

function firstComeNote({ yardstick: { check }, scenario, simulation }: RunResults): string {
  const meaning =
    "First come, first served uses no optimizer: ships take full loads in the order in which they are ready";
  const stressed = simulation ? ", and under stress berth as soon as they can" : "";
  if (check.feasible) return `${meaning}${stressed}.`;
  const failure = check.violations.some(({ rule }) => rule === "requirement")
    ? `moves only ${formatCargo(check.cargo)}`
    : `has to berth ships after day ${scenario.lastBerthDay}, the last allowed`;
  return `${meaning}${stressed}. Here it ${failure}, so it is not a feasible plan.`;
}

function comparisonTable(results: RunResults): Content {
  const { simulation } = results;
  const contenders = contendersOf(results).map((contender): Column => {
    const { strategy, check } = contender;
    if (strategy)
      return { ...contender, ...strategySeries(strategy), subtitle: check ? "optimized" : "no plan" };
    const series = { name: "First come, first served", phrase: "first come, first served", look: NEUTRAL };
    return { ...contender, ...series, subtitle: check ? "no optimizer" : "infeasible" };
  });
  const weighted = weighsLots(results.scenario);
  const objective = {
    label: "Objective",
    hint: "what the optimizer makes small",
    value: (plan: Column) => plan.check?.objective,
    format: twoDecimals,
    best: "lowest" as const,
  };
  const gap = {
    label: "Solver’s gap",
    hint: `how far ${weighted ? "it" : "T"} may be above the best`,
    value: (plan: Column) => plan.solution?.gap,
    format: formatGap,
  };
  const aim = weighted
    ? "Bold marks the best. The optimizer aims at the objective, which counts cargo and not units."
    : "Bold marks the soonest; the optimizer aims at T, not at the closure day.";
  return scorecard<Column>(
    "Light loads, full loads, and first come, first served",
    contenders,
    [
      { title: "As planned", measures: [...plannedMeasures(results.scenario), weighted && objective, gap] },
      simulation &&
        stressGroup(
          results.scenario,
          simulation,
          contenders.map((plan) => plan.stress),
        ),
    ],
    `${aim} ${firstComeNote(results)}${simulation ? replicationNote(simulation) : ""}`,
  );
}

function deliveryTitle({ comparison, scenario }: RunResults, [first]: readonly SolvedPlan[]): string {
  if (!comparison)
    return capitalized(
      `${first.phrase} delivers the last cargo on ${formatDay(first.solution.closureDay, scenario.startDate)}`,
    );
  const { widestLead } = comparison;
  if (!widestLead) return "As planned, light loads never deliver ahead of full loads";
  return `As planned, light loads lead by up to ${formatCount(widestLead.days, "day")}, at ${briefCargo(widestLead.cargo)} delivered`;
}

function planSections(
  results: RunResults,
  plans: readonly SolvedPlan[],
  stressed: readonly StressedPlan[],
): Page["sections"] {
  const { scenario, simulation, comparison } = results;
  const series = plans.map((plan, index) => ({
    ...plan,
    deliveries: plan.check.deliveries,
    bands: stressed.at(index)?.stress.deliveryBands,
  }));
  const delivery = deliveryFigure({
    title: deliveryTitle(results, plans),
    scenario,
    series,
    lead: comparison?.widestLead,
    simulation,
  });
  const untested = [
    paragraph("No stress test was run, so the risk of delay is not known."),
    milestoneTable(scenario, plans),
  ];
  const reported = simulation ? stressed : plans;
  return [
    unitSection(scenario, reported, simulation),
    {
      id: "comparison",
      title: "Light against full",
      body: [
        lead(
          "With a full load, a ship stays on berth until it can take no more. With a light load it leaves sooner with less aboard, and frees the berth for the next ship. The light-load plan chooses either for each sailing.",
        ),
        comparisonTable(results),
      ],
    },
    { id: "delivery", title: "Delivery", body: [delivery, deliveryByPort(scenario, reported, simulation)] },
    { id: "risk", title: "Risk", body: simulation ? risk(scenario, simulation, stressed) : untested },
    hedgeSection(results),
    breakingPointSection(results),
    { id: "berths", title: isDeployment(scenario) ? "Ports" : "Berths", body: berths(scenario, reported) },
    {
      id: "limits",
      title: "What limits the plan",
      body: limits(
        scenario,
        plans.map((plan) => ({ ...plan, ...plan.solution.bottlenecks })),
      ),
    },
    {
      id: "ships",
      title: "Ships by day",
      body: timetables(
        scenario,
        plans.map((plan) => ({ ...plan, voyages: plan.check.voyages })),
      ),
    },
    { id: "loading", title: "Which ships to light-load", body: loading(scenario, plans) },
  ];
}

function plansOf(results: RunResults): { plans: SolvedPlan[]; stressed: StressedPlan[] } {
  const { simulation } = results;
  const plans = STRATEGIES.flatMap((strategy): SolvedPlan[] => {
    const outcome = results[strategy];
    return outcome.feasible ? [{ ...strategySeries(strategy), ...outcome }] : [];
  });
  const stressed = simulation
    ? plans.map((plan, index) => ({ ...plan, stress: simulation.plans[index] }))
    : [];
  return { plans, stressed };
}

export function runBottomLine(results: RunResults): BottomLine {
  const { scenario, simulation } = results;
  const { plans, stressed } = plansOf(results);
  const reported = simulation ? stressed : plans;
  if (weighsLots(scenario) && plans.length > 0) return runTimeliness(results, reported);
  return { verdict: [...missedMilestones(scenario, reported, simulation), ...runVerdict(results, stressed)] };
}

export function runPage(results: RunResults): Page {
  const { scenario, simulation } = results;
  const { plans, stressed } = plansOf(results);
  const shortfalls = [results.light, results.full].flatMap((outcome) =>
    outcome.feasible ? [] : outcome.shortfall,
  );
  const unsaid = shortfalls
    .map(({ message }) => message)
    .filter((message) => !results.warnings.some((warning) => warning.includes(message)));
  return {
    kind: "Sealift briefing",
    subject: scenario.name,
    subtitle: scenarioInBrief(scenario),
    ...runBottomLine(results),
    warnings: [...unsaid, ...sampleWarnings(simulation)],
    caveats: [...hedgeCaveats(results.hedges), ...(scenario.notes ?? [])],
    sections:
      plans.length > 0
        ? planSections(results, plans, stressed)
        : [{ id: "shortfall", title: "How much can be moved", body: shortfallFigure(shortfalls) }],
    explore: explorable(
      results,
      simulation,
      plans.map(({ solution: { strategy, minStow }, ...plan }, index) => ({
        ...plan,
        stress: stressed.at(index)?.stress,
        file: `${strategy}.plan.csv`,
        solved: { strategy, minStow },
      })),
    ),
    assumptions: facts([
      ...scenarioFacts(scenario),
      ...plans.map((plan) => solutionFact(plan.solution)),
      ...simulationFacts(simulation),
    ]),
  };
}
