/** The library's functions. A program may have built or changed its inputs, so each is validated as a file would be. */
import type { PlanCheck } from "../sim/check/types.js";
import { checkPlan as replayAsWritten } from "../sim/check/check.js";
import { simulate as replayUnderStress } from "../sim/node/simulate.js";
import type { SimulateOptions as StressOptions } from "../sim/simulate.js";
import type { Simulation } from "../sim/types.js";
import type { ReadOptions } from "./io/formats/read-options.js";
import * as reader from "./io/inputs/scenario.js";
import { parseWhatIf } from "./io/inputs/what-if.js";
import type { AnyScenario } from "./model/deployment.js";
import type { Plan, Strategy } from "./model/plan.js";
import type { Controls } from "./model/progress.js";
import type { Scenario } from "./model/scenario.js";
import type { Solution, SolveSettings } from "./model/solution.js";
import type { Results as AnyResults } from "./results/results.js";
import type { RunResults as AnyRunResults } from "./results/run.js";
import { run as runBoth } from "./workflows/run.js";
import { solve } from "./workflows/solve.js";

export type OptimizeOptions = SolveSettings & Controls & Pick<StressOptions, "workers">;
export type SimulateOptions = Omit<StressOptions, "delay" | "replication">;
export type RunOptions = OptimizeOptions & SimulateOptions & { hedge?: boolean };

type About<Document, Kind> = Document extends { scenario: AnyScenario }
  ? Omit<Document, "scenario"> & { scenario: Kind }
  : Document;

/** What `run` gives for that kind of scenario. */
export type RunResults<Kind extends AnyScenario = Scenario> = About<AnyRunResults, Kind>;

/** Any results.json about that kind of scenario. Its `kind` is the command that wrote it. */
export type Results<Kind extends AnyScenario = Scenario> = About<AnyResults, Kind>;

/**
 * Reads a scenario from a YAML or JSON file, or one of the bundled runs `paper:1` … `paper:16`. The file decides which
 * kind comes back; the type argument says which the program expects: `Scenario`, `Deployment` or `AnyScenario`.
 */
export function loadScenario<Kind extends AnyScenario = Scenario>(
  source: string,
  options?: reader.ScenarioOptions,
): Promise<Kind>;
export function loadScenario(source: string, options?: reader.ScenarioOptions): Promise<Scenario>;
export function loadScenario(source: string, options?: reader.ScenarioOptions): Promise<AnyScenario> {
  return reader.loadScenario(source, options);
}

/** Validates a scenario held in memory, with its lists and load curves inline. The type argument is `loadScenario`'s. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller states what the data holds
export function parseScenario<Kind extends AnyScenario = Scenario>(
  data: unknown,
  origin?: string,
  options?: ReadOptions,
): Kind;
export function parseScenario(data: unknown, origin?: string, options?: ReadOptions): Scenario;
export function parseScenario(data: unknown, origin?: string, options?: ReadOptions): AnyScenario {
  return reader.parseScenario(data, origin, options);
}

function solving({ gap, timeLimit, minStow, workers, onProgress, signal }: OptimizeOptions): OptimizeOptions {
  return { gap, timeLimit, minStow, workers, onProgress, signal };
}

function stressing(scenario: AnyScenario, options: SimulateOptions): SimulateOptions {
  const { whatIf, policy, replications, confidence, seed, workers, onProgress, signal } = options;
  return {
    whatIf: whatIf && parseWhatIf(whatIf, scenario),
    policy,
    replications,
    confidence,
    seed,
    workers,
    onProgress,
    signal,
  };
}

/** The best plan found, passed by the simulator, with a lower bound. Without one, it rejects with an InfeasibleError. */
export async function optimize(
  scenario: AnyScenario,
  strategy: Strategy,
  options: OptimizeOptions = {},
): Promise<Solution> {
  return (await solve(reader.parseScenario(scenario), strategy, solving(options))).solution;
}

/** Replays a plan as written, and lists every rule that it breaks. A what-if's certain events are taken as known. */
export function checkPlan(
  scenario: AnyScenario,
  plan: Plan,
  options: Pick<SimulateOptions, "whatIf"> = {},
): PlanCheck {
  const valid = reader.parseScenario(scenario);
  return replayAsWritten(valid, plan, stressing(valid, options).whatIf);
}

/** Replays each plan many times, all under the same random draws. */
export async function simulate(
  scenario: AnyScenario,
  plans: readonly Plan[],
  options: SimulateOptions = {},
): Promise<Simulation> {
  const valid = reader.parseScenario(scenario);
  return replayUnderStress(valid, plans, stressing(valid, options));
}

/** The main job: both strategies, their replays and the stress test. */
export function run<Kind extends AnyScenario>(
  scenario: Kind,
  options?: RunOptions,
): Promise<RunResults<[Kind] extends [Scenario] ? Scenario : Kind>>;
export function run(scenario: Scenario, options?: RunOptions): Promise<RunResults>;
export async function run(scenario: AnyScenario, options: RunOptions = {}): Promise<AnyRunResults> {
  const valid = reader.parseScenario(scenario);
  return runBoth(valid, { ...solving(options), ...stressing(valid, options), hedge: options.hedge });
}

/** The self-contained HTML report of some results. The drawing libraries load on the first call. */
export async function renderReport(results: Results<AnyScenario>): Promise<string> {
  return (await import("../reports/render.js")).renderReport(results);
}
