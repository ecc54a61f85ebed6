/** The other end of `runInThread`. */
import { parentPort } from "node:worker_threads";
import type { ThreadFunction, ThreadReply, ThreadRequest } from "./threads.js";

function reply(message: ThreadReply): void {
  parentPort?.postMessage(message);
}

async function serve({ moduleUrl, input }: ThreadRequest): Promise<void> {
  const { default: work } = (await import(moduleUrl)) as {
    default: ThreadFunction<unknown, unknown, unknown>;
  };
  reply({ output: await work(input, (news) => reply({ news })) });
}

// A task that fails is an unhandled rejection, which ends the worker and reaches its parent as an error.
parentPort?.on("message", (request: ThreadRequest) => void serve(request));
