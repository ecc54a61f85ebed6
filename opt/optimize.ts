import { InfeasibleError } from "../src/model/errors.js";
import { formatCargo, formatGap, formatNumber } from "../src/model/format.js";
import { LIMITS } from "../src/model/limits.js";
import type { Plan, Strategy } from "../src/model/plan.js";
import type { Controls } from "../src/model/progress.js";
import type { Scenario } from "../src/model/scenario.js";
import type { Solution, SolveSettings } from "../src/model/solution.js";
import type { Finding } from "./two-phase.js";
import { bottlenecksOf } from "./lagrangian/sensitivity.js";
import { refuseOversized, tooLong } from "./network/capacity.js";
import { buildNetwork, type Conditions, type Network, type Problem } from "./network/network.js";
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
}

function taskFor(problem: Problem, { gap = DEFAULT_GAP, timeLimit, cap }: OptimizeOptions): Task {
  const network = buildNetwork(problem);
  refuseOversized(network);
  const hasChoice = !cap && network.classes.some(({ loads }) => loads.length > 1);
  const timed = timeLimit !== undefined;
  const budgeted = (each: Network): Pick<Task, "network" | "budget"> => ({
    network: each,
    budget: budgetFor(each, timed ? DEFAULT_GAP : gap),
  });
  return {
    ...budgeted(network),
    full: hasChoice ? budgeted(buildNetwork({ ...problem, strategy: "full" })) : undefined,
    starts: cap && [scheduleOf(problem.scenario, network, cap.start.sailings)],
    gap,
    timed,
  };
}

function inBrief(network: Network, finding: Finding): string {
  if (!finding.feasible) return `${formatCargo(finding.movable * network.unit)} can move`;
  const gap = finding.bound > 0 ? `gap ${formatGap(1 - finding.bound / finding.cost)}` : "no bound yet";
  return `T ${formatNumber(finding.cost / network.requirement, 2)}, ${gap}`;
}

/**
 * The best plan found, with a lower bound on T. The time limit and the signal end the search with the best so far.
 * Throws an InfeasibleError if the requirement cannot be moved.
 */
export async function optimize(
  scenario: Scenario,
  strategy: Strategy,
  options: OptimizeOptions = {},
  runner: TaskRunner = inThisThread,
): Promise<Solution> {
  const started = performance.now();
  checkSettings(strategy, options);
  const { timeLimit = Infinity, minStow, conditions, cap, signal, onProgress } = options;
  const problem = { scenario, strategy, minStow, conditions, maxSailings: cap?.maxSailings };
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
        detail: inBrief(network, latest),
      });
    },
  });

  if (!finding.feasible) {
    const shortfall = shortfallOf(problem, network, finding);
    if (!shortfall.proved) signal?.throwIfAborted();
    if (!network.openEnded) throw new InfeasibleError(shortfall);
    throw tooLong(network, `the best schedule found moves ${formatCargo(shortfall.movable)}`);
  }
  const { sailings, ...measures } = planOf(scenario, network, finding.schedule);
  if (sailings.length > LIMITS.sailings)
    throw tooLong(network, `it takes ${formatNumber(sailings.length)} sailings`);
  return {
    strategy,
    ...measures,
    ...gapStatus(measures.meanArrivalDay, finding.bound / network.requirement, task.gap, cause),
    ...(minStow !== undefined && { minStow }),
    ...(mipFailure !== undefined && { mipFailure }),
    bottlenecks: bottlenecksOf(scenario, network, finding.prices),
    sailings,
  };
}
