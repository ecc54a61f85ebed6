/** What the study and sweep commands share. */
import { join } from "node:path";
import type { TrialOptions } from "../experiments/trials/run-trials.js";
import type { Job } from "./job.js";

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
