// How soon, and in how much memory, the command refuses a file past each limit; and how soon --help answers.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rowXml, xlsx } from "../support/xlsx.js";

const MAIN = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));
const TARGET = { seconds: 2, megabytes: 300, helpSeconds: 0.3 };
const PRINT_USAGE = `data:text/javascript,process.on("exit", () => console.log(JSON.stringify(process.resourceUsage())))`;

const FLEET = "id,type,capacity,availableDay,transitDays";
const PLAN = "ship,berthDay,loadDays,cargo";
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const ship = (id) => ({ id, type: "FSS", capacity: 200000, availableDay: 1, transitDays: 8 });
const sailing = { ship: "1", berthDay: 7, loadDays: 1, cargo: 87750 };

const asFleet = (file) => ["optimize", "paper:11", "--strategy", "full", "--set", `ships=${file}`];
const asScenario = (file) => ["optimize", file, "--strategy", "full"];
const asPlan = (file) => ["check", "paper:11", file];

/** Each file is as costly as it can be made while it still gets as far as the limit in question. */
const CASES = [
  ["a file of 100 MB", "big.csv", asFleet, () => Buffer.alloc(1e8, "a,b\n")],
  [
    "600,000 ships, CSV",
    "ships.csv",
    asFleet,
    () => `${FLEET}\n${lines(6e5, (id) => `${id},FSS,200000,1,8`)}`,
  ],
  ["19 million cells, CSV", "wide.csv", asFleet, () => `${FLEET}\n${",".repeat(19e6)}1`],
  ["a million sailings, CSV", "long.csv", asPlan, () => `${PLAN}\n${"1,7,1,87750\n".repeat(1e6)}`],
  ["100,001 sailings, CSV", "plan.csv", asPlan, () => `${PLAN}\n${'1,7,1,"87,750.5"\n'.repeat(100_001)}`],
  ["190,000 sailings, JSON", "plan.json", asPlan, () => JSON.stringify(Array(19e4).fill(sailing))],
  [
    "400,000 sailings, XLSX",
    "plan.xlsx",
    asPlan,
    () => xlsx({ Plan: rowXml(PLAN.split(",")) + rowXml([1, 7, 1, 87750]).repeat(4e5) }),
  ],
  ["200 MB once unpacked, XLSX", "packed.xlsx", asFleet, () => xlsx({ Fleet: " ".repeat(2e8) })],
  [
    "12 million cells, XLSX",
    "cells.xlsx",
    asFleet,
    () => xlsx({ Fleet: `<row>${"<c/>".repeat(12e6)}</row>` }),
  ],
  [
    "160,000 ships, JSON",
    "ships.json",
    asScenario,
    () => JSON.stringify({ ships: Array.from({ length: 16e4 }, (_, id) => ship(id)) }),
  ],
  [
    "10,000 ships, YAML",
    "ships.yaml",
    asScenario,
    () =>
      `ships:\n${lines(1e4, (id) => `  - {id: ${id}, type: FSS, capacity: 200000, availableDay: 1, transitDays: 8}`)}`,
  ],
  ["900,000 levels, YAML", "deep.yaml", asScenario, () => `name: ${"[".repeat(9e5)}`],
  ["19 million levels, JSON", "deep.json", asScenario, () => "[".repeat(19e6)],
  [
    "aliases of aliases, YAML",
    "aliases.yaml",
    asScenario,
    () =>
      `a0: &a0 [x]\n${lines(20, (at) => `a${at + 1}: &a${at + 1} [${Array(9).fill(`*a${at}`).join(", ")}]`)}`,
  ],
  ["day 1,000,000", "", () => ["run", "--set", "lastBerthDay=1000000"]],
  ["a billion replications", "", () => ["run", "--replications", "1000000000"]],
  [
    "a requirement of centuries",
    "",
    () => ["run", "--set", "requirement=9e11", "--set", "lastBerthDay=null"],
  ],
];

function timed(args, cwd) {
  const started = performance.now();
  const outcome = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  return { ...outcome, seconds: (performance.now() - started) / 1000 };
}

function medianSeconds(args) {
  const times = Array.from({ length: 9 }, () => timed(args).seconds);
  return times.sort((a, b) => a - b)[4];
}

const verdict = (met) => (met ? "met" : "MISSED");

function measureRefusal([label, file, command], folder) {
  const { status, stdout, stderr, seconds } = timed(
    ["--import", PRINT_USAGE, MAIN, ...command(file)],
    folder,
  );
  if (status !== 2 || !/limit|must be|3,650 days/.test(stderr))
    throw new Error(`${label} was not refused: ${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stdout);
  const [megabytes, cpu] = [maxRSS / 1024, (userCPUTime + systemCPUTime) / 1e6];
  const figures = `${seconds.toFixed(2)} s (CPU ${cpu.toFixed(2)} s) ${megabytes.toFixed(0).padStart(5)} MB`;
  const met = seconds <= TARGET.seconds && megabytes <= TARGET.megabytes;
  console.log(`  ${label.padEnd(30)}${figures}   ${verdict(met)}`);
}

function measureAll() {
  console.log(`Refusals past a limit (target: ${TARGET.seconds} s and ${TARGET.megabytes} MB each)`);
  const folder = mkdtempSync(join(tmpdir(), "sealift-bench-"));
  try {
    // Another process makes the files, since a child's peak memory starts from its parent's.
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--write-files"], { cwd: folder });
    for (const refusal of CASES) measureRefusal(refusal, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
  const [help, bare] = [medianSeconds([MAIN, "--help"]), medianSeconds(["--eval", ""])];
  console.log(
    `sealift --help: ${help.toFixed(3)} s, ${(help / bare).toFixed(1)} times Node's own start ` +
      `(target: ${TARGET.helpSeconds} s)   ${verdict(help < TARGET.helpSeconds)}`,
  );
}

if (process.argv.includes("--write-files")) {
  for (const [, file, , content] of CASES) if (content) writeFileSync(file, content());
} else {
  measureAll();
}
