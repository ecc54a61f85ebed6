// The simulator's speed and memory beside their targets. Exits 1 on a miss. `--quick` is a rough trial, a tenth the size.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { simulate } from "../../dist/sim/node/simulate.js";
import { textTable } from "../../dist/src/cli/summaries/text-table.js";
import { loadPlan } from "../../dist/src/io/inputs/plan.js";
import { loadScenario } from "../../dist/src/io/inputs/scenario.js";
import { formatNumber } from "../../dist/src/model/format.js";
import { ILLUSTRATIVE_WHAT_IF } from "../../dist/src/model/what-if.js";

const SIZE = process.argv.includes("--quick") ? 0.1 : 1;
const ROUNDS = 3;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const [SCENARIO, LIGHT, FULL] = ["run-11.json", "light.plan.csv", "full.plan.csv"].map((name) =>
  here(`../fixtures/replay/${name}`),
);
const run11 = { scenario: await loadScenario(SCENARIO), plan: await loadPlan(LIGHT) };

const rows = [["Simulator, run 11", "measured", "target", ""]];

function record(label, measured, target = "", met = true) {
  rows.push([label, measured, target, target && (met ? "met" : "MISSED")]);
  if (!met) process.exitCode = 1;
}

/** Ten copies of every ship and sailing, with ten times the berths and the cargo. Each copy has its own draws. */
function tenfold({ scenario, plan }) {
  const copies = (items, key) =>
    Array.from({ length: 10 }, (_, copy) =>
      items.map((item) => ({ ...item, [key]: `${item[key]}/${copy}` })),
    ).flat();
  const berths = scenario.berths.map((step) => ({ ...step, count: 10 * step.count }));
  return {
    scenario: {
      ...scenario,
      requirement: 10 * scenario.requirement,
      berths,
      ships: copies(scenario.ships, "id"),
    },
    plan: { sailings: copies(plan.sailings, "ship") },
  };
}

/** Replications a second by the wall clock, the start of the workers and the summaries included. */
async function timed({ scenario, plan }, replications, workers) {
  const started = performance.now();
  const { plans } = await simulate(scenario, [plan], { replications, workers, delay: false });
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

function simpy({ scenario, plan }, replications) {
  if (!python) return { rate: 0 };
  const input = JSON.stringify({ scenario, ...plan, ...ILLUSTRATIVE_WHAT_IF, replications });
  const { status, stdout, stderr } = spawnSync(python, [here("simulator.py")], { input, encoding: "utf8" });
  if (status !== 0) throw new Error(`The SimPy model failed:\n${stderr}`);
  const result = JSON.parse(stdout);
  return { rate: replications / result.seconds, result };
}

function recordBaseline(ours, theirs) {
  if (!python) return record("Against SimPy (install python3-simpy3)", "not run", "at least 50", false);
  record("SimPy: replications a second", formatNumber(theirs.rate));
  record(
    "Times as fast as SimPy",
    formatNumber(ours.rate / theirs.rate),
    "at least 50",
    ours.rate >= 50 * theirs.rate,
  );
  for (const [label, measure] of [
    ["T", "meanArrivalDay"],
    ["closure day", "closureDay"],
  ]) {
    const [one, other] = [ours.result[measure], theirs.result[measure]];
    const margin = 3 * Math.sqrt(one.sd ** 2 / one.count + other.sd ** 2 / other.count);
    const means = `${formatNumber(one.mean, 3)} / ${formatNumber(other.mean, 3)}`;
    record(
      `Mean ${label}, ours / SimPy's`,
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

const large = tenfold(run11);
const [one, two, ten, baseline] = await bestOf(
  () => timed(run11, 500_000 * SIZE, 1),
  () => timed(run11, 500_000 * SIZE, 2),
  () => timed(large, 30_000 * SIZE, 1),
  () => simpy(run11, 1_000 * SIZE),
);
const same = JSON.stringify(one.result) === JSON.stringify(two.result);
record("Replications a second, 1 worker", formatNumber(one.rate), "at least 15,000", one.rate >= 15_000);
record("Replications a second, 2 workers", formatNumber(two.rate));
record("  times 1 worker", formatNumber(two.rate / one.rate, 2), "at least 1.7", two.rate >= 1.7 * one.rate);
record("  results", same ? "identical" : "different", "identical", same);
record(
  "Ten times the fleet: times the time",
  formatNumber(one.rate / ten.rate, 1),
  "at most 15",
  one.rate <= 15 * ten.rate,
);
recordBaseline(one, baseline);
recordLongRun(1_000_000 * SIZE);
console.log(textTable(rows));
