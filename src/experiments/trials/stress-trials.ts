import { requireWhole, setUp, type ReplaySettings } from "../../../sim/replications/setup.js";
import { simulate } from "../../../sim/node/simulate.js";
import { DEFAULT_REPLICATIONS, type SimulateOptions } from "../../../sim/simulate.js";
import type { PairedDifference, PlanSimulation, Simulation } from "../../../sim/types.js";
import { formatCount } from "../../model/format.js";
import { LIMITS } from "../../model/limits.js";
import { STRATEGIES, type Plan, type Strategy } from "../../model/plan.js";
import { isRandom, whatIfFor } from "../../model/risks.js";
import { type AnyScenario, reportsLots } from "../../model/deployment.js";
import type { StudyStress } from "../../results/study.js";
import type { StressedPlan, TrialStress } from "../../results/trial.js";
import type { Summary } from "../../stats/types.js";
import { Checkpoints } from "./checkpoints.js";
import type { SolvedTrial, TrialInput, TrialOptions } from "./run-trials.js";
import { planInputsOf } from "./plan-inputs.js";
import { labelled } from "./variants.js";

/** Without a `whatIf`, nothing is stressed. */
export type StressOptions = ReplaySettings & Pick<SimulateOptions, "replications">;

/** Fills in the simulator's defaults, and refuses bad settings before any solving. */
export function stressSettingsOf(scenario: AnyScenario, options: StressOptions): StudyStress | null {
  const { whatIf, replications = DEFAULT_REPLICATIONS } = options;
  if (!whatIf) return null;
  requireWhole("replications", replications, LIMITS.replications);
  const { policy, seed } = setUp(scenario, [{ sailings: [] }], { ...options, whatIf: {} });
  return { whatIf, policy, replications, seed };
}

/** The mean over only the replications that finished would flatter a plan, so one that strands cargo has no T. */
function stressedPlan(plan: PlanSimulation): StressedPlan {
  const finished = plan.undelivered.replications === 0;
  const meanOf = (summary: Summary | null | undefined): number | null =>
    finished && summary ? summary.mean : null;
  return {
    meanArrivalDay: meanOf(plan.meanArrivalDay),
    interval: finished ? (plan.meanArrivalDay?.meanInterval ?? null) : null,
    undeliveredReplications: plan.undelivered.replications,
    ...(plan.objective !== undefined && {
      objective: meanOf(plan.objective),
      meanDaysLate: meanOf(plan.meanDaysLate),
      onTimeShare: meanOf(plan.onTimeShare),
    }),
  };
}

/** With nothing left to chance, even one replication is exact. */
function gainOf(
  { comparisons, whatIf }: Simulation,
  measure: "meanArrivalDay" | "objective",
): PairedDifference | null {
  const gain = comparisons[0][measure] ?? null;
  return gain && !isRandom(whatIf) ? { ...gain, interval: { low: gain.mean, high: gain.mean } } : gain;
}

/** Replays each strategy's plan, where it has one, under the same random draws. */
async function stressTrial(
  scenario: AnyScenario,
  plans: Partial<Record<Strategy, Plan>>,
  settings: StudyStress & SimulateOptions,
): Promise<TrialStress> {
  const named = STRATEGIES.flatMap((name) => (plans[name] ? [{ ...plans[name], name }] : []));
  if (named.length === 0) return { light: null, full: null, daysSooner: null };
  const whatIf = whatIfFor(scenario, settings.whatIf);
  const simulation = await simulate(scenario, named, { ...settings, whatIf, delay: false });
  const [light, full] = STRATEGIES.map((strategy) => {
    const plan = simulation.plans.find(({ name }) => name === strategy);
    return plan ? stressedPlan(plan) : null;
  });
  const bothFinish = [light, full].every((plan) => plan?.undeliveredReplications === 0);
  return {
    light,
    full,
    daysSooner: bothFinish ? gainOf(simulation, "meanArrivalDay") : null,
    ...(reportsLots(scenario) && { objectiveLead: bothFinish ? gainOf(simulation, "objective") : null }),
  };
}

/** Stresses one run after another, since the simulator spreads each over the cores where that pays. */
export async function stressTrials(
  inputs: readonly TrialInput[],
  trials: readonly SolvedTrial[],
  stress: StudyStress,
  { checkpointFolder, workers, signal, onProgress }: TrialOptions,
): Promise<TrialStress[]> {
  const checkpoints = new Checkpoints(checkpointFolder);
  const results: TrialStress[] = [];
  for (const [done, { label, scenario }] of inputs.entries()) {
    const detail = `${done} of ${formatCount(inputs.length, "run")}`;
    const report = (): void => onProgress?.({ task: "Simulating", done, total: inputs.length, detail });
    report();
    const { plans } = trials[done];
    const key = [planInputsOf(scenario), plans, stress];
    let result = await checkpoints.read<TrialStress>(key);
    if (!result) {
      result = await stressTrial(scenario, plans, { ...stress, workers, signal, onProgress: report }).catch(
        labelled(label),
      );
      await checkpoints.write(key, result);
    }
    results.push(result);
  }
  return results;
}
