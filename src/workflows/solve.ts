import { availableParallelism } from "node:os";
import { optimize } from "../../opt/node/optimize.js";
import type { OptimizeOptions } from "../../opt/optimize.js";
import { gapStatus } from "../../opt/incumbent.js";
import type { PlanCheck } from "../../sim/check/types.js";
import { checkPlan } from "../../sim/check/check.js";
import { mapConcurrently } from "../model/concurrency.js";
import { InfeasibleError } from "../model/errors.js";
import { STRATEGIES, type Strategy } from "../model/plan.js";
import type { Controls, Progress } from "../model/progress.js";
import type { AnyScenario } from "../model/deployment.js";
import { objectiveOf, type Solution, type SolveSettings, type StopCause } from "../model/solution.js";
import type { StrategyOutcome } from "../results/run.js";

export interface Solved {
  solution: Solution;
  check: PlanCheck;
}

/** The simulator's replay of an optimized plan. Any disagreement is a fault of sealift's, and no figure is shown. */
export function passed(scenario: AnyScenario, solution: Solution): Solved {
  const check = checkPlan(scenario, solution);
  const agrees = (["meanArrivalDay", "closureDay", "sailingCount", "lightShare", "objective"] as const).every(
    (measure) => {
      const claimed = solution[measure];
      return claimed === undefined || Math.abs((check[measure] ?? NaN) - claimed) <= 1e-5 * claimed;
    },
  );
  if (check.feasible && agrees) return { solution, check };
  const fault = check.violations.at(0)?.message ?? "Its measures differ in the replay.";
  throw new Error(`the simulator rejected the optimizer's plan, which is a fault in sealift. ${fault}`);
}

/** Optimizes, and has the simulator pass the plan. */
export async function solve(
  scenario: AnyScenario,
  strategy: Strategy,
  options: OptimizeOptions = {},
): Promise<Solved> {
  return passed(scenario, await optimize(scenario, strategy, options));
}

async function outcomeOf(
  scenario: AnyScenario,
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

/** Two searches that stop short of the optimum may end in any order, yet every full plan is a light plan. */
function noWorseThan(
  scenario: AnyScenario,
  light: StrategyOutcome,
  full: StrategyOutcome,
  cause: StopCause,
): StrategyOutcome {
  if (!full.feasible) return light;
  if (light.feasible && objectiveOf(light.solution) <= objectiveOf(full.solution)) return light;
  const known = light.feasible ? light.solution : undefined;
  const solution: Solution = {
    ...full.solution,
    strategy: "light",
    stoppedBy: undefined,
    ...gapStatus(
      objectiveOf(full.solution),
      known?.lowerBound ?? 0,
      full.solution.requestedGap,
      known?.stoppedBy ?? cause,
    ),
    bottlenecks: (known ?? full.solution).bottlenecks,
  };
  return { feasible: true, ...passed(scenario, solution) };
}

interface BothOptions extends SolveSettings, Controls {
  /** Solves the two at the same time. */
  parallel?: boolean;
  /** The threads that both may use together. */
  workers?: number;
}

/** Both strategies' plans, or why one has none. */
export async function solveBoth(
  scenario: AnyScenario,
  { parallel = false, workers = parallel ? availableParallelism() : 1, ...options }: BothOptions = {},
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
        alone: true,
        workers: parallel ? Math.ceil(workers / 2) : workers,
        signal: options.signal ? AbortSignal.any([options.signal, failed]) : failed,
        onProgress: parallel ? (progress) => reportTogether(strategy, progress) : options.onProgress,
      });
      const last = latest[strategy];
      if (last) last.done = last.total;
      return outcome;
    },
  );
  const limit = options.timeLimit === undefined ? "steps" : "time-limit";
  return { light: noWorseThan(scenario, light, full, options.signal?.aborted ? "interrupt" : limit), full };
}
