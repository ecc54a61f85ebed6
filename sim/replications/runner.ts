import { setImmediate as nextTurn } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import Tinypool from "tinypool";
import { formatNumber } from "../../src/model/format.js";
import { packageFile } from "../../src/node/package-files.js";
import type { Controls } from "../../src/model/progress.js";
import { Replayer, type Setup } from "./batch.js";
import { perform, type Answers, type Task } from "./tasks.js";

/** Tasks handed out ahead, for each worker, so that none idles while this thread takes in an answer. */
const TASKS_AHEAD = 8;

/** Performs a simulation's tasks: in this thread for one worker, else in a pool. Close it afterwards. */
export class BatchRunner {
  private readonly replayer: Replayer;
  private readonly pool: Tinypool | undefined;
  private readonly failure = new AbortController();

  constructor(
    readonly setup: Setup,
    private readonly workers: number,
    private readonly controls: Controls,
  ) {
    this.replayer = new Replayer(setup);
    this.pool = workers > 1 ? this.startPool() : undefined;
  }

  /** Hands over the answers in the order of the tasks, whichever worker finishes first. */
  async work<Kind extends Task>(
    title: string,
    tasks: readonly Kind[],
    take: (answer: Answers[Kind["kind"]], task: Kind) => void,
  ): Promise<void> {
    const total = tasks.reduce((sum, task) => sum + task.count, 0);
    const ahead = this.pool ? TASKS_AHEAD * this.workers : 1;
    const pending: Promise<unknown>[] = [];
    let started = 0;
    let done = 0;
    for (const task of tasks) {
      while (pending.length < ahead && started < tasks.length) pending.push(this.start(tasks[started++]));
      const answer = await pending.shift();
      this.controls.signal?.throwIfAborted();
      this.failure.signal.throwIfAborted();
      take(answer as Answers[Kind["kind"]], task);
      done += task.count;
      const detail = `${formatNumber(done)} of ${formatNumber(total)} replays`;
      this.controls.onProgress?.({ task: title, done, total, detail });
    }
  }

  async close(): Promise<void> {
    await this.pool?.destroy().catch(() => undefined);
  }

  private async start(task: Task): Promise<unknown> {
    if (this.pool) return this.pool.run(task).catch((error: unknown) => this.fail(error));
    // Lets a Ctrl-C and the progress bar have their turn.
    await nextTurn();
    return perform(this.replayer, task);
  }

  private fail(cause: unknown): void {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const message = `a simulation worker stopped (${reason}). Try again, or with --workers 1.`;
    this.failure.abort(new Error(message, { cause }));
    this.pool?.cancelPendingTasks();
  }

  private startPool(): Tinypool {
    const pool = new Tinypool({
      filename: pathToFileURL(packageFile("dist/sim/node/worker.js")).href,
      minThreads: this.workers,
      maxThreads: this.workers,
      workerData: this.setup,
      // Some of the main thread's flags, such as --input-type, keep a worker from starting.
      execArgv: [],
    });
    pool.on("error", (error) => this.fail(error));
    // The pool hears of a thread that throws, but would wait for ever on one that just ends.
    for (const thread of pool.threads) {
      thread.once("exit", (status: number) => {
        if (pool.threads.includes(thread)) thread.emit("error", new Error(`exit status ${status}`));
      });
    }
    return pool;
  }
}
