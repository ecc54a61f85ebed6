/** The library's functions. A program may have built or changed its inputs, so each is validated as a file would be. */
import type { PlanCheck } from "../sim/check/types.js";
import { checkPlan as replayAsWritten } from "../sim/check/check.js";
import { simulate as replayUnderStress } from "../sim/node/simulate.js";
import type { SimulateOptions as StressOptions } from "../sim/simulate.js";
import type { Simulation } from "../sim/types.js";
import { parseScenario } from "./io/inputs/scenario.js";
import { parseWhatIf } from "./io/inputs/what-if.js";
import type { Plan, Strategy } from "./model/plan.js";
import type { Controls } from "./model/progress.js";
import type { Scenario } from "./model/scenario.js";
import type { Solution, SolveSettings } from "./model/solution.js";
import type { Results } from "./results/results.js";
import type { RunResults } from "./results/run.js";
import { run as runBoth } from "./workflows/run.js";
import { solve } from "./workflows/solve.js";

export type OptimizeOptions = SolveSettings & Controls;
export type SimulateOptions = Omit<StressOptions, "delay" | "replication">;
export type RunOptions = OptimizeOptions & SimulateOptions;

function solving({ gap, timeLimit, minStow, onProgress, signal }: OptimizeOptions): OptimizeOptions {
  return { gap, timeLimit, minStow, onProgress, signal };
}

function stressing(scenario: Scenario, options: SimulateOptions): SimulateOptions {
  const { whatIf, policy, replications, seed, workers, onProgress, signal } = options;
  return {
    whatIf: whatIf && parseWhatIf(whatIf, scenario),
    policy,
    replications,
    seed,
    workers,
    onProgress,
    signal,
  };
}

/** The best plan found, passed by the simulator, with a lower bound on T. Without one, it rejects with an InfeasibleError. */
export async function optimize(
  scenario: Scenario,
  strategy: Strategy,
  options: OptimizeOptions = {},
): Promise<Solution> {
  return (await solve(parseScenario(scenario), strategy, solving(options))).solution;
}

/** Replays a plan as written, and lists every rule that it breaks. */
export function checkPlan(scenario: Scenario, plan: Plan): PlanCheck {
  return replayAsWritten(parseScenario(scenario), plan);
}

/** Replays each plan many times, all under the same random draws. */
export async function simulate(
  scenario: Scenario,
  plans: readonly Plan[],
  options: SimulateOptions = {},
): Promise<Simulation> {
  const valid = parseScenario(scenario);
  return replayUnderStress(valid, plans, stressing(valid, options));
}

/** The main job: both strategies, their replays and the stress test. */
export async function run(scenario: Scenario, options: RunOptions = {}): Promise<RunResults> {
  const valid = parseScenario(scenario);
  return runBoth(valid, { ...solving(options), ...stressing(valid, options) });
}

/** The self-contained HTML report of some results. The drawing libraries load on the first call. */
export async function renderReport(results: Results): Promise<string> {
  return (await import("../reports/render.js")).renderReport(results);
}
