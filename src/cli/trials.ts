/** What the study and sweep commands share. */
import { join } from "node:path";
import { formatNumber, formatPercent } from "../model/format.js";
import { levelLabels } from "../results/study-responses.js";
import type { StudyResults } from "../results/study.js";
import type { SweepResults } from "../results/sweep.js";
import { missingPlan, type Trial } from "../results/trial.js";
import type { TrialOptions } from "../experiments/trials/run-trials.js";
import type { Job } from "./job.js";
import { textTable } from "./summaries/text-table.js";

interface TrialFlags {
  gap?: number;
  "time-limit"?: number;
  "min-stow"?: number;
  workers?: number;
}

/** Runs resumable work, which keeps its finished runs under `out` if there is one. */
export async function resumable<Results>(
  job: Job,
  flags: TrialFlags,
  out: string | undefined,
  work: (options: TrialOptions) => Promise<Results>,
): Promise<Results> {
  const checkpointFolder = out === undefined ? undefined : join(out, "checkpoints");
  try {
    return await work({
      ...job.controls,
      gap: flags.gap,
      timeLimit: flags["time-limit"],
      minStow: flags["min-stow"],
      workers: flags.workers,
      checkpointFolder,
      onResume: (solved, total) => console.error(`Resuming: ${solved} of ${total} runs are already solved.`),
    });
  } catch (error) {
    if (checkpointFolder === undefined || !job.controls.signal?.aborted) throw error;
    console.error(`\nFinished runs are kept in ${checkpointFolder}. Give the same command again to resume.`);
    throw error;
  }
}

const TRIAL_HEADINGS = ["Light T", "Full T", "Gain", "L", "Light N", "Full N"];

/** A row under `TRIAL_HEADINGS`. */
function trialRow({ light, full, comparison }: Trial): string[] {
  const plans = [light, full];
  return [
    ...plans.map((plan) =>
      plan.feasible ? formatNumber(plan.meanArrivalDay, 2) : missingPlan(plan.shortfall),
    ),
    comparison ? formatNumber(comparison.daysSooner, 2) : "-",
    light.feasible ? formatPercent(light.lightShare, 1) : "-",
    ...plans.map((plan) => (plan.feasible ? formatNumber(plan.sailingCount) : "-")),
  ];
}

const KEY = "T: mean arrival day. Gain: full T less light T. L: share of light sailings. N: sailings.";

export function studySummary({ name, factors, runs, findings, scenario }: StudyResults): string {
  const table = textTable([
    ["Run", ...factors.map((factor) => factor.name), ...TRIAL_HEADINGS],
    ...runs.map((run) => [String(run.run), ...levelLabels(factors, run), ...trialRow(run)]),
  ]);
  const { overall, circumstances, ships, stress, paper } = findings;
  const paragraphs = [[...overall, ...circumstances.slice(0, 1)], ships, stress, paper, scenario.notes ?? []];
  const text = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return [name, `${table}\n${KEY}`, ...text].join("\n\n");
}

export function sweepSummary({ scenario, axes, points, findings }: SweepResults): string {
  const closures = ({ light, full }: Trial): string[] =>
    [light, full].map((plan) => (plan.feasible ? formatNumber(plan.closureDay) : "-"));
  const table = textTable([
    [...axes.map(({ field }) => field), ...TRIAL_HEADINGS, "Light closure", "Full closure"],
    ...points.map((point) => [...point.values, ...trialRow(point), ...closures(point)]),
  ]);
  return [scenario.name, `${table}\n${KEY}`, findings.join("\n"), ...(scenario.notes ?? [])].join("\n\n");
}
