/** The bottom line where cargo has due days: who is on time, who is late, and whether one strategy is proved better. */
import type { Simulation } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import type { RunResults, StrategyComparison } from "../../src/results/run.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import type { Finding } from "../components/blocks.js";
import type { Page } from "../components/page.js";
import type { ReportedPlan } from "../components/series.js";
import { closureClause } from "./confidence.js";
import { missedMilestones } from "./milestones.js";
import { capitalized, days, listOf, moreSailings, outOf, provedRange, twoDecimals } from "./numbers.js";
import { reach } from "./run-verdict.js";
import { isRandom, leadRange, leftBehind, NOT_STRESSED, underStress, varies } from "./stress.js";
import {
  lateness,
  plannedLate,
  plannedOnTime,
  sliverReason,
  stressedLate,
  stressedOnTime,
  undatedUnits,
} from "./units.js";

type Plans = readonly Omit<ReportedPlan, "name" | "look">[];
export type BottomLine = Pick<Page, "verdict" | "findings">;

/** Whether the optimizer aims at something other than the mean arrival day. */
export function weighsLots(scenario: AnyScenario): boolean {
  if (lateness(scenario).due) return true;
  return isDeployment(scenario) && new Set(scenario.cargo.map((lot) => lot.importance)).size > 1;
}

function measureOf(scenario: AnyScenario): string {
  return lateness(scenario).due
    ? "arrival days with a penalty for lateness"
    : "arrival days weighted by importance";
}

/** What the bounds prove about the two strategies, and what was only found. */
export function proof(scenario: AnyScenario, comparison: StrategyComparison): string[] {
  const { objectiveLead = 0, proved, daysSoonerRange, extraSailings, moreUnitsOnTime = 0 } = comparison;
  const measure = `the optimizer’s objective (${measureOf(scenario)})`;
  const [low, high] = provedRange(daysSoonerRange).split(" to ");
  const counted = lateness(scenario).unitsDue > 0 && moreUnitsOnTime !== 0;
  const counts = counted
    ? ["The counts of units on time are those of the plans found, and no bound covers them."]
    : [];
  if (proved) {
    const margin =
      daysSoonerRange.high - daysSoonerRange.low < TIE_DAYS
        ? twoDecimals(objectiveLead)
        : `${low} to ${high}`;
    return [
      `The bounds prove light loads better by ${measure}: the best possible plans differ by ${margin} days.`,
      `The light-load plan takes ${moreSailings(extraSailings)}.`,
      ...counts,
    ];
  }
  if (daysSoonerRange.high < TIE_DAYS)
    return [`The bounds prove that light and full loads tie by ${measure}.`, ...counts];
  return [
    objectiveLead < TIE_DAYS
      ? `The plans found tie by ${measure}, but no tie is proved.`
      : `The light-load plan is ${days(objectiveLead)} better by ${measure}, for ${moreSailings(extraSailings)}. That lead is only found, not proved.`,
    `The best possible plans differ by ${low} to ${high} days.`,
    ...counts,
  ];
}

/** Which of the first pair of plans does better, replication by replication. */
export function stressedRecord(simulation: Simulation, plans: Plans): string[] {
  const pair = simulation.comparisons.at(0);
  if (!pair || plans.length !== 2) return [];
  const firstLeads = pair.firstWins.probability >= pair.secondWins.probability;
  const [ahead, wins] = firstLeads ? [plans[0], pair.firstWins] : [plans[1], pair.secondWins];
  const opening = underStress(simulation).replace(/ \(.*\)/, "");
  if (wins.probability === 0) return [`${opening} the two plans tie.`];
  const { replications } = simulation;
  const often = isRandom(simulation)
    ? ` in ${outOf(Math.round(wins.probability * replications), replications, "replication")}`
    : "";
  const { mean, spread } = pair.objective ?? { mean: 0 };
  const usual = spread && varies(simulation) ? ` on average (${leadRange(mean, spread)})` : "";
  const told = pair.pairs === replications && Math.abs(mean) >= TIE_DAYS && mean > 0 === firstLeads;
  return [
    `${opening}, ${ahead.phrase} does better${often}${told ? `, by ${days(mean)} of the objective${usual}` : ""}.`,
  ];
}

function stranded(simulation: Simulation, plans: Plans): string[] {
  return plans.flatMap(({ phrase, stress }) =>
    stress && stress.undelivered.replications > 0
      ? capitalized(`${phrase} ${leftBehind(simulation, stress)}.`)
      : [],
  );
}

function closure({ startDate }: AnyScenario, plans: Plans, simulation: Simulation | null): string[] {
  const told = (opening: string, dayOf: (plan: Plans[number]) => number | null | undefined): string[] => {
    const each = plans.flatMap((plan) => {
      const day = dayOf(plan);
      return typeof day === "number"
        ? `on ${formatDay(day, startDate)}${plans.length > 1 ? ` in ${plan.phrase}` : ""}`
        : [];
    });
    return each.length > 0 ? [`${opening}, the last cargo arrives ${listOf(each)}.`] : [];
  };
  const planned = told("As planned", ({ check }) => check.closureDay);
  if (!simulation) return planned;
  if (!varies(simulation))
    return [...planned, ...told(underStress(simulation), ({ stress }) => stress?.closureDay?.p50)];
  const stressed = plans.flatMap(({ phrase, stress }) => (stress ? { phrase, stress } : []));
  return [...planned, `${closureClause(simulation, stressed, startDate)}.`];
}

/** Without due days there is nobody to be late, and the plans are told by their objective. */
function weightedArrival(plans: Plans): string[] {
  const each = plans.flatMap(({ phrase, check: { objective } }) =>
    typeof objective === "number" ? `on day ${twoDecimals(objective)} in ${phrase}` : [],
  );
  return each.length > 0
    ? [`As planned and weighted by importance, cargo arrives on average ${listOf(each)}.`]
    : [];
}

/** The bottom line of any plans. `comparing` sets them against each other, and `whyLate` follows their late units. */
export function timeliness(
  scenario: AnyScenario,
  plans: Plans,
  simulation: Simulation | null,
  comparing: Finding = ["", []],
  whyLate: readonly string[] = [],
): BottomLine {
  const planned = lateness(scenario).due ? plannedOnTime(scenario, plans) : weightedArrival(plans);
  const stressed = simulation
    ? [...stressedOnTime(scenario, plans, simulation), ...stranded(simulation, plans)]
    : [NOT_STRESSED];
  const closing = closure(scenario, plans, simulation);
  const verdict = [...planned, ...(planned.length > 0 ? undatedUnits(scenario) : []), ...stressed];
  const milestones = missedMilestones(scenario, plans, simulation);
  // The worst comes first. One that is missed even as planned must not hide behind units that are on time.
  if (
    planned.length > 0 &&
    missedMilestones(
      scenario,
      plans.filter(({ check }) => check.feasible),
    ).length > 0
  )
    verdict[0] += ` ${capitalized(
      milestones
        .splice(0, 1)
        .join()
        .replace(/^As planned, /, ""),
    )}`;
  return {
    verdict: verdict.length > 0 ? verdict : closing,
    findings: [
      ["Late as planned", [...plannedLate(scenario, plans), ...whyLate]],
      [
        simulation && isRandom(simulation) ? "Late under stress" : "Late in the what-if",
        simulation ? stressedLate(scenario, plans, simulation) : [],
      ],
      ["Milestones", milestones],
      comparing,
      ["Closure", verdict.length > 0 ? closing : []],
    ],
  };
}

/** The same for a run that has at least one plan. */
export function runTimeliness(
  { scenario, light, full, comparison, simulation }: RunResults,
  plans: Plans,
): BottomLine {
  const lacking = [light, full].flatMap((outcome) =>
    outcome.feasible
      ? []
      : `There is no ${outcome.shortfall.strategy}-load plan: ${reach(outcome.shortfall)}.`,
  );
  const compared = comparison
    ? [...proof(scenario, comparison), ...(simulation ? stressedRecord(simulation, plans) : [])]
    : lacking;
  return timeliness(
    scenario,
    plans,
    simulation,
    ["Light or full", compared],
    isDeployment(scenario) ? sliverReason(plans) : [],
  );
}

/** A bottom line as paragraphs of plain text. */
export function bottomLineText({ verdict, findings = [] }: BottomLine): string[] {
  const told = findings.filter(([, sentences]) => sentences.length > 0);
  return [verdict.join(" "), ...told.map(([topic, sentences]) => `${topic}: ${sentences.join(" ")}`)];
}
