// What the optimizer's benchmarks share.
import { textTable } from "../../dist/src/cli/summaries/text-table.js";
import { formatGap } from "../../dist/src/model/format.js";
import { solve } from "../../dist/src/workflows/solve.js";
import { mapConcurrently } from "../../dist/src/model/concurrency.js";

export const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
export const worst = (rows, field) => Math.max(...rows.map((row) => row[field]));
export const peakMegabytes = () => Math.round((1024 * process.resourceUsage().maxRSS) / 1e6);

export function target(met, text) {
  console.log(`${met ? "met   " : "MISSED"} ${text}`);
  if (!met) process.exitCode = 1;
}

/** Solves the problems, `lanes` at a time and each on one thread. Each time includes the simulator's check of the plan. */
export async function solveAll(problems, settings, lanes) {
  const started = performance.now();
  const rows = await mapConcurrently(problems, lanes, undefined, async (problem) => {
    const begun = performance.now();
    const { solution } = await solve(problem.scenario, problem.strategy, { workers: 1, ...settings });
    return { ...problem, ...solution, seconds: (performance.now() - begun) / 1000 };
  });
  return { rows, seconds: (performance.now() - started) / 1000 };
}

export function printRows(rows) {
  const cells = (row) => [
    row.label,
    (row.objective ?? row.meanArrivalDay).toFixed(4),
    row.lowerBound.toFixed(4),
    formatGap(row.gap),
    row.status,
    row.seconds.toFixed(2),
  ];
  console.log(textTable([["", "objective", "bound", "gap", "status", "seconds"], ...rows.map(cells)]));
}

export function gapsInBrief(rows) {
  const near = rows.filter(({ gap }) => gap <= 1e-4).length;
  const optimal = rows.filter(({ status }) => status === "optimal").length;
  const gaps = `mean gap ${formatGap(mean(rows.map(({ gap }) => gap)))}, worst ${formatGap(worst(rows, "gap"))}`;
  return `${gaps}; ${near} of ${rows.length} within 0.01%, ${optimal} optimal`;
}

/** The seconds until a search's progress first shows an objective of at most `level`, or null if it never does. */
export async function secondsToReach({ scenario, strategy }, level) {
  const stop = new AbortController();
  const started = performance.now();
  let seconds = null;
  const onProgress = ({ detail }) => {
    if (!(Number(/^objective ([\d.]+)/.exec(detail)?.[1]) <= level)) return;
    seconds ??= (performance.now() - started) / 1000;
    stop.abort();
  };
  await solve(scenario, strategy, { workers: 1, signal: stop.signal, onProgress });
  return seconds;
}
