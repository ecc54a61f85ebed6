/** The bottom line of a run: which strategy, how much sooner, for how many more sailings, and how sure. */
import { formatDay } from "../../src/model/dates.js";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import type { Shortfall, Solution } from "../../src/model/solution.js";
import type { RunResults, StrategyComparison } from "../../src/results/run.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import type { StressedPlan } from "../components/series.js";
import { closureClause } from "./confidence.js";
import { capitalized, days, moreSailings, provedRange, share, twoDecimals } from "./numbers.js";
import { clearWinner, NOT_STRESSED, pairSentence, soloSentence, varies } from "./stress.js";

/** The bounds get a clause of their own once they leave this share of the gain open. */
const NOTABLE_DOUBT = 0.1;

/** Too few days to sway a choice: as a lead it is a near tie, and as room between the bounds it is no doubt. */
const SLIGHT_DAYS = 0.1;

function isTie({ daysSooner, daysSoonerRange: { low, high } }: StrategyComparison): boolean {
  return Math.abs(daysSooner) < TIE_DAYS && high - low < SLIGHT_DAYS;
}

/** What the stress test changes about the headline, if anything. */
function stressTwist({ simulation }: RunResults, lightLeads: boolean): string {
  const comparison = simulation?.comparisons.at(0);
  if (!simulation || !comparison) return "";
  if (comparison.pairs < simulation.replications) return ", but under stress cargo goes undelivered";
  const winner = clearWinner(simulation, comparison);
  const win = Math.abs(comparison.meanArrivalDay?.mean ?? 0) < SLIGHT_DAYS ? "win narrowly" : "win";
  if (winner === 1) return `, but full loads ${win} under stress`;
  if (winner === 0) return lightLeads ? "" : `, but light loads ${win} under stress`;
  return lightLeads ? ", but no lead is established under stress" : "";
}

function headline(results: RunResults, comparison: StrategyComparison): string {
  const { daysSooner, daysSoonerRange, extraSailings } = comparison;
  const proved = daysSooner >= TIE_DAYS && daysSoonerRange.low > 0;
  const twist = stressTwist(results, proved);
  const cost = `for ${moreSailings(extraSailings)}`;
  if (isTie(comparison)) return `Light and full loads tie as planned${twist}.`;
  if (!proved) return `Light and full loads are too close to call as planned${twist}.`;
  if (daysSoonerRange.high < SLIGHT_DAYS) {
    return `Light and full loads nearly tie as planned: light loads are ${days(daysSooner)} sooner on average, ${cost}${twist}.`;
  }
  return twist
    ? `Light loads are ${days(daysSooner)} sooner on average as planned, ${cost}${twist}.`
    : `Light loads deliver the cargo ${days(daysSooner)} sooner on average than full loads, ${cost}.`;
}

function asPlanned(
  light: Solution,
  full: Solution,
  comparison: StrategyComparison,
  startDate?: string,
): string {
  const { daysSooner, daysSoonerRange, extraSailings } = comparison;
  const [lightDay, fullDay] = [light, full].map((plan) => twoDecimals(plan.meanArrivalDay));
  const bounds = `the best possible plans differ by ${provedRange(daysSoonerRange)} days`;
  const doubt = daysSoonerRange.high - daysSoonerRange.low;
  const closure =
    light.closureDay === full.closureDay
      ? `the last of it on ${formatDay(light.closureDay, startDate)} either way`
      : `the last of it on ${formatDay(light.closureDay, startDate)} against ${formatDay(full.closureDay, startDate)}`;

  if (Math.abs(daysSooner) < TIE_DAYS) {
    const sailings = extraSailings === 0 ? "" : `, though light loads take ${moreSailings(extraSailings)}`;
    const open = isTie(comparison) ? "" : `; allowing for the solver’s gap, ${bounds}`;
    const day = lightDay === fullDay ? `day ${lightDay}` : `day ${formatNumber(light.meanArrivalDay, 1)}`;
    return `Cargo arrives on ${day} on average with either plan${sailings}${open}.`;
  }
  if (daysSooner < 0 || daysSoonerRange.low <= 0) {
    const lead = `${days(daysSooner)} ${daysSooner > 0 ? "sooner" : "later"} on average`;
    return `The light-load plan is ${lead}, for ${moreSailings(extraSailings)}, which is within the solver’s gap: ${bounds}.`;
  }
  const notable = doubt > NOTABLE_DOUBT * daysSooner && daysSoonerRange.high >= SLIGHT_DAYS;
  const open = notable ? `; allowing for the solver’s gap, ${bounds}` : "";
  return `As planned, cargo arrives on day ${lightDay} on average against day ${fullDay}, and ${closure}${open}.`;
}

/** "move at most 20,000 sq ft (63% of it)". */
export function reach({ movable, movableAtMost, requirement, proved }: Shortfall): string {
  const found = `${formatCargo(movable)} (${share(movable / requirement)} of the requirement)`;
  if (!proved) return `the best schedule found moves ${found}, though a complete plan was not ruled out`;
  if (movableAtMost - movable < 1) return `the most that can be moved is ${found}`;
  return `the best schedule found moves ${found}, and none can move more than ${formatCargo(Math.ceil(movableAtMost))}`;
}

function oneStrategy(
  results: RunResults,
  plan: Solution,
  other: Shortfall,
  stressed: readonly StressedPlan[],
): string[] {
  const only = other.proved
    ? `Only ${plan.strategy} loads can move the whole requirement`
    : `Only ${plan.strategy} loads gave a plan for the whole requirement`;
  const measures = `in ${formatCount(plan.sailingCount, "sailing")}, with cargo arriving on day ${twoDecimals(plan.meanArrivalDay)} on average`;
  return [
    `${only}, ${measures}.`,
    `With ${other.strategy} loads, ${reach(other)}.`,
    results.simulation ? soloSentence(results.simulation, stressed[0]) : NOT_STRESSED,
  ];
}

function noStrategy(light: Shortfall, full: Shortfall): string[] {
  const requirement = formatCargo(light.requirement);
  const opening = light.proved
    ? `No plan can move the ${requirement} required, with light loads or full.`
    : `No plan was found that moves the ${requirement} required, with light loads or full.`;
  if (reach(light) === reach(full)) return [opening, `Either way, ${reach(light)}.`];
  return [
    opening,
    ...[light, full].map((each) => capitalized(`with ${each.strategy} loads, ${reach(each)}.`)),
  ];
}

function strategyVerdict(results: RunResults, stressed: readonly StressedPlan[]): string[] {
  const { light, full, comparison, simulation } = results;
  if (!light.feasible) {
    return full.feasible
      ? oneStrategy(results, full.solution, light.shortfall, stressed)
      : noStrategy(light.shortfall, full.shortfall);
  }
  if (!full.feasible) return oneStrategy(results, light.solution, full.shortfall, stressed);
  if (!comparison) throw new RangeError("both strategies have a plan, but there is no comparison");
  return [
    headline(results, comparison),
    asPlanned(light.solution, full.solution, comparison, results.scenario.startDate),
    simulation ? pairSentence(simulation, simulation.comparisons[0], stressed) : NOT_STRESSED,
  ];
}

export function runVerdict(results: RunResults, stressed: readonly StressedPlan[]): string[] {
  const { simulation } = results;
  const closure =
    simulation && varies(simulation)
      ? [`${closureClause(simulation, stressed, results.scenario.startDate)}.`]
      : [];
  return [...strategyVerdict(results, stressed), ...closure];
}
