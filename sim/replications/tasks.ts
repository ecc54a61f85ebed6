import type { Batch, Replayer } from "./batch.js";
import { latenessOfBatch, type Lateness } from "../analysis/lateness.js";
import { sampleBatch, type Sample } from "./sample.js";

/** What can be asked of a batch, in this thread or in a worker. */
export type Task = Batch & ({ kind: "sample"; lastCurve: number } | { kind: "total" } | { kind: "lateness" });

export interface Answers {
  sample: Sample;
  /** The sum of T; NaN if any cargo goes undelivered. */
  total: number;
  lateness: Lateness;
}

function totalOfBatch(replayer: Replayer, batch: Batch): number {
  let total = 0;
  replayer.replay(batch, (outcome) => (total += outcome.meanArrivalDay ?? NaN));
  return total;
}

export function perform(replayer: Replayer, task: Task): Answers[Task["kind"]] {
  switch (task.kind) {
    case "sample":
      return sampleBatch(replayer, task);
    case "total":
      return totalOfBatch(replayer, task);
    case "lateness":
      return latenessOfBatch(replayer, task);
  }
}
