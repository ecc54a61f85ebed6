import { availableParallelism } from "node:os";
import type { Voyage } from "../../../sim/check/types.js";
import { InputError } from "../../model/errors.js";
import { formatCount } from "../../model/format.js";
import { measuresOf, type Plan, type Strategy } from "../../model/plan.js";
import type { Controls } from "../../model/progress.js";
import type { AnyScenario } from "../../model/deployment.js";
import type { SolveSettings } from "../../model/solution.js";
import { latenessOf } from "../../results/criterion.js";
import type { StrategyOutcome } from "../../results/run.js";
import type { Trial, TrialOutcome } from "../../results/trial.js";
import { compareStrategies } from "../../workflows/compare.js";
import { solveBoth } from "../../workflows/solve.js";
import { Checkpoints } from "./checkpoints.js";
import { mapConcurrently } from "../../model/concurrency.js";
import { planInputsOf } from "./plan-inputs.js";
import { labelled } from "./variants.js";

export interface TrialOptions extends SolveSettings, Controls {
  /** Scenarios solved at once. The default is one a core. */
  workers?: number;
  /** Finished work is saved here, and taken from here when its inputs and settings are the same. */
  checkpointFolder?: string;
  /** Called once, before any solving, if some scenarios are found already solved. */
  onResume?: (solved: number, total: number) => void;
}

/** A scenario to solve both ways. The label starts any error about it. */
export interface TrialInput {
  label: string;
  scenario: AnyScenario;
}

export interface SolvedTrial {
  trial: Trial;
  plans: Partial<Record<Strategy, Plan>>;
  /** Of the light-load plan. */
  voyages: Pick<Voyage, "ship" | "light" | "stow">[];
}

export function solveSettingsOf({ gap, timeLimit, minStow }: SolveSettings): SolveSettings {
  return { gap, timeLimit, minStow };
}

function figuresOf(outcome: StrategyOutcome): TrialOutcome {
  if (!outcome.feasible) return outcome;
  const { lowerBound, gap, status, stoppedBy } = outcome.solution;
  return {
    feasible: true,
    ...measuresOf(outcome.solution),
    ...latenessOf(outcome.check),
    lowerBound,
    gap,
    status,
    stoppedBy,
  };
}

export function trialOf(light: StrategyOutcome, full: StrategyOutcome): SolvedTrial {
  const planOf = (outcome: StrategyOutcome): Plan | undefined =>
    outcome.feasible ? { sailings: outcome.solution.sailings } : undefined;
  const comparison = light.feasible && full.feasible ? compareStrategies(light, full) : null;
  const voyages = light.feasible ? light.check.voyages : [];
  return {
    trial: { light: figuresOf(light), full: figuresOf(full), comparison },
    plans: { light: planOf(light), full: planOf(full) },
    voyages: voyages.map((voyage) => ({ ship: voyage.ship, light: voyage.light, stow: voyage.stow })),
  };
}

async function solveTrial(
  { label, scenario }: TrialInput,
  options: Parameters<typeof solveBoth>[1],
): Promise<SolvedTrial> {
  const { light, full } = await solveBoth(scenario, options).catch(labelled(label));
  return trialOf(light, full);
}

/** Solves each scenario both ways, on all cores. */
export async function runTrials(
  inputs: readonly TrialInput[],
  options: TrialOptions,
): Promise<SolvedTrial[]> {
  const { workers = availableParallelism(), onProgress } = options;
  if (!Number.isInteger(workers) || workers < 1) {
    throw new InputError(`workers must be a whole number from 1, not ${workers}.`);
  }
  const settings = solveSettingsOf(options);
  const checkpoints = new Checkpoints(options.checkpointFolder);

  const jobs = [];
  for (const input of inputs) {
    const key = [planInputsOf(input.scenario), settings];
    jobs.push({ input, key, saved: await checkpoints.read<SolvedTrial>(key) });
  }
  let done = jobs.filter(({ saved }) => saved).length;
  if (done > 0) options.onResume?.(done, jobs.length);

  const report = (): void => {
    const detail = `${done} of ${formatCount(jobs.length, "run")}`;
    onProgress?.({ task: "Solving", done, total: jobs.length, detail });
  };
  report();
  const threads = Math.max(1, Math.floor(workers / Math.max(1, jobs.length - done)));
  const sharing = { parallel: threads > 1, workers: threads };
  return mapConcurrently(jobs, workers, options.signal, async ({ input, key, saved }, signal) => {
    if (saved) return saved;
    const solved = await solveTrial(input, { ...settings, ...sharing, signal, onProgress: report });
    // An interrupted search returns the best that it has so far, which must not pass for finished.
    signal.throwIfAborted();
    await checkpoints.write(key, solved);
    done += 1;
    report();
    return solved;
  });
}
