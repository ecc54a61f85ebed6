// The optimizer on the paper's 32 problems, on other fleets, and at ten times the size; and the main job.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { optimize } from "../../dist/src/index.js";
import { formatGap } from "../../dist/src/model/format.js";
import { packageFile } from "../../dist/src/node/package-files.js";
import { gapsInBrief, mean, peakMegabytes, printRows, solveAll, target, worst } from "./measure.js";
import { fewBerthProblems, largeProblems, otherProblems, paperProblems } from "./problems.js";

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

async function withFewBerths() {
  const { rows } = await solveAll(await fewBerthProblems(), {}, 2);
  const times = `mean ${mean(rows.map(({ seconds }) => seconds)).toFixed(1)} s, worst ${worst(rows, "seconds").toFixed(1)} s`;
  target(worst(rows, "gap") <= 0.005, `few berths: ${gapsInBrief(rows)}; ${times}; target 0.5%`);
}

/** SEALIFT_RELEASE names a built checkout of the first release, commit f6b9bdf. Times are the processor's. */
async function besideRelease() {
  const folder = process.env.SEALIFT_RELEASE;
  if (!folder) return console.log("not run: beside the first release (set SEALIFT_RELEASE)");
  const release = await import(pathToFileURL(join(folder, "dist/src/index.js")));
  const [ours, theirs] = [optimize, release.optimize].map((solve) => ({ solve, rows: [], seconds: 0 }));
  for (const { scenario, strategy } of paper) {
    for (const side of [ours, theirs]) {
      const before = process.cpuUsage();
      side.rows.push(await side.solve(scenario, strategy));
      const { user, system } = process.cpuUsage(before);
      side.seconds += (user + system) / 1e6;
    }
  }
  const meanGap = ({ rows }) => mean(rows.map(({ gap }) => gap));
  const gaps = (side) => `mean ${formatGap(meanGap(side))}, worst ${formatGap(worst(side.rows, "gap"))}`;
  target(
    meanGap(ours) <= meanGap(theirs) && worst(ours.rows, "gap") <= worst(theirs.rows, "gap"),
    `gaps: ${gaps(ours)}; the first release's: ${gaps(theirs)}; target no wider`,
  );
  const ratio = ours.seconds / theirs.seconds;
  target(ratio <= 1.25, `${ratio.toFixed(2)} times the first release's time; target 1.25`);
}

timeMainJob();
await toOnePercent();
await byDefault();
await atSize();
await onOtherFleets();
await withFewBerths();
await besideRelease();
