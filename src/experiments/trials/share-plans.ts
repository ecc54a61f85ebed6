/**
 * Searches that stop short of the best can make a third berth look worse than two. But the plan for two berths works
 * with three, so each trial takes the best of the others' plans that the checker passes in its own scenario.
 */
import { isDeepStrictEqual } from "node:util";
import { gapStatus } from "../../../opt/incumbent.js";
import { DEFAULT_GAP } from "../../../opt/settings.js";
import { checkPlan } from "../../../sim/check/check.js";
import { type AnyScenario, isDeployment, requirementOf } from "../../model/deployment.js";
import { type Plan, STRATEGIES, type Strategy } from "../../model/plan.js";
import { objectiveOf, type SolveSettings } from "../../model/solution.js";
import type { StrategyOutcome } from "../../results/run.js";
import type { PlanFigures } from "../../results/trial.js";
import { type SolvedTrial, type TrialInput, trialOf } from "./run-trials.js";

/** For each plan. A sweep has up to 400 trials, too many to try each plan in every other. */
const MOST_TRIES = 20;
const ROUNDING_DAYS = 1e-9;

interface Offer {
  scenario: AnyScenario;
  strategy: Strategy;
  plan: Plan;
  objective: number;
}

/** The plan in this scenario, under the bound that was proved for it; undefined if it does not fit. */
function outcomeIn(
  scenario: AnyScenario,
  { sailings }: Plan,
  strategy: Strategy,
  { lowerBound, stoppedBy = "steps" }: PlanFigures,
  { gap = DEFAULT_GAP }: SolveSettings,
): Extract<StrategyOutcome, { feasible: true }> | undefined {
  const check = checkPlan(scenario, { sailings });
  const { meanArrivalDay, closureDay, sailingCount, lightShare } = check;
  if (!check.feasible || meanArrivalDay === null || closureDay === null) return undefined;
  if (strategy === "full" && lightShare > 0) return undefined;
  const objective = check.objective ?? undefined;
  const cost = objective ?? meanArrivalDay;
  const solution = {
    ...{ strategy, meanArrivalDay, closureDay, sailingCount, lightShare, objective, sailings },
    ...gapStatus(cost, lowerBound, gap, stoppedBy),
    bottlenecks: { berthDays: [], extraBerthDaysSaved: 0, ships: [] },
  };
  return { feasible: true, solution, check };
}

/** The checker knows nothing of `minStow`, so under it a light plan is offered only where the same loads are forbidden. */
function suits(offer: Offer, scenario: AnyScenario, strategy: Strategy, { minStow }: SolveSettings): boolean {
  if (requirementOf(offer.scenario) !== requirementOf(scenario)) return false;
  if (strategy === "full") return offer.strategy === "full";
  if (!minStow) return true;
  const hasDrafts = [offer.scenario, scenario].some(
    (each) => isDeployment(each) && each.ports.some(({ maxDraft }) => maxDraft),
  );
  const typesOf = ({ ships, loadCurves }: AnyScenario): unknown => [
    loadCurves,
    ships.map(({ id, type }) => [id, type]),
  ];
  return !hasDrafts && isDeepStrictEqual(typesOf(offer.scenario), typesOf(scenario));
}

export function sharePlans(
  inputs: readonly TrialInput[],
  trials: readonly SolvedTrial[],
  settings: SolveSettings,
): SolvedTrial[] {
  const offers = trials
    .flatMap(({ trial, plans }, index) =>
      STRATEGIES.flatMap((strategy): Offer[] => {
        const [figures, plan] = [trial[strategy], plans[strategy]];
        if (!figures.feasible || !plan) return [];
        return [{ scenario: inputs[index].scenario, strategy, plan, objective: objectiveOf(figures) }];
      }),
    )
    .sort((a, b) => a.objective - b.objective);

  return trials.map((solved, index) => {
    const { scenario } = inputs[index];
    const improve = (strategy: Strategy, also: readonly Plan[] = []): StrategyOutcome | undefined => {
      const own = solved.trial[strategy];
      if (!own.feasible) return undefined;
      const isBetter = (cost: number): boolean => cost < objectiveOf(own) - ROUNDING_DAYS;
      const promising = offers
        .filter((offer) => offer.objective >= own.lowerBound - ROUNDING_DAYS && isBetter(offer.objective))
        .filter((offer) => suits(offer, scenario, strategy, settings));
      return [...also, ...promising.slice(0, MOST_TRIES).map(({ plan }) => plan)]
        .flatMap((plan) => outcomeIn(scenario, plan, strategy, own, settings) ?? [])
        .filter(({ solution }) => isBetter(objectiveOf(solution)))
        .sort((a, b) => objectiveOf(a.solution) - objectiveOf(b.solution))
        .at(0);
    };
    const kept = (strategy: Strategy): StrategyOutcome | undefined => {
      const [own, plan] = [solved.trial[strategy], solved.plans[strategy]];
      return own.feasible ? plan && outcomeIn(scenario, plan, strategy, own, settings) : own;
    };
    const betterFull = improve("full");
    const betterLight = improve("light", betterFull?.feasible ? [betterFull.solution] : []);
    if (!betterLight && !betterFull) return solved;
    const [light, full] = [betterLight ?? kept("light"), betterFull ?? kept("full")];
    return light && full ? trialOf(light, full) : solved;
  });
}
