/** Solving a variant, and judging its plan in the scenario that it is meant for. */
import { optimize } from "../../../opt/node/optimize.js";
import type { OptimizeOptions } from "../../../opt/optimize.js";
import { checkPlan } from "../../../sim/check/check.js";
import type { PlanCheck } from "../../../sim/check/types.js";
import type { AnyScenario } from "../../model/deployment.js";
import { InfeasibleError } from "../../model/errors.js";
import type { Plan, Sailing, Strategy } from "../../model/plan.js";
import type { Shortfall, Solution } from "../../model/solution.js";
import type { PlannedFigures } from "../../results/advice.js";
import { solveWarnings } from "../solve-warnings.js";

/** A search's plan, which is yet to be checked against the scenario that it is meant for, or why it has none. */
export type SearchOutcome =
  { feasible: true; solution: Solution } | { feasible: false; shortfall: Shortfall };

/** A plan that is feasible in some scenario, with its figures there. */
export interface Feasible {
  sailings: Sailing[];
  figures: PlannedFigures;
}

function figuresOf(check: PlanCheck): PlannedFigures | undefined {
  const { meanArrivalDay, closureDay, sailingCount, lightShare, unitsDue = 0 } = check;
  if (!check.feasible || meanArrivalDay === null || closureDay === null) return undefined;
  const ifDue = (figure: number | null = null): number | null => (unitsDue > 0 ? figure : null);
  return {
    objective: check.objective ?? meanArrivalDay,
    meanArrivalDay,
    closureDay,
    sailingCount,
    lightShare,
    meanDaysLate: ifDue(check.meanDaysLate),
    onTimeShare: ifDue(check.onTimeShare),
    unitsOnTime: ifDue(check.unitsOnTime),
  };
}

/** A plan made for any variant, as it fares in this scenario. Undefined if it breaks a rule here. */
export function feasibleIn(scenario: AnyScenario, { sailings }: Plan): Feasible | undefined {
  const figures = figuresOf(checkPlan(scenario, { sailings }));
  return figures && { sailings, figures };
}

/** The same, for a plan that was made for this scenario. */
export function madeFor(scenario: AnyScenario, plan: Plan): Feasible {
  const feasible = feasibleIn(scenario, plan);
  if (!feasible) throw new Error("a plan breaks a rule of its own scenario, which is a fault in sealift.");
  return feasible;
}

/**
 * A plan made for another variant, if it is one that this scenario's own search could have given. Where the variants
 * may differ in a load curve or a draft, so may the sailings that are light, and how light they are.
 */
export function borrowed(
  scenario: AnyScenario,
  plan: Plan,
  { strategy, minStow }: { strategy: Strategy; minStow?: number },
): Feasible[] {
  const feasible = feasibleIn(scenario, plan);
  const isRestricted = strategy === "full" || minStow !== undefined;
  return !feasible || (isRestricted && feasible.figures.lightShare > 0) ? [] : [feasible];
}

/**
 * It takes one thread unless told otherwise, since variants are solved side by side. An interrupted search rejects,
 * since its best plan so far must not pass for finished.
 */
export async function solveVariant(
  scenario: AnyScenario,
  strategy: Strategy,
  options: OptimizeOptions,
): Promise<SearchOutcome> {
  options.signal?.throwIfAborted();
  try {
    const solution = await optimize(scenario, strategy, { ...options, workers: options.workers ?? 1 });
    options.signal?.throwIfAborted();
    return { feasible: true, solution };
  } catch (error) {
    if (error instanceof InfeasibleError) return { feasible: false, shortfall: error.shortfall };
    throw error;
  }
}

/** What a reader must know about how the searches went. */
export function searchWarnings(outcomes: readonly SearchOutcome[]): string[] {
  const solutions = outcomes.flatMap((outcome) => (outcome.feasible ? outcome.solution : []));
  const failure = solutions.find(({ mipFailure }) => mipFailure !== undefined);
  const wasCut = solutions.some(({ stoppedBy }) => stoppedBy === "time-limit");
  return [
    ...(failure ? solveWarnings(failure).slice(0, 1) : []),
    ...(wasCut ? ["The time limit cut some searches, so another run may give another answer."] : []),
  ];
}
