/** The browser's stand-in for Node's worker threads: more workers, started from the same code. */
import type { TaskRunner } from "../../opt/supervise.js";
import { runTask, type News, type Task as Search } from "../../opt/task.js";
import { Replayer, type Setup } from "../../sim/replications/batch.js";
import type { Threads } from "../../sim/replications/runner.js";
import { perform, type Task as Replay } from "../../sim/replications/tasks.js";
import { startWorker } from "./client.js";

/** A `setup` comes only when it differs from the one before. */
export type Chore = { kind: "replay"; task: Replay; setup?: Setup } | { kind: "search"; task: Search };

type Report = { news: News } | { output: unknown } | { failure: string };

/** More would take longer to warm up than they save. */
const MOST_REPLAYERS = 4;

let replayer: Replayer | undefined;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The other end of `assign`. */
export async function doChore(chore: Chore): Promise<void> {
  const report = (message: Report): void => postMessage(message);
  try {
    if (chore.kind === "search") {
      await runTask(chore.task, (news) => report({ news }));
      report({ output: null });
      return;
    }
    if (chore.setup) replayer = new Replayer(chore.setup);
    report({ output: perform(replayer as Replayer, chore.task) });
  } catch (error) {
    report({ failure: messageOf(error) });
  }
}

function assign<Output>(worker: Worker, chore: Chore, onNews?: (news: News) => void): Promise<Output> {
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error("This browser would not start another worker."));
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if ("news" in data) onNews?.(data.news);
      else if ("failure" in data) reject(new Error(data.failure));
      else resolve(data.output as Output);
    };
    worker.postMessage(chore);
  });
}

/** A search never pauses to hear a message. In a worker of its own it can be ended at any moment. */
export function searchRunner(source: string): TaskRunner {
  return (task, onNews, signal) => {
    const worker = startWorker(source);
    const stopped = new Promise<never>((_, reject) =>
      signal.addEventListener("abort", () => reject(signal.reason as Error)),
    );
    return Promise.race([assign<undefined>(worker, { kind: "search", task }, onNews), stopped]).finally(() =>
      worker.terminate(),
    );
  };
}

/** Its workers are kept from one question to the next, since code that has run once runs faster. */
export function replayThreads(source: string): Threads {
  const idle: { worker: Worker; setup?: Setup }[] = [];
  return {
    cores: Math.min(MOST_REPLAYERS, navigator.hardwareConcurrency),
    performerFor: (setup) => async (task) => {
      const thread = idle.pop() ?? { worker: startWorker(source) };
      const chore: Chore = { kind: "replay", task, setup: thread.setup === setup ? undefined : setup };
      const output = await assign<ReturnType<typeof perform>>(thread.worker, chore);
      idle.push({ worker: thread.worker, setup });
      return output;
    },
  };
}
