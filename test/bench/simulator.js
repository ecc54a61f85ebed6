// The simulator's speed and memory beside their targets. Exits 1 on a miss. `--quick` is a rough trial, a tenth the size.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { simulate } from "../../dist/sim/node/simulate.js";
import { textTable } from "../../dist/src/cli/summaries/text-table.js";
import { loadPlan } from "../../dist/src/io/inputs/plan.js";
import { loadScenario } from "../../dist/src/io/inputs/scenario.js";
import { formatNumber } from "../../dist/src/model/format.js";
import { ILLUSTRATIVE_WHAT_IF } from "../../dist/src/model/what-if.js";
import { FIFTY_RISKS, inSmallLots, TEN_RISKS, tenfold } from "./simulator-problems.js";

const SIZE = process.argv.includes("--quick") ? 0.1 : 1;
const ROUNDS = 3;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const [SCENARIO, LIGHT, FULL] = ["run-11.json", "light.plan.csv", "full.plan.csv"].map((name) =>
  here(`../fixtures/replay/${name}`),
);
const run11 = { scenario: await loadScenario(SCENARIO), plan: await loadPlan(LIGHT) };

const deployment = await loadScenario(here("../fixtures/deployments/large-1.json"));
const large1 = {
  scenario: deployment,
  plan: await loadPlan(here("../fixtures/deployments/large-1.light.plan.json"), { scenario: deployment }),
};

/** What the SimPy models and the first release can replay too: independent draws, and no risks. */
const VARIABILITY = { variability: ILLUSTRATIVE_WHAT_IF.variability };

const rows = [["Simulator", "measured", "target", ""]];

function record(label, measured, target = "", met = true) {
  rows.push([label, measured, target, target && (met ? "met" : "MISSED")]);
  if (!met) process.exitCode = 1;
}

/** Replications a second by the wall clock, the start of the workers and the summaries included. */
async function timed({ scenario, plan }, replications, { using = simulate, ...options } = {}) {
  const started = performance.now();
  const { plans } = await using(scenario, [plan], {
    whatIf: VARIABILITY,
    replications,
    workers: 1,
    delay: false,
    ...options,
  });
  return { rate: (1000 * replications) / (performance.now() - started), result: plans[0] };
}

/** Takes the trials in turn, several times over, and keeps each one's best: other load on the machine only slows. */
async function bestOf(...trials) {
  const best = trials.map(() => ({ rate: 0 }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, trial] of trials.entries()) {
      const outcome = await trial();
      if (outcome.rate > best[index].rate) best[index] = outcome;
    }
  }
  return best;
}

const python = [process.env.PYTHON, "python3", "/usr/bin/python3", "python"].find(
  (name) => name && spawnSync(name, ["-c", "import simpy"]).status === 0,
);

function simpy(model, { scenario, plan }, replications) {
  if (!python) return { rate: 0 };
  const input = JSON.stringify({ scenario, ...plan, ...VARIABILITY, replications });
  const { status, stdout, stderr } = spawnSync(python, [here(model)], { input, encoding: "utf8" });
  if (status !== 0) throw new Error(`The SimPy model failed:\n${stderr}`);
  const result = JSON.parse(stdout);
  return { rate: replications / result.seconds, result };
}

function recordBaseline(ours, theirs, times, measures) {
  if (!python)
    return record("  against SimPy (install python3-simpy3)", "not run", `at least ${times}`, false);
  record("  SimPy: replications a second", formatNumber(theirs.rate));
  record(
    "  times as fast as SimPy",
    formatNumber(ours.rate / theirs.rate),
    `at least ${times}`,
    ours.rate >= times * theirs.rate,
  );
  for (const [label, measure] of measures) {
    const [one, other] = [ours.result[measure], theirs.result[measure]];
    const margin = 3 * Math.sqrt(one.sd ** 2 / one.count + other.sd ** 2 / other.count);
    const means = `${formatNumber(one.mean, 3)} / ${formatNumber(other.mean, 3)}`;
    record(
      `  mean ${label}, ours / SimPy's`,
      means,
      `within ${formatNumber(margin, 3)}`,
      Math.abs(one.mean - other.mean) <= margin,
    );
  }
}

/** The whole command, on both plans, in a process of its own. */
function recordLongRun(replications) {
  const peak = `process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;
  const command = [
    here("../../dist/src/cli/main.js"),
    "simulate",
    SCENARIO,
    LIGHT,
    FULL,
    "--replications",
    replications,
  ];
  const started = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", `data:text/javascript,${encodeURIComponent(peak)}`, ...command, "--workers", 2],
    { encoding: "utf8" },
  );
  if (status !== 0) throw new Error(`sealift simulate failed:\n${stderr}`);
  const megabytes = (1024 * Number(/peak (\d+)/.exec(stderr)[1])) / 1e6;
  const bar = /Simulating: \d+%/.test(stderr);
  record(
    `${formatNumber(replications)} replications of both plans: seconds`,
    formatNumber((performance.now() - started) / 1000, 1),
  );
  record("  peak memory, MB", formatNumber(megabytes), "under 500", megabytes < 500);
  record("  progress bar", bar ? "shown" : "none", "shown", bar);
}

/** Everything that a default run asks of the simulator, in seconds. */
async function recordWholeJob(label, { scenario, plan }, whatIf) {
  const started = performance.now();
  await simulate(scenario, [plan], { whatIf, replications: 2_000 * SIZE, workers: 1 });
  record(`${label}, with the ranking: seconds`, formatNumber((performance.now() - started) / 1000, 1));
}

function recordRatio(label, ratio, { least = 0, most = Infinity }) {
  const target = least > 0 ? `at least ${least}` : `at most ${most}`;
  record(label, formatNumber(ratio, 2), target, ratio >= least && ratio <= most);
}

/** SEALIFT_RELEASE names a built checkout of the first release, commit f6b9bdf. */
async function recordRelease() {
  const folder = process.env.SEALIFT_RELEASE;
  if (!folder) return record("Against the first release (set SEALIFT_RELEASE)", "not run");
  const { simulate: using } = await import(pathToFileURL(join(folder, "dist/sim/simulate.js")));
  const [ours, theirs] = await bestOf(
    () => timed(run11, 100_000 * SIZE),
    () => timed(run11, 100_000 * SIZE, { using }),
  );
  const same = ours.result.meanArrivalDay.mean === theirs.result.meanArrivalDay.mean;
  recordRatio("Run 11: times the first release's time", theirs.rate / ours.rate, { most: 1.25 });
  record("  mean T", same ? "identical" : "different", "identical", same);
}

const DAYS = [
  ["T", "meanArrivalDay"],
  ["closure day", "closureDay"],
];

await recordRelease();
const large = tenfold(run11);
const [one, two, ten, baseline] = await bestOf(
  () => timed(run11, 500_000 * SIZE),
  () => timed(run11, 500_000 * SIZE, { workers: 2 }),
  () => timed(large, 30_000 * SIZE),
  () => simpy("simulator.py", run11, 1_000 * SIZE),
);
const same = JSON.stringify(one.result) === JSON.stringify(two.result);
record(
  "Run 11: replications a second, 1 worker",
  formatNumber(one.rate),
  "at least 15,000",
  one.rate >= 15_000,
);
recordBaseline(one, baseline, 50, DAYS);
record("Run 11: replications a second, 2 workers", formatNumber(two.rate));
recordRatio("  times 1 worker", two.rate / one.rate, { least: 1.7 });
record("  results", same ? "identical" : "different", "identical", same);
recordRatio("Ten times the fleet: times the time", one.rate / ten.rate, { most: 15 });

const [plain, risky] = await bestOf(
  () => timed(run11, 100_000 * SIZE),
  () => timed(run11, 100_000 * SIZE, { whatIf: { ...VARIABILITY, events: TEN_RISKS } }),
);
recordRatio("Run 11 with ten risks: times the rate without", risky.rate / plain.rate, { least: 0.5 });
await recordWholeJob("Run 11 with fifty risks", run11, { ...VARIABILITY, events: FIFTY_RISKS });

const [ports, portsBaseline] = await bestOf(
  () => timed(large1, 200_000 * SIZE),
  () => simpy("deployment.py", large1, 1_000 * SIZE),
);
record("large-1: replications a second, 1 worker", formatNumber(ports.rate));
recordBaseline(ports, portsBaseline, 100, [["objective", "objective"], ...DAYS]);
await recordWholeJob("large-1 in 20,040 lots", inSmallLots(large1, 334), ILLUSTRATIVE_WHAT_IF);

recordLongRun(1_000_000 * SIZE);
console.log(textTable(rows));
