import { optimize } from "../../opt/node/optimize.js";
import type { OptimizeOptions } from "../../opt/optimize.js";
import { gapStatus } from "../../opt/incumbent.js";
import type { PlanCheck } from "../../sim/check/types.js";
import { checkPlan } from "../../sim/check/check.js";
import { mapConcurrently } from "../model/concurrency.js";
import { InfeasibleError } from "../model/errors.js";
import { measuresOf, STRATEGIES, type Strategy } from "../model/plan.js";
import type { Controls, Progress } from "../model/progress.js";
import type { Scenario } from "../model/scenario.js";
import type { Solution, SolveSettings } from "../model/solution.js";
import type { StrategyOutcome } from "../results/run.js";

export interface Solved {
  solution: Solution;
  check: PlanCheck;
}

/** The simulator's replay of an optimized plan. Any disagreement is a fault of sealift's, and no figure is shown. */
export function passed(scenario: Scenario, solution: Solution): Solved {
  const check = checkPlan(scenario, solution);
  const agrees = (["meanArrivalDay", "closureDay", "sailingCount", "lightShare"] as const).every(
    (measure) => Math.abs((check[measure] ?? NaN) - solution[measure]) <= 1e-5 * solution[measure],
  );
  if (check.feasible && agrees) return { solution, check };
  const fault = check.violations.at(0)?.message ?? "Its measures differ in the replay.";
  throw new Error(`the simulator rejected the optimizer's plan, which is a fault in sealift. ${fault}`);
}

/** Optimizes, and has the simulator pass the plan. */
export async function solve(
  scenario: Scenario,
  strategy: Strategy,
  options: OptimizeOptions = {},
): Promise<Solved> {
  return passed(scenario, await optimize(scenario, strategy, options));
}

async function outcomeOf(
  scenario: Scenario,
  strategy: Strategy,
  options: OptimizeOptions,
): Promise<StrategyOutcome> {
  try {
    return { feasible: true, ...(await solve(scenario, strategy, options)) };
  } catch (error) {
    if (error instanceof InfeasibleError) return { feasible: false, shortfall: error.shortfall };
    throw error;
  }
}

/** Two searches that a clock or a signal cut short may end in any order, yet every full plan is a light plan. */
function noWorseThan(scenario: Scenario, light: StrategyOutcome, full: StrategyOutcome): StrategyOutcome {
  if (!full.feasible) return light;
  if (light.feasible && light.solution.meanArrivalDay <= full.solution.meanArrivalDay) return light;
  const { sailings, meanArrivalDay, requestedGap, minStow } = full.solution;
  const known = light.feasible ? light.solution : undefined;
  const solution: Solution = {
    strategy: "light",
    ...measuresOf(full.solution),
    ...gapStatus(meanArrivalDay, known?.lowerBound ?? 0, requestedGap, known?.stoppedBy ?? "time-limit"),
    ...(minStow !== undefined && { minStow }),
    bottlenecks: (known ?? full.solution).bottlenecks,
    sailings,
  };
  return { feasible: true, ...passed(scenario, solution) };
}

/** Both strategies' plans, or why one has none. With `parallel` each gets a thread at the same time. */
export async function solveBoth(
  scenario: Scenario,
  { parallel = false, ...options }: SolveSettings & Controls & { parallel?: boolean } = {},
): Promise<{ light: StrategyOutcome; full: StrategyOutcome }> {
  const latest: Partial<Record<Strategy, Progress>> = {};
  const reportTogether = (strategy: Strategy, progress: Progress): void => {
    latest[strategy] = progress;
    const parts = Object.entries(latest);
    options.onProgress?.({
      task: "Optimizing",
      done: Math.min(...parts.map(([, { done }]) => done)),
      total: progress.total,
      detail: parts.map(([name, { detail = "" }]) => `${name} ${detail}`).join("; "),
    });
  };
  // The caller's signal ends each search with its best plan so far. It does not keep a search from starting.
  const [light, full] = await mapConcurrently(
    STRATEGIES,
    parallel ? 2 : 1,
    undefined,
    async (strategy, failed) => {
      const outcome = await outcomeOf(scenario, strategy, {
        ...options,
        signal: options.signal ? AbortSignal.any([options.signal, failed]) : failed,
        onProgress: parallel ? (progress) => reportTogether(strategy, progress) : options.onProgress,
      });
      const last = latest[strategy];
      if (last) last.done = last.total;
      return outcome;
    },
  );
  return { light: noWorseThan(scenario, light, full), full };
}
