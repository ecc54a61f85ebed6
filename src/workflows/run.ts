import { checkPlan } from "../../sim/check/check.js";
import { firstComeFirstServed } from "../../sim/first-come-first-served.js";
import { simulate } from "../../sim/node/simulate.js";
import type { SimulateOptions } from "../../sim/simulate.js";
import { STRATEGIES, type Plan } from "../model/plan.js";
import type { AnyScenario } from "../model/deployment.js";
import type { SolveSettings } from "../model/solution.js";
import type { RunResults, Yardstick } from "../results/run.js";
import { breakingPoints } from "./advice/breaking-points.js";
import { hedgeEach, requireReplications } from "./advice/hedge.js";
import { unlessInterrupted } from "./advice/variants.js";
import { compareStrategies } from "./compare.js";
import { resultsHeader } from "./header.js";
import { simulationWarnings } from "./simulate.js";
import { solveWarnings } from "./solve-warnings.js";
import { solveBoth } from "./solve.js";

/** With 0 `replications` there is no stress test. With 1 of `workers` the two strategies are solved in turn. */
export type RunOptions = SolveSettings & Omit<SimulateOptions, "delay"> & { hedge?: boolean };

type Stress = Pick<RunResults, "simulation"> & { yardstick: Yardstick["simulation"]; warnings: string[] };

async function stressTest(
  scenario: AnyScenario,
  plans: Plan[],
  yardstick: Plan | null,
  options: RunOptions,
): Promise<Stress> {
  const none = { simulation: null, yardstick: null };
  if (options.replications === 0 || plans.length === 0) return { ...none, warnings: [] };
  try {
    const simulation = await simulate(scenario, plans, options);
    const unplanned =
      yardstick && (await simulate(scenario, [yardstick], { ...options, policy: "flow", delay: false }));
    return { simulation, yardstick: unplanned?.plans[0] ?? null, warnings: simulationWarnings(simulation) };
  } catch (error) {
    if (!options.signal?.aborted) throw error;
    return { ...none, warnings: ["The run was interrupted, so it has no stress test."] };
  }
}

/** The main job: both strategies, their replays, a yardstick without an optimizer, and the stress test. */
export async function run(scenario: AnyScenario, options: RunOptions = {}): Promise<RunResults> {
  const { gap, timeLimit, minStow, signal, onProgress } = options;
  if (options.hedge) requireReplications(options);
  const solved = await solveBoth(scenario, {
    gap,
    timeLimit,
    minStow,
    signal,
    onProgress,
    workers: options.workers,
    parallel: options.workers !== 1,
  });
  const hedging = options.hedge ? await hedgeEach(scenario, solved, options) : undefined;
  const outcomes = hedging?.outcomes ?? solved;
  const { light, full } = outcomes;
  const solutions = STRATEGIES.flatMap((strategy) =>
    outcomes[strategy].feasible ? outcomes[strategy].solution : [],
  );
  const plans = solutions.map(({ strategy, sailings }) => ({ name: strategy, sailings }));

  const unplanned = firstComeFirstServed(scenario);
  const check = checkPlan(scenario, unplanned);
  const stress = await stressTest(scenario, plans, check.feasible ? unplanned : null, options);
  const points =
    plans.length > 0
      ? await unlessInterrupted(signal, () => breakingPoints(scenario, plans, stress.simulation, options))
      : undefined;
  const cut = plans.length > 0 && !points ? ["The run was interrupted, so it has no breaking points."] : [];
  return {
    kind: "run",
    ...resultsHeader([
      ...solutions.flatMap(solveWarnings),
      ...(hedging?.warnings ?? []),
      ...stress.warnings,
      ...cut,
    ]),
    scenario,
    light,
    full,
    comparison: light.feasible && full.feasible ? compareStrategies(light, full) : null,
    yardstick: { check, simulation: stress.yardstick },
    simulation: stress.simulation,
    breakingPoints: points,
    ...(hedging && { hedges: hedging.hedges }),
  };
}
