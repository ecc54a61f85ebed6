/** The one pool of worker threads, which the optimizer and the simulator share. */
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { packageFile } from "./package-files.js";

/** What a module that runs in a thread exports as its default. */
export type ThreadFunction<Input, Output, News = never> = (
  input: Input,
  tell: (news: News) => void,
) => Output | Promise<Output>;

export interface ThreadRequest {
  moduleUrl: string;
  input: unknown;
}

export type ThreadReply<Output = unknown, News = unknown> = { news: News } | { output: Output };

export interface ThreadOptions<News> {
  /** Ends the thread at once, whatever it is doing. */
  signal?: AbortSignal;
  onNews?: (news: News) => void;
  /** Words the error for a thread that failed or died. */
  describeFailure: (reason: string) => string;
}

const IDLE_MILLISECONDS = 2000;

/** Room for a thread's compiled code. V8 would reserve far more, which counts against `ulimit -v`. */
const CODE_MEGABYTES = 32;

/** Workers stay for a moment after a task, compiled and warm, without keeping the process alive. */
const idle = new Map<Worker, NodeJS.Timeout>();

function acquire(): Worker {
  for (const [worker, timer] of idle) {
    clearTimeout(timer);
    idle.delete(worker);
    worker.ref();
    return worker;
  }
  // Some of the main thread's flags, such as --input-type, keep a worker from starting.
  const worker = new Worker(packageFile("dist/src/node/worker.js"), {
    execArgv: [],
    resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES },
  });
  return worker.on("error", () => undefined).on("exit", () => idle.delete(worker));
}

function terminate(worker: Worker): void {
  idle.delete(worker);
  void worker.terminate();
}

function release(worker: Worker): void {
  worker.unref();
  idle.set(worker, setTimeout(() => terminate(worker), IDLE_MILLISECONDS).unref());
}

/** Calls the default export of `module`, a path in the package, in a thread of its own. The caller limits how many run. */
export function runInThread<Output, News = never>(
  module: string,
  input: unknown,
  { signal, onNews, describeFailure }: ThreadOptions<News>,
): Promise<Output> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = acquire();
    const leave = (dispose: (worker: Worker) => void): void => {
      signal?.removeEventListener("abort", abort);
      worker.off("message", hear).off("error", fail).off("exit", fail);
      dispose(worker);
    };
    const abort = (): void => {
      leave(terminate);
      reject(signal?.reason as Error);
    };
    const fail = (cause: Error | number): void => {
      leave(terminate);
      reject(
        new Error(describeFailure(typeof cause === "number" ? `exit status ${cause}` : cause.message), {
          cause,
        }),
      );
    };
    const hear = (reply: ThreadReply<Output, News>): void => {
      if ("news" in reply) {
        onNews?.(reply.news);
      } else {
        leave(release);
        resolve(reply.output);
      }
    };
    signal?.addEventListener("abort", abort);
    const request: ThreadRequest = { moduleUrl: pathToFileURL(packageFile(module)).href, input };
    worker.on("message", hear).on("error", fail).on("exit", fail).postMessage(request);
  });
}
