/** Answers the panel's questions with the simulator and the optimizer that the commands use, less HiGHS. */
import { optimize } from "../../opt/optimize.js";
import type { Threads } from "../../sim/replications/runner.js";
import { simulate } from "../../sim/simulate.js";
import type { Controls } from "../../src/model/progress.js";
import { replanWith } from "../../src/workflows/replan/replan-with.js";
import { stressedFigures } from "./briefing.js";
import type { Answers, Asking, Reply, Request } from "./messages.js";
import { doChore, messageOf, replayThreads, searchRunner, type Chore } from "./threads.js";

let stopper = new AbortController();
let threads: Threads | undefined;

async function answer(question: Asking, controls: Controls): Promise<Answers[keyof Answers]> {
  const { scenario, whatIf, source } = question;
  if (question.kind === "simulate") {
    threads ??= replayThreads(source);
    const options = { ...question.settings, ...controls, whatIf, workers: threads.cores, delay: false };
    const simulation = await simulate(scenario, question.plans, options, threads);
    return simulation.plans.map((stress) => stressedFigures(simulation, stress));
  }
  const { plan, solved, day } = question;
  const runner = searchRunner(source);
  const options = { ...solved, ...controls, whatIf, day };
  return replanWith(
    (rest, strategy, settings) => optimize(rest, strategy, settings, runner),
    scenario,
    plan,
    options,
  );
}

function begin(question: Asking): void {
  const { id } = question;
  const reply = (message: Reply): void => postMessage(message);
  stopper = new AbortController();
  answer(question, { signal: stopper.signal, onProgress: (progress) => reply({ id, progress }) }).then(
    (result) => reply({ id, answer: result }),
    (error: unknown) => reply({ id, failure: messageOf(error) }),
  );
}

addEventListener("message", ({ data: request }: MessageEvent<Request | Chore>) => {
  if (request.kind === "replay" || request.kind === "search") {
    void doChore(request);
    return;
  }
  stopper.abort(new Error("It was stopped."));
  if (request.kind !== "stop") begin(request);
});
