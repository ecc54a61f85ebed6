import type { StopCause } from "../src/model/solution.js";
import { runTask, type News, type Task } from "./task.js";
import type { Finding } from "./two-phase.js";

/** Runs a task to its end, or rejects once the signal is aborted. */
export type TaskRunner = (task: Task, onNews: (news: News) => void, signal: AbortSignal) => Promise<void>;

/** Searches in the caller's thread and without HiGHS, as in a browser's worker. It stops between two pieces of work. */
export const inThisThread: TaskRunner = (task, onNews, signal) =>
  runTask(task, (news) => {
    onNews(news);
    signal.throwIfAborted();
  });

export interface Supervision {
  runner: TaskRunner;
  /** On the clock of `performance.now()`. */
  deadline: number;
  signal?: AbortSignal;
  onProgress: (finding: Finding, steps: number) => void;
}

export interface SearchEnd {
  finding: Finding;
  cause: StopCause;
  /** Why HiGHS could not be used, if it was needed and could not. */
  mipFailure?: string;
}

const TICK_MILLISECONDS = 250;

/** At the deadline or the signal the last finding stands. Only the first, which takes no search, is waited for. */
export async function supervise(
  task: Task,
  { runner, deadline, signal, onProgress }: Supervision,
): Promise<SearchEnd> {
  const stop = new AbortController();
  const latest: Partial<SearchEnd> & { steps: number } = { steps: 0 };
  let reported = performance.now();

  const review = (): void => {
    const now = performance.now();
    if (signal?.aborted) latest.cause ??= "interrupt";
    if (now >= deadline) latest.cause ??= "time-limit";
    if (!latest.finding) return;
    if (latest.cause) stop.abort();
    else if (now - reported >= TICK_MILLISECONDS) {
      reported = now;
      onProgress(latest.finding, latest.steps);
    }
  };
  // News may be long in coming, and a search in this thread lets no timer run, so both prompt a review.
  const ticker = setInterval(review, TICK_MILLISECONDS / 10);
  signal?.addEventListener("abort", review);
  try {
    const hear = (news: News): void => {
      Object.assign(latest, news);
      review();
    };
    await runner(task, hear, stop.signal);
  } catch (error) {
    if (error !== stop.signal.reason) throw error;
  } finally {
    clearInterval(ticker);
    signal?.removeEventListener("abort", review);
  }
  const { finding, cause = "steps", mipFailure } = latest;
  if (!finding) throw new Error("the search ended without a finding, which is a fault in sealift.");
  return { finding, cause, mipFailure };
}
