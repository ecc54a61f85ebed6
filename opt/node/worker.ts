import { mapConcurrently } from "../../src/model/concurrency.js";
import { runInThread } from "../../src/node/threads.js";
import { runTrial, type Trial, type TrialResult, type TrialRunner } from "../heuristics/trial.js";
import { runTask, type News, type Task } from "../task.js";
import { loadHighs } from "./highs.js";

/** This thread takes its share of the trials, once it has handed out the others. */
function onThreads(workers: number): TrialRunner {
  const elsewhere = (trial: Trial): Promise<TrialResult> =>
    runInThread("dist/opt/node/trial-worker.js", trial, {
      describeFailure: (reason) => `the optimizer's worker stopped (${reason}).`,
    });
  return async (trials) => {
    const own = Math.ceil(trials.length / workers);
    const others = mapConcurrently(trials.slice(own), Math.max(1, workers - 1), undefined, elsewhere);
    await new Promise(setImmediate);
    return [...trials.slice(0, own).map(runTrial), ...(await others)];
  };
}

export default function search(task: Task, tell: (news: News) => void): Promise<void> {
  return runTask(task, tell, { loadHighs, runTrials: onThreads(task.workers) });
}
