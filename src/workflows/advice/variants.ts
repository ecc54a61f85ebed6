/** The one way in which advice is found: change the scenario, solve or replay it, and compare. */
import { availableParallelism } from "node:os";
import { mapConcurrently } from "../../model/concurrency.js";
import { isDeployment, type AnyScenario } from "../../model/deployment.js";
import type { Controls } from "../../model/progress.js";

/** Two figures this close are one, summed in two ways. */
export const ROUNDING = 1e-9;

export interface TrialControls extends Controls {
  /** Variants tried at once. By default one a core. Results do not depend on it. */
  workers?: number;
}

interface Trials<Variant, Result> {
  /** For the progress bar. */
  task: string;
  variants: readonly Variant[];
  attempt: (variant: Variant, signal: AbortSignal) => Promise<Result>;
  /** The first result that this accepts is the last. */
  until?: (result: Result) => boolean;
}

/** Tries variants side by side, with the results and the failure that trying them in turn would give. */
export async function tryVariants<Variant, Result>(
  { task, variants, attempt, until }: Trials<Variant, Result>,
  { workers = availableParallelism(), onProgress, signal }: TrialControls,
): Promise<Result[]> {
  const needless = variants.map(() => new AbortController());
  const endings: PromiseSettledResult<Result>[] = [];
  let count = variants.length;
  let done = 0;
  const report = (): void =>
    onProgress?.({ task, done, total: variants.length, detail: `${done} of ${variants.length} tried` });
  report();
  await mapConcurrently([...variants.entries()], workers, signal, async ([index, variant], stop) => {
    if (index >= count) return;
    const [ending] = await Promise.allSettled([
      attempt(variant, AbortSignal.any([stop, needless[index].signal])),
    ]);
    stop.throwIfAborted();
    if (index >= count) return;
    endings[index] = ending;
    if (ending.status === "rejected" || until?.(ending.value)) {
      count = index + 1;
      for (const later of needless.slice(count)) later.abort();
    }
    done++;
    report();
  });
  return endings.slice(0, count).map((ending) => {
    if (ending.status === "rejected") throw ending.reason;
    return ending.value;
  });
}

/** For advice that a result can do without: undefined if the signal ends the work. */
export async function unlessInterrupted<Result>(
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (signal?.aborted) return undefined;
    throw error;
  }
}

export type AnyShip = AnyScenario["ships"][number];

/** A fleet keeps its scenario's kind of ship, which the types cannot follow. */
export function withShips(
  scenario: AnyScenario,
  change: <S extends AnyShip>(ships: S[]) => S[],
): AnyScenario {
  return isDeployment(scenario)
    ? { ...scenario, ships: change(scenario.ships) }
    : { ...scenario, ships: change(scenario.ships) };
}
