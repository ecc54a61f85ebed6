// Times the bundled study as a user would run it, checks its targets, and prints the figures of docs/paper.md.
//   --write    puts the figures into docs/paper.md
//   --out DIR  keeps the study there; one that resumes is not timed
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { packageFile } from "../../dist/src/node/package-files.js";
import { paperFigures } from "./study-figures.js";

const TARGET_SECONDS = 90;
const PAPER_ROUNDING = 0.005;
const FIGURES = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;

const { values: flags } = parseArgs({ options: { out: { type: "string" }, write: { type: "boolean" } } });
const out = flags.out ?? mkdtempSync(join(tmpdir(), "sealift-"));

function target(met, text) {
  console.log(`${met ? "met   " : "MISSED"} ${text}`);
  if (!met) process.exitCode = 1;
}

function study(...args) {
  const command = [packageFile("dist/src/cli/main.js"), "study", "--out", out, ...args];
  const { status, stderr } = spawnSync(process.execPath, command, { stdio: ["ignore", "ignore", "pipe"] });
  if (status !== 0) throw new Error(`sealift study exited with ${status}:\n${stderr}`);
  return JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
}

function timedStudy() {
  const resumes = existsSync(join(out, "checkpoints"));
  const started = performance.now();
  const results = study("--workers", "2");
  const seconds = (performance.now() - started) / 1000;
  const took = `the study took ${seconds.toFixed(1)} s on 2 of ${availableParallelism()} cores`;
  if (!resumes) target(seconds <= TARGET_SECONDS, `${took}; target ${TARGET_SECONDS} s`);
  return results;
}

function checkFullLoads({ runs, paper }) {
  const pairs = runs.map(({ full }, index) => [full.meanArrivalDay, paper.runs[index].full.meanArrivalDay]);
  const excess = Math.max(...pairs.map(([ours, theirs]) => ours - theirs));
  const shortfall = Math.max(...pairs.map(([ours, theirs]) => 1 - ours / theirs));
  target(
    excess <= PAPER_ROUNDING,
    `full-load T is at most ${excess.toFixed(4)} above the paper's; target ${PAPER_ROUNDING}`,
  );
  target(
    shortfall <= 0.01,
    `full-load T is at most ${(shortfall * 100).toFixed(2)}% below the paper's; target 1%`,
  );
}

try {
  const results = timedStudy();
  checkFullLoads(results);
  const whatIfs = packageFile("scenarios/what-if");
  const stressed = readdirSync(whatIfs).map((name) => study("--what-if", join(whatIfs, name)));
  const figures = paperFigures(results, stressed);
  if (flags.write) {
    const path = packageFile("docs/paper.md");
    const page = readFileSync(path, "utf8").replace(FIGURES, () => `\n${figures}\n\n`);
    writeFileSync(path, await format(page, { ...(await resolveConfig(path)), filepath: path }));
  } else {
    console.log(`\n${figures}`);
  }
} finally {
  if (!flags.out) rmSync(out, { recursive: true, force: true });
}
