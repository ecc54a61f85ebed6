import { Worker } from "node:worker_threads";
import { packageFile } from "../src/node/package-files.js";
import type { StopCause } from "../src/model/solution.js";
import type { Finding } from "./two-phase.js";
import type { News, Task } from "./task.js";

export interface Supervision {
  /** On the clock of `performance.now()`. */
  deadline: number;
  signal?: AbortSignal;
  onNews: (finding: Finding, steps: number) => void;
}

/** The longest wait that a timer takes. */
const LONGEST_WAIT = 2 ** 31 - 1;
const NEWS_MILLISECONDS = 250;
const IDLE_MILLISECONDS = 2000;

/** Workers stay for a moment after a task, compiled and warm, without keeping the process alive. */
const idle = new Map<Worker, NodeJS.Timeout>();

function hire(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    worker.ref();
    return worker;
  }
  return new Worker(packageFile("dist/opt/node/worker.js"), { execArgv: [] });
}

function dismiss(worker: Worker): void {
  idle.delete(worker);
  void worker.on("error", () => undefined).terminate();
}

function rest(worker: Worker): void {
  worker.unref();
  idle.set(worker, setTimeout(() => dismiss(worker), IDLE_MILLISECONDS).unref());
}

/**
 * Runs a task in a worker thread, which can be ended at any moment, as HiGHS cannot. At the deadline or the signal
 * the last finding stands; only the first, which takes no search, is waited for.
 */
export function supervise(
  task: Task,
  { deadline, signal, onNews }: Supervision,
): Promise<{ finding: Finding; cause: StopCause }> {
  return new Promise((resolve, reject) => {
    const worker = hire();
    let finding: Finding | undefined;
    let cause: StopCause | undefined;
    let steps = 0;

    const leave = (release: (worker: Worker) => void): void => {
      clearTimeout(timer);
      clearInterval(ticker);
      signal?.removeEventListener("abort", interrupt);
      worker.off("message", hear).off("error", fail).off("exit", fail);
      release(worker);
    };
    const stop = (why: StopCause, release = dismiss): void => {
      cause ??= why;
      if (!finding) return;
      leave(release);
      resolve({ finding, cause });
    };
    const interrupt = (): void => stop("interrupt");
    const fail = (error: Error | number): void => {
      leave(dismiss);
      const reason = error instanceof Error ? error.message : `it exited with status ${error}`;
      reject(new Error(`the optimizer's worker stopped: ${reason}.`, { cause: error }));
    };
    const hear = (news: News): void => {
      if ("finding" in news) finding = news.finding;
      if ("steps" in news) steps = news.steps;
      if ("done" in news) stop("steps", rest);
      else if (cause) stop(cause);
    };

    const timer = setTimeout(
      () => stop("time-limit"),
      Math.min(LONGEST_WAIT, Math.max(0, deadline - performance.now())),
    );
    const ticker = setInterval(() => finding && onNews(finding, steps), NEWS_MILLISECONDS);
    signal?.addEventListener("abort", interrupt);
    if (signal?.aborted) interrupt();
    worker.on("message", hear).on("error", fail).on("exit", fail).postMessage(task);
  });
}
