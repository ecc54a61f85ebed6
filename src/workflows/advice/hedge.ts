/** Hedging: among plans made with slack, the one that does best under a what-if. */
import { checkedBound, OPTIMAL_GAP } from "../../../opt/incumbent.js";
import { checkPlan } from "../../../sim/check/check.js";
import type { PlanSimulation } from "../../../sim/types.js";
import type { AnyScenario } from "../../model/deployment.js";
import { InputError } from "../../model/errors.js";
import { CARGO_TOLERANCE, STRATEGIES, type Plan, type Strategy } from "../../model/plan.js";
import type { Solution, SolveSettings } from "../../model/solution.js";
import type { Hedge, HedgeSide } from "../../results/hedge.js";
import type { StrategyOutcome } from "../../results/run.js";
import { solveWarnings } from "../solve-warnings.js";
import { passed, type Solved } from "../solve.js";
import { slacksFor, solveWithSlack } from "./slack.js";
import {
  betterOfTwo,
  choosing,
  leadOf,
  meanCargoLeft,
  meanObjective,
  replay,
  stressSettings,
  type Stress,
} from "./replays.js";
import { madeFor, type Feasible } from "./solves.js";
import { ROUNDING, tryVariants, unlessInterrupted, type TrialControls } from "./variants.js";

export type HedgeOptions = SolveSettings & Stress & TrialControls;

interface Candidate extends Feasible {
  slack: string;
}

/** Less cargo left behind wins, and then the smaller mean objective. */
function bestFirst(a: PlanSimulation, b: PlanSimulation): number {
  const left = meanCargoLeft(a) - meanCargoLeft(b);
  return Math.abs(left) > CARGO_TOLERANCE ? left : Number(meanObjective(a)) - Number(meanObjective(b));
}

/** A candidate that keeps this share of the best one's gain is about as good. */
const ABOUT_AS_GOOD = 0.8;

/**
 * The position of the best candidate. Plans of much the same objective can differ widely in the cargo on time, which is
 * what a planner is asked about, so that decides among those that are about as good. Other ties go to the earlier.
 */
export function preferred(candidates: readonly PlanSimulation[], unhedged: PlanSimulation): number {
  const ranked = candidates.toSorted(bestFirst);
  const gainOf = (plan: PlanSimulation): number =>
    Number(meanObjective(unhedged)) - Number(meanObjective(plan));
  const onTime = (plan: PlanSimulation): number => plan.onTimeShare?.mean ?? 0;
  const delivers = (plan: PlanSimulation): boolean => plan.undelivered.replications === 0;
  const [best] = ranked;
  const rivals = delivers(unhedged)
    ? ranked.filter((plan) => delivers(plan) && gainOf(plan) >= ABOUT_AS_GOOD * gainOf(best))
    : [];
  return candidates.indexOf(
    rivals.reduce((kept, plan) => (onTime(plan) > onTime(kept) + ROUNDING ? plan : kept), best),
  );
}

function sideOf({ figures }: Feasible, stress: PlanSimulation): HedgeSide {
  const isDue = figures.unitsOnTime !== null;
  return {
    planned: figures,
    stressed: {
      objective: meanObjective(stress),
      meanArrivalDay: stress.meanArrivalDay?.mean ?? null,
      onTimeShare: isDue ? (stress.onTimeShare?.mean ?? null) : null,
      unitsOnTime: isDue ? (stress.unitsOnTime?.mean ?? null) : null,
      closureDayAtConfidence: stress.closureDayAtConfidence ?? null,
      undeliveredReplications: stress.undelivered.replications,
    },
  };
}

/** The first search's bound holds for any plan, so the gap now includes what the hedge costs. */
function solutionWith(scenario: AnyScenario, unhedged: Solution, { figures, sailings }: Feasible): Solved {
  const { objective, meanArrivalDay, closureDay, sailingCount, lightShare } = figures;
  const { meanDaysLate, onTimeShare, lots } = checkPlan(scenario, { sailings });
  const lowerBound = checkedBound(unhedged.lowerBound, objective);
  const gap = 1 - lowerBound / objective;
  return passed(scenario, {
    ...unhedged,
    ...{ meanArrivalDay, closureDay, sailingCount, lightShare },
    ...(lots && { objective, meanDaysLate: meanDaysLate ?? 0, onTimeShare: onTimeShare ?? 1, lots }),
    lowerBound,
    gap: gap > OPTIMAL_GAP ? gap : 0,
    status: "hedged",
    stoppedBy: undefined,
    sailings,
  });
}

/** The best as planned come first. */
async function candidatesFor(
  scenario: AnyScenario,
  { strategy }: Solution,
  unhedged: Feasible,
  options: HedgeOptions,
): Promise<Candidate[]> {
  const { gap, timeLimit, minStow, workers, signal } = options;
  const trial = await replay(scenario, [unhedged], choosing(options, "choose"), { workers, signal });
  const plans = await tryVariants(
    {
      task: `Hedging ${strategy} loads`,
      variants: slacksFor(scenario, unhedged, trial.plans[0], trial.whatIf),
      async attempt(slack, stop) {
        const settings = { gap, timeLimit, minStow, start: unhedged, signal: stop };
        const plan = await solveWithSlack(scenario, strategy, slack, settings);
        return plan ? [{ ...plan, slack: slack.name }] : [];
      },
    },
    options,
  );
  const seen = new Set<string>();
  const isNew = ({ sailings }: Plan): boolean => seen.size < seen.add(JSON.stringify(sailings)).size;
  isNew(unhedged);
  return plans
    .flat()
    .filter(isNew)
    .sort((a, b) => a.figures.objective - b.figures.objective);
}

/**
 * Three separate samples keep the answer honest: one picks the best candidate, one must confirm that it beats the
 * unhedged plan beyond sampling error, and the seed's own measures the gain.
 */
export async function hedge(
  scenario: AnyScenario,
  solved: Solved,
  options: HedgeOptions = {},
): Promise<Solved & { hedge: Hedge }> {
  const { solution } = solved;
  const unhedged = madeFor(scenario, solution);
  const candidates = await candidatesFor(scenario, solution, unhedged, options);

  let chosen: Candidate | undefined;
  if (candidates.length > 0) {
    const { plans } = await replay(scenario, [unhedged, ...candidates], choosing(options, "choose"), options);
    const best = candidates[preferred(plans.slice(1), plans[0])];
    const confirmation = await replay(scenario, [best, unhedged], choosing(options, "confirm"), options);
    if (betterOfTwo(confirmation, { beyondChance: true }) === 0) chosen = best;
  }

  const judged = await replay(scenario, chosen ? [chosen, unhedged] : [unhedged], options, options);
  const lead = chosen ? leadOf(judged) : { mean: 0, interval: null };
  const kept = chosen ?? unhedged;
  return {
    ...(chosen ? solutionWith(scenario, solution, chosen) : solved),
    hedge: {
      strategy: solution.strategy,
      slack: chosen?.slack ?? null,
      candidates: candidates.length,
      stress: stressSettings(options),
      unhedged: sideOf(unhedged, judged.plans[judged.plans.length - 1]),
      hedged: sideOf(kept, judged.plans[0]),
      gain: lead && { mean: lead.mean, interval: lead.interval },
      costAsPlanned: kept.figures.objective - unhedged.figures.objective,
    },
  };
}

export function requireReplications({ replications }: Stress): void {
  if (replications === 0)
    throw new InputError("A hedge is chosen by a stress test, so it needs replications above 0.");
}

type Outcomes = Partial<Record<Strategy, StrategyOutcome>>;

/** Hedges each plan that there is. After an interruption a plan stays as it was, with a warning. */
export async function hedgeEach<Given extends Outcomes>(
  scenario: AnyScenario,
  given: Given,
  options: HedgeOptions,
): Promise<{ outcomes: Given; hedges: Hedge[]; warnings: string[] }> {
  const outcomes: Outcomes = {};
  const hedges: Hedge[] = [];
  const warnings: string[] = [];
  for (const strategy of STRATEGIES) {
    const outcome = given[strategy];
    if (!outcome?.feasible) continue;
    const hedged = await unlessInterrupted(options.signal, () => hedge(scenario, outcome, options));
    if (!hedged) {
      warnings.push(`Hedging was interrupted, so the ${strategy}-load plan is not hedged.`);
      continue;
    }
    outcomes[strategy] = { feasible: true, solution: hedged.solution, check: hedged.check };
    hedges.push(hedged.hedge);
    // A hedged plan no longer says how its first search ended, and a clock's cut makes a run unrepeatable.
    if (hedged.hedge.slack !== null && outcome.solution.stoppedBy === "time-limit")
      warnings.push(...solveWarnings(outcome.solution));
  }
  return { outcomes: { ...given, ...outcomes }, hedges, warnings };
}
