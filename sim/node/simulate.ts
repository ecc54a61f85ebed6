import { availableParallelism } from "node:os";
import { serialize } from "node:v8";
import type { Plan } from "../../src/model/plan.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import { runInThread } from "../../src/node/threads.js";
import type { Threads } from "../replications/runner.js";
import { simulate as simulateWith, type SimulateOptions } from "../simulate.js";
import type { Simulation } from "../types.js";
import type { ThreadTask } from "./worker.js";

let setups = 0;

const describeFailure = (reason: string): string =>
  `a simulation worker stopped (${reason}). Try again, or with --workers 1.`;

const threads: Threads = {
  cores: availableParallelism(),
  performerFor(setup) {
    const bytes = serialize(setup);
    const shared = { setupId: ++setups, setupBytes: new Uint8Array(new SharedArrayBuffer(bytes.length)) };
    shared.setupBytes.set(bytes);
    return (task, signal) =>
      runInThread("dist/sim/node/worker.js", { ...shared, task } satisfies ThreadTask, {
        signal,
        describeFailure,
      });
  },
};

/** The simulator as Node runs it: on worker threads where there is enough work for them. */
export function simulate(
  scenario: AnyScenario,
  plans: readonly Plan[],
  options: SimulateOptions = {},
): Promise<Simulation> {
  return simulateWith(scenario, plans, options, threads);
}
