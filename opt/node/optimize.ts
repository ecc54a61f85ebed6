import { availableParallelism } from "node:os";
import type { AnyScenario } from "../../src/model/deployment.js";
import type { Strategy } from "../../src/model/plan.js";
import type { Solution } from "../../src/model/solution.js";
import { runInThread } from "../../src/node/threads.js";
import { optimize as optimizeWith, type OptimizeOptions } from "../optimize.js";
import type { TaskRunner } from "../supervise.js";

/** A thread can be ended at any moment, as HiGHS cannot. */
const inThread: TaskRunner = (task, onNews, signal) =>
  runInThread("dist/opt/node/worker.js", task, {
    signal,
    onNews,
    describeFailure: (reason) => `the optimizer's worker stopped (${reason}).`,
  });

/** The optimizer as Node runs it: in a worker thread, with HiGHS. */
export function optimize(
  scenario: AnyScenario,
  strategy: Strategy,
  options: OptimizeOptions = {},
): Promise<Solution> {
  return optimizeWith(scenario, strategy, { workers: availableParallelism(), ...options }, inThread);
}
