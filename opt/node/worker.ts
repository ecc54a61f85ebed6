import { runTask, type News, type Task } from "../task.js";
import { loadHighs } from "./highs.js";

export default function search(task: Task, tell: (news: News) => void): Promise<void> {
  return runTask(task, tell, loadHighs);
}
