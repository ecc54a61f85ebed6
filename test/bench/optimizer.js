// The optimizer on the paper's 32 problems, on other fleets, and at ten times the size; and the main job.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "yaml";
import { packageFile } from "../../dist/src/node/package-files.js";
import { gapsInBrief, mean, peakMegabytes, printRows, solveAll, target, worst } from "./measure.js";
import { largeProblems, otherProblems, paperProblems } from "./problems.js";

const PAPER_ROUNDING = 0.005;
const printed = parse(readFileSync(packageFile("scenarios/paper-results.yaml"), "utf8"));
const paper = await paperProblems();

function timeMainJob() {
  const out = mkdtempSync(join(tmpdir(), "sealift-"));
  const started = performance.now();
  execFileSync(process.execPath, [packageFile("dist/src/cli/main.js"), "run", "--out", out], {
    stdio: "ignore",
  });
  const seconds = (performance.now() - started) / 1000;
  const megabytes = readFileSync(join(out, "report.html")).length / 1e6;
  rmSync(out, { recursive: true });
  target(seconds < 15, `sealift run takes ${seconds.toFixed(1)} s; target 15 s`);
  target(megabytes < 1.5, `its report is ${megabytes.toFixed(2)} MB; target 1.5 MB`);
}

async function toOnePercent() {
  const { rows } = await solveAll(paper, { gap: 0.01 }, 1);
  const times = `mean ${mean(rows.map(({ seconds }) => seconds)).toFixed(2)} s, worst ${worst(rows, "seconds").toFixed(2)} s`;
  target(
    worst(rows, "gap") <= 0.01 && worst(rows, "seconds") <= 0.5,
    `--gap 0.01: ${times}; target 1% in 0.5 s each`,
  );
}

async function byDefault() {
  const { rows, seconds } = await solveAll(paper, {}, 2);
  printRows(rows);
  const excess = Math.max(
    ...rows.map((row) => row.meanArrivalDay - printed.runs[row.run - 1][row.strategy].meanArrivalDay),
  );
  target(
    excess <= PAPER_ROUNDING,
    `default: T is at most ${excess.toFixed(4)} above the paper's; target ${PAPER_ROUNDING}`,
  );
  const tight = mean(rows.map(({ gap }) => gap)) <= 0.0006 && worst(rows, "gap") <= 0.006;
  target(tight, `default: ${gapsInBrief(rows)}; target 0.06% and 0.6%`);
  target(
    seconds <= 60 && peakMegabytes() < 1000,
    `default: ${seconds.toFixed(1)} s on 2 threads, ${peakMegabytes()} MB; target 60 s, 1 GB`,
  );
}

async function onOtherFleets() {
  for (const [name, settings, lanes] of [
    ["--gap 0.01", { gap: 0.01 }, 1],
    ["default", {}, 2],
  ]) {
    const { rows } = await solveAll(otherProblems(), settings, lanes);
    const times = `mean ${mean(rows.map(({ seconds }) => seconds)).toFixed(2)} s, worst ${worst(rows, "seconds").toFixed(2)} s`;
    target(worst(rows, "gap") <= 0.01, `other fleets, ${name}: ${gapsInBrief(rows)}; ${times}; target 1%`);
  }
}

async function atSize() {
  for (const [name, settings] of [
    ["--gap 0.01", { gap: 0.01 }],
    ["default", {}],
  ]) {
    const { rows } = await solveAll(await largeProblems(), settings, 1);
    printRows(rows);
    const met = worst(rows, "gap") <= 0.01 && worst(rows, "seconds") <= 20 && peakMegabytes() < 1000;
    target(met, `large, ${name}: ${peakMegabytes()} MB at the peak so far; target 1% in 20 s each, 1 GB`);
  }
}

timeMainJob();
await toOnePercent();
await byDefault();
await atSize();
await onOtherFleets();
