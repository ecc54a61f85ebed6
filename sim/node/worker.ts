import { deserialize } from "node:v8";
import { Replayer, type Setup } from "../replications/batch.js";
import { perform, type Answers, type Task } from "../replications/tasks.js";

export interface ThreadTask {
  /** Tells one simulation's setup from another's. */
  setupId: number;
  /** The setup, serialized into shared memory, so that sending it with each task costs nothing. */
  setupBytes: Uint8Array;
  task: Task;
}

let latest: { setupId: number; replayer: Replayer } | undefined;

export default function replay({ setupId, setupBytes, task }: ThreadTask): Answers[Task["kind"]] {
  if (latest?.setupId !== setupId)
    latest = { setupId, replayer: new Replayer(deserialize(setupBytes) as Setup) };
  return perform(latest.replayer, task);
}
