import { reportsLots, type AnyScenario } from "../src/model/deployment.js";
import { InfeasibleError } from "../src/model/errors.js";
import { formatCargo, formatGap, formatNumber } from "../src/model/format.js";
import { LIMITS } from "../src/model/limits.js";
import type { Plan, Strategy } from "../src/model/plan.js";
import type { Controls } from "../src/model/progress.js";
import type { Solution, SolveSettings } from "../src/model/solution.js";
import type { Finding } from "./two-phase.js";
import { bottlenecksOf } from "./lagrangian/sensitivity.js";
import { buildNetwork, type Conditions, type Problem } from "./network/build.js";
import { isOpenEnded, refuseOversized, tooLong } from "./network/capacity.js";
import type { Network } from "./network/network.js";
import { planOf, scheduleOf } from "./network/sailings.js";
import { budgetFor, checkSettings, DEFAULT_GAP } from "./settings.js";
import { shortfallOf } from "./shortfall.js";
import { inThisThread, supervise, type TaskRunner } from "./supervise.js";
import type { Task } from "./task.js";
import { gapStatus } from "./incumbent.js";

export type { Conditions };

export interface OptimizeOptions extends SolveSettings, Controls {
  conditions?: Conditions;
  /** A cap on the number of sailings, with a plan of the optimizer's that keeps to it. */
  cap?: { maxSailings: number; start: Plan };
  /** A plan to search on from. It may be for a somewhat different scenario: what does not fit is left out. */
  start?: Plan;
  /** A factor on the steps that the search may take. */
  effort?: number;
  /** The last day on which cargo may arrive. */
  closeBy?: number;
  /** Days added once to the cost of cargo that is late at all. `objective` and its bound then include it. */
  lateCharge?: number;
  /** For a caller that solves full loads as well: a light-load search then leaves out its own search of them. */
  alone?: boolean;
  /** The threads that the search may use. The plan does not depend on it. */
  workers?: number;
}

function taskFor(problem: Problem, options: OptimizeOptions): Task {
  const { gap = DEFAULT_GAP, timeLimit, cap, start, effort = 1, alone = false, workers = 1 } = options;
  const network = buildNetwork(problem);
  refuseOversized(network);
  const { strategy, scenario } = problem;
  const hasChoice =
    strategy === "light" && scenario.ships.some(({ type }) => scenario.loadCurves[type].length > 1);
  const timed = timeLimit !== undefined;
  const budgeted = (each: Network): Pick<Task, "network" | "budget"> => ({
    network: each,
    budget: effort * budgetFor(each, timed ? DEFAULT_GAP : gap),
  });
  const starts = [cap?.start, start].flatMap((plan) =>
    plan ? [scheduleOf(problem.scenario, network, plan.sailings)] : [],
  );
  return {
    ...budgeted(network),
    full: hasChoice && !cap && !alone ? budgeted(buildNetwork({ ...problem, strategy: "full" })) : undefined,
    starts,
    gap,
    timed,
    workers,
  };
}

function inBrief(scenario: AnyScenario, network: Network, finding: Finding): string {
  if (!finding.feasible) return `${formatCargo(finding.movable * network.unit)} can move`;
  const gap = finding.bound > 0 ? `gap ${formatGap(1 - finding.bound / finding.cost)}` : "no bound yet";
  return `${reportsLots(scenario) ? "objective" : "T"} ${formatNumber(finding.cost / network.requirement, 2)}, ${gap}`;
}

/**
 * The best plan found, with a lower bound on its objective. The time limit and the signal end the search with the best so far.
 * Throws an InfeasibleError if the requirement cannot be moved.
 */
export async function optimize(
  scenario: AnyScenario,
  strategy: Strategy,
  options: OptimizeOptions = {},
  runner: TaskRunner = inThisThread,
): Promise<Solution> {
  const started = performance.now();
  checkSettings(strategy, options);
  const { timeLimit = Infinity, minStow, conditions, cap, closeBy, lateCharge, signal, onProgress } = options;
  const problem = {
    scenario,
    strategy,
    minStow,
    conditions,
    closeBy,
    lateCharge,
    maxSailings: cap?.maxSailings,
  };
  const task = taskFor(problem, options);
  const { network } = task;

  const { finding, cause, mipFailure } = await supervise(task, {
    runner,
    deadline: started + 1000 * timeLimit,
    signal,
    onProgress(latest, steps) {
      const share = task.timed ? (performance.now() - started) / (1000 * timeLimit) : steps / task.budget;
      const done = Math.min(99, Math.floor(100 * share));
      onProgress?.({
        task: `Optimizing ${strategy} loads`,
        done,
        total: 100,
        detail: inBrief(scenario, network, latest),
      });
    },
  });

  if (!finding.feasible) {
    const shortfall = shortfallOf(problem, network, finding);
    if (!shortfall.proved) signal?.throwIfAborted();
    if (!isOpenEnded(network)) throw new InfeasibleError(shortfall);
    throw tooLong(network, `the best schedule found moves ${formatCargo(shortfall.movable)}`);
  }
  const { sailings, ...measures } = planOf(scenario, network, finding);
  if (sailings.length > LIMITS.sailings)
    throw tooLong(network, `it takes ${formatNumber(sailings.length)} sailings`);
  return {
    strategy,
    ...measures,
    ...gapStatus(finding.cost / network.requirement, finding.bound / network.requirement, task.gap, cause),
    ...(minStow !== undefined && { minStow }),
    ...(mipFailure !== undefined && { mipFailure }),
    bottlenecks: bottlenecksOf(scenario, network, finding.prices),
    sailings,
  };
}
