import Tinypool from "tinypool";
import { Replayer, type Setup } from "../replications/batch.js";
import { perform, type Answers, type Task } from "../replications/tasks.js";

const replayer = new Replayer(Tinypool.workerData as Setup);

export default function work(task: Task): Answers[Task["kind"]] {
  return perform(replayer, task);
}
