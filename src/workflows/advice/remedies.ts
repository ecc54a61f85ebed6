/** Ranks changes to a scenario by solving each again from the current plan. */
import { availableParallelism } from "node:os";
import { checkedBound } from "../../../opt/incumbent.js";
import type { AnyScenario } from "../../model/deployment.js";
import type { Plan, Strategy } from "../../model/plan.js";
import type { SolveSettings } from "../../model/solution.js";
import type { RemediesResults, Remedy, RemedyGain, RemedyOutcome } from "../../results/remedies.js";
import { resultsHeader } from "../header.js";
import { standardRemedies, type RemedyVariant } from "./standard-remedies.js";
import {
  borrowed,
  madeFor,
  searchWarnings,
  solveVariant,
  type Feasible,
  type SearchOutcome,
} from "./solves.js";
import { ROUNDING, tryVariants, type TrialControls } from "./variants.js";

export interface RemediesOptions extends SolveSettings, TrialControls {
  /** By default, light. */
  strategy?: Strategy;
  /** The user's own remedies, each as the scenario that it gives. */
  listed?: readonly { name: string; scenario: AnyScenario }[];
}

/** A bound is good to about this share, so a smaller gain is not proved. */
const BOUND_PRECISION = 1e-6;

/** The best of a scenario's own plans and of the `others`, with the best of its own bounds. */
function bestFor(
  scenario: AnyScenario,
  own: readonly SearchOutcome[],
  others: readonly Feasible[],
): RemedyOutcome {
  const solutions = own.flatMap((outcome) => (outcome.feasible ? outcome.solution : []));
  const plans = [...solutions.map((solution) => madeFor(scenario, solution)), ...others];
  const failure = own.findLast((outcome) => !outcome.feasible);
  if (failure && plans.length === 0) return failure;
  const { figures, sailings } = plans.reduce((best, plan) =>
    plan.figures.objective < best.figures.objective - ROUNDING ? plan : best,
  );
  const bound = Math.max(0, ...solutions.map((solution) => solution.lowerBound));
  const lowerBound = checkedBound(bound, figures.objective);
  return { feasible: true, ...figures, lowerBound, gap: 1 - lowerBound / figures.objective, sailings };
}

function gainOf(before: RemedyOutcome, after: RemedyOutcome, kind: Remedy["kind"]): RemedyGain | null {
  if (!before.feasible || !after.feasible) return null;
  // A standard remedy rules no plan out, so it cannot lose.
  const least = kind === "listed" ? -Infinity : 0;
  const range = {
    low: Math.max(least, before.lowerBound - after.objective),
    high: before.objective - after.lowerBound,
  };
  return {
    objective: before.objective - after.objective,
    range,
    proved: range.low > BOUND_PRECISION * before.objective,
    daysSooner: before.meanArrivalDay - after.meanArrivalDay,
    closureDaysSooner: before.closureDay - after.closureDay,
    moreUnitsOnTime:
      before.unitsOnTime === null || after.unitsOnTime === null
        ? null
        : after.unitsOnTime - before.unitsOnTime,
  };
}

/** Those with a plan by its objective, and then the others by the share of the cargo that they can move. */
function mostHelpfulFirst({ outcome: a }: Remedy, { outcome: b }: Remedy): number {
  if (a.feasible && b.feasible)
    return Math.abs(a.objective - b.objective) > ROUNDING ? a.objective - b.objective : 0;
  if (a.feasible || b.feasible) return a.feasible ? -1 : 1;
  return b.shortfall.movable / b.shortfall.requirement - a.shortfall.movable / a.shortfall.requirement;
}

/**
 * The unchanged scenario gets the same further search as each remedy, and takes any remedy's plan that turns out not to
 * need its remedy. Gains are measured from the best of those, so none comes from more search alone.
 */
export async function remedies(
  scenario: AnyScenario,
  options: RemediesOptions = {},
): Promise<RemediesResults> {
  const { strategy = "light", listed = [], gap, timeLimit, minStow, signal, onProgress } = options;
  const { workers = availableParallelism() } = options;
  const settings = { gap, timeLimit, minStow };
  const first = await solveVariant(scenario, strategy, { ...settings, workers, signal, onProgress });
  const start = first.feasible ? first.solution : undefined;

  const variants: RemedyVariant[] = [
    ...standardRemedies(scenario),
    ...listed.map((remedy) => ({ ...remedy, kind: "listed" as const, detail: null })),
  ];
  const isSettled = first.feasible ? first.solution.status === "optimal" : first.shortfall.proved;
  const outcomes = await tryVariants(
    {
      task: "Trying remedies",
      variants: [...variants.map((variant) => variant.scenario), ...(isSettled ? [] : [scenario])],
      attempt: (variant, stop) => solveVariant(variant, strategy, { ...settings, start, signal: stop }),
    },
    options,
  );
  // A standard remedy changes no load curve, so its plans keep to the least stow already.
  const borrow = (plan: Plan, within: AnyScenario, { kind }: RemedyVariant): Feasible[] =>
    borrowed(within, plan, { strategy, minStow: kind === "listed" ? minStow : undefined });
  const baseline = bestFor(
    scenario,
    [first, ...outcomes.slice(variants.length)],
    variants.flatMap((variant, index) => {
      const outcome = outcomes[index];
      return outcome.feasible ? borrow(outcome.solution, scenario, variant) : [];
    }),
  );
  const ranked = variants.map((variant, index): Remedy => {
    const { scenario: changed, ...remedy } = variant;
    const outcome = bestFor(
      changed,
      [outcomes[index]],
      baseline.feasible ? borrow(baseline, changed, variant) : [],
    );
    return { ...remedy, outcome, gain: gainOf(baseline, outcome, remedy.kind) };
  });
  const firstObjective = start && (start.objective ?? start.meanArrivalDay);
  return {
    kind: "remedies",
    ...resultsHeader(searchWarnings([first, ...outcomes])),
    scenario,
    strategy,
    settings,
    baseline,
    gainFromSearchAlone:
      firstObjective !== undefined && baseline.feasible
        ? Math.max(0, firstObjective - baseline.objective)
        : 0,
    remedies: ranked.sort(mostHelpfulFirst),
  };
}
