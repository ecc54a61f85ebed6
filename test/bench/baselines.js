// Seconds to a certified 1% on the paper's 32 problems: sealift, then HiGHS on the whole flow network and on the
// paper's rows. Two run at a time. HiGHS is timed without building or loading its model, and counts as the cap if it
// has not finished by then, so the ratio is a floor.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import loadHighs from "highs";
import { formulate } from "../../dist/opt/mip/export.js";
import { textTable } from "../../dist/src/cli/summaries/text-table.js";
import { mapConcurrently } from "../../dist/src/model/concurrency.js";
import { mean, solveAll, target } from "./measure.js";
import { paperProblems } from "./problems.js";

const GAP = 0.01;
const CAP_SECONDS = Number(process.env.CAP_SECONDS ?? 10);

async function runHighs({ problem, formulation }) {
  const highs = await loadHighs();
  highs.withModel(formulate(problem, formulation).model.data(), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: GAP });
    parentPort.postMessage("started");
    model.run();
    parentPort.postMessage(model.getModelStatus() === highs.constants.modelStatus.optimal);
  });
}

/** The seconds that HiGHS took, or null if it passed the cap. Its own time limit can overshoot, so it is ended. */
async function timeHighs(problem, formulation) {
  const worker = new Worker(new URL(import.meta.url), { workerData: { problem, formulation } });
  await once(worker, "message");
  const started = performance.now();
  const signal = AbortSignal.timeout(1000 * CAP_SECONDS);
  const [solved] = await once(worker, "message", { signal }).catch((error) =>
    signal.aborted ? [false] : Promise.reject(error),
  );
  const seconds = (performance.now() - started) / 1000;
  await worker.terminate();
  return solved ? seconds : null;
}

async function compare() {
  const problems = await paperProblems();
  const { rows } = await solveAll(problems, { gap: GAP }, 2);
  const timeAll = (formulation) =>
    mapConcurrently(problems, 2, undefined, (problem) => timeHighs(problem, formulation));
  const [flow, paper] = [await timeAll("flow"), await timeAll("paper")];

  const cell = (seconds) => seconds?.toFixed(2) ?? `over ${CAP_SECONDS}`;
  const cells = rows.map((row, index) => [
    row.label,
    cell(row.seconds),
    cell(flow[index]),
    cell(paper[index]),
  ]);
  console.log(textTable([["seconds to 1%", "sealift", "HiGHS, flow", "HiGHS, paper"], ...cells]));
  const geometric = (times) => Math.exp(mean(times.map((seconds) => Math.log(seconds ?? CAP_SECONDS))));
  const ours = geometric(rows.map(({ seconds }) => seconds));
  console.log(`sealift: geometric mean ${ours.toFixed(3)} s`);
  for (const [name, times] of Object.entries({ flow, paper })) {
    console.log(
      `HiGHS, ${name}: geometric mean at least ${geometric(times).toFixed(2)} s; ${times.filter(Boolean).length} of 32 within the cap`,
    );
  }
  const ratio =
    geometric(flow.map((seconds, index) => Math.min(seconds ?? CAP_SECONDS, paper[index] ?? CAP_SECONDS))) /
    ours;
  target(
    ratio >= 20 && rows.every(({ gap }) => gap <= GAP),
    `at least ${ratio.toFixed(1)} times as fast as the better baseline; target 20`,
  );
}

await (isMainThread ? compare() : runHighs(workerData));
