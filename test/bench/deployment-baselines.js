// Seconds to a plan within 5% of the best known on the large deployments: sealift, then HiGHS and CBC on the exported
// model. Two run at a time. The solvers are timed without building the model, and count as the cap if they have no
// such plan by then, so the ratio is a floor. It takes up to 13 minutes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import loadHighs from "highs";
import { formulate, modelText } from "../../dist/opt/mip/export.js";
import { textTable } from "../../dist/src/cli/summaries/text-table.js";
import { mapConcurrently } from "../../dist/src/model/concurrency.js";
import { largeDeployments } from "./deployment-problems.js";
import { secondsToReach, target } from "./measure.js";

const CAP_SECONDS = Number(process.env.CAP_SECONDS ?? 120);
const levelOf = ({ bestKnown }) => 1.05 * bestKnown;

/** In a worker: writes the model to a file if one is named, and else solves it. */
async function work({ problem, file }) {
  const highs = await loadHighs();
  const formulated = formulate(problem, "flow");
  if (file) return writeFileSync(file, modelText(formulated, "mps", highs));
  highs.withModel(formulated.model.data(), (model) => {
    model.options.set({ output_flag: false, objective_target: levelOf(problem) });
    parentPort.postMessage("started");
    model.run();
    parentPort.postMessage(model.getObjectiveValue() <= levelOf(problem));
  });
}

/** Each gives its seconds, or null if it gave no such plan within the cap. */
async function timeHighs(problem) {
  const worker = new Worker(new URL(import.meta.url), { workerData: { problem } });
  await once(worker, "message");
  const started = performance.now();
  const signal = AbortSignal.timeout(1000 * CAP_SECONDS);
  const [reached] = await once(worker, "message", { signal }).catch((error) => {
    // WebAssembly aborts when it runs out of memory.
    if (!signal.aborted && !/^Aborted/.test(error.message)) throw error;
    if (!signal.aborted)
      console.log(
        `HiGHS aborted on ${problem.label}, after ${((performance.now() - started) / 1000).toFixed(0)} s.`,
      );
    return [false];
  });
  const seconds = (performance.now() - started) / 1000;
  await worker.terminate();
  return reached ? seconds : null;
}

async function timeCbc(problem) {
  const folder = mkdtempSync(join(tmpdir(), "sealift-cbc-"));
  const file = join(folder, "model.mps");
  await once(new Worker(new URL(import.meta.url), { workerData: { problem, file } }), "exit");
  const started = performance.now();
  const cbc = spawn("stdbuf", ["-oL", "cbc", file, "solve"], {
    timeout: 1000 * CAP_SECONDS,
    killSignal: "SIGKILL",
  });
  try {
    let isRead = false;
    for await (const line of createInterface(cbc.stdout)) {
      isRead ||= /read with 0 errors/.test(line);
      const found = /(?:Integer solution|Solution found) of (\S+)/.exec(line);
      if (found && Number(found[1]) <= levelOf(problem)) return (performance.now() - started) / 1000;
    }
    if (!isRead) throw new Error("CBC did not read the model. Is coinor-cbc installed?");
    return null;
  } finally {
    cbc.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  }
}

async function compare() {
  const problems = largeDeployments();
  const timeAll = (time) => mapConcurrently(problems, 2, undefined, time);
  const ours = await timeAll((problem) => secondsToReach(problem, levelOf(problem)));
  const [highs, cbc] = [await timeAll(timeHighs), await timeAll(timeCbc)];
  const ratios = ours.map((seconds, index) =>
    seconds === null ? 0 : Math.min(highs[index] ?? CAP_SECONDS, cbc[index] ?? CAP_SECONDS) / seconds,
  );
  const cell = (seconds) => seconds?.toFixed(1) ?? "none";
  const cells = problems.map(({ label }, index) => [
    label,
    ...[ours, highs, cbc, ratios].map((each) => cell(each[index])),
  ]);
  console.log(textTable([["seconds to within 5%", "sealift", "HiGHS", "CBC", "ratio, at least"], ...cells]));
  target(
    Math.min(...ratios) >= 20,
    `at least ${Math.min(...ratios).toFixed(0)} times as soon as the better solver; target 20`,
  );
}

await (isMainThread ? compare() : work(workerData));
