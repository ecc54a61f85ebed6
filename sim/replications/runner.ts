import { mapConcurrently } from "../../src/model/concurrency.js";
import { formatNumber } from "../../src/model/format.js";
import type { Controls } from "../../src/model/progress.js";
import { Replayer, type Setup } from "./batch.js";
import { perform, type Answers, type Task } from "./tasks.js";

type Performer = (task: Task, signal: AbortSignal) => Promise<Answers[Task["kind"]]>;

/** Worker threads, where the platform has them. */
export interface Threads {
  cores: number;
  /** Each call of the performer takes a thread of its own. */
  performerFor: (setup: Setup) => Performer;
}

/** Work in this thread pauses this often, to let a Ctrl-C and the progress bar have their turn. */
const PAUSE_MILLISECONDS = 100;

function inThisThread(setup: Setup): Performer {
  const replayer = new Replayer(setup);
  let paused = performance.now();
  return async (task) => {
    if (performance.now() - paused > PAUSE_MILLISECONDS) {
      await new Promise((resume) => setTimeout(resume));
      paused = performance.now();
    }
    return perform(replayer, task);
  };
}

/** Performs a simulation's tasks: in this thread for one worker or without `threads`, else side by side. */
export class BatchRunner {
  private readonly performer: Performer;
  private readonly lanes: number;

  constructor(
    readonly setup: Setup,
    workers: number,
    private readonly controls: Controls,
    threads?: Threads,
  ) {
    this.lanes = threads ? workers : 1;
    this.performer = threads && workers > 1 ? threads.performerFor(setup) : inThisThread(setup);
  }

  /** Hands over the answers in the order of the tasks, whichever worker finishes first. */
  async work<Kind extends Task>(
    title: string,
    tasks: readonly Kind[],
    take: (answer: Answers[Kind["kind"]], task: Kind) => void,
  ): Promise<void> {
    const total = tasks.reduce((sum, task) => sum + task.count, 0);
    const early = new Map<Kind, unknown>();
    let next = 0;
    let done = 0;
    await mapConcurrently(tasks, this.lanes, this.controls.signal, async (task, signal) => {
      early.set(task, await this.performer(task, signal));
      for (; early.has(tasks[next]); early.delete(tasks[next++])) {
        signal.throwIfAborted();
        take(early.get(tasks[next]) as Answers[Kind["kind"]], tasks[next]);
        done += tasks[next].count;
        const detail = `${formatNumber(done)} of ${formatNumber(total)} replays`;
        this.controls.onProgress?.({ task: title, done, total, detail });
      }
    });
  }
}
