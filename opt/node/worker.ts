import { parentPort } from "node:worker_threads";
import { runTask, type Task } from "../task.js";

// A task that fails is an unhandled rejection, which ends the worker and reaches its parent as an error.
parentPort?.on("message", (task: Task) => void runTask(task, (news) => parentPort?.postMessage(news)));
