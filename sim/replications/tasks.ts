import type { Batch, Replayer } from "./batch.js";
import { latenessOfBatch, type Lateness } from "../analysis/lateness.js";
import { sampleBatch, type BatchSample } from "./sample.js";

/** What can be asked of a batch, in this thread or in a worker. */
export type Task = Batch &
  ({ kind: "sample"; lastCurve: number } | { kind: "total" } | { kind: "endings" } | { kind: "lateness" });

/** How the replications that were replayed ended. Both days are NaN where cargo goes undelivered. */
export interface Endings {
  /** Their places in the batch. */
  indexes: number[];
  meanArrivalDay: number[];
  closureDay: number[];
}

export interface Answers {
  sample: BatchSample;
  /** The sum of T; NaN if any cargo goes undelivered. */
  total: number;
  endings: Endings;
  lateness: Lateness;
}

function totalOfBatch(replayer: Replayer, batch: Batch): number {
  let total = 0;
  replayer.replay(batch, (outcome) => (total += outcome.meanArrivalDay ?? NaN));
  return total;
}

function endingsOfBatch(replayer: Replayer, batch: Batch): Endings {
  const endings: Endings = { indexes: [], meanArrivalDay: [], closureDay: [] };
  replayer.replay(batch, ({ meanArrivalDay, closureDay }, index) => {
    endings.indexes.push(index);
    endings.meanArrivalDay.push(meanArrivalDay ?? NaN);
    endings.closureDay.push(closureDay ?? NaN);
  });
  return endings;
}

export function perform(replayer: Replayer, task: Task): Answers[Task["kind"]] {
  switch (task.kind) {
    case "sample":
      return sampleBatch(replayer, task);
    case "total":
      return totalOfBatch(replayer, task);
    case "endings":
      return endingsOfBatch(replayer, task);
    case "lateness":
      return latenessOfBatch(replayer, task);
  }
}
