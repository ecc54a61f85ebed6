import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { simulate } from "../../../sim/node/simulate.js";
import { loadResults } from "../../../src/io/inputs/results.js";
import { loadWhatIf } from "../../../src/io/inputs/what-if.js";
import { A_THEN_B, light, planOf, run11, tiny } from "../../sim/cases.js";
import { fixture, MAIN, ROOT, scratch, sealiftInProcess } from "../../support/cli.js";

const project = () =>
  scratch({
    "tiny.json": tiny(),
    "good.json": A_THEN_B,
    "bad.json": planOf(["A", 1, 1, 1000], ["B", 1, 2, 2000]),
    "late.json": { events: [{ type: "lateShip", ship: "B", days: 32 }] },
    "closed.json": { events: [{ type: "theaterBerths", fromDay: 6, count: 0 }] },
  });
const run = (line, folder = project()) => sealiftInProcess(line.split(" "), folder);

describe("check", () => {
  test("prints the measures of a feasible plan, and writes its log and report", async () => {
    const folder = project();
    const { status, json } = await run("check tiny.json good.json --json --trace log.csv --out out", folder);
    expect(status).toBe(0);
    expect(json()).toMatchObject({ feasible: true, violations: [], meanArrivalDay: 7, closureDay: 8 });
    expect(await loadResults(join(folder, "out/results.json"))).toEqual(json());
    expect(readFileSync(join(folder, "log.csv"), "utf8")).toContain("\ngood,8,arrive,B,1,2000,0\n");
  });

  test("lists every violation under --set, shows no T, and exits 1", async () => {
    const { status, stdout } = await run("check tiny.json bad.json --set requirement=3500");
    expect(status).toBe(1);
    expect(stdout.match(/^[a-z-]+(?= {3})/gm)).toEqual(["overload", "berth-limit", "requirement"]);
    expect(stdout).not.toContain("Mean arrival");
  });
});

describe("simulate", () => {
  test("gives the plans in order, and warns of one that is infeasible and leaves cargo", async () => {
    const folder = project();
    const { status, stderr, json } = await run(
      "simulate tiny.json good.json bad.json --what-if late.json --json --out out",
      folder,
    );
    expect(status).toBe(0);
    expect(json().plans).toMatchObject([
      {
        name: "good",
        meanArrivalDay: { mean: 27, sd: 0, p10: 27, p50: 27, p90: 27 },
        closureDay: { p90: 38 },
      },
      { name: "bad", meanArrivalDay: null, undelivered: { replications: 2000, meanCargo: 400 } },
    ]);
    expect(stderr).toMatch(/"bad" is infeasible[^]*"bad" leaves 400 sq ft undelivered in every replication/);
    expect(await loadResults(join(folder, "out/results.json"))).toEqual(json());
  });

  test("names the sooner plan, whichever is given first", async () => {
    const folder = scratch({
      "tiny.json": tiny(),
      "slow.json": planOf(["A", 4, 2, 1000], ["B", 6, 2, 2000]),
      "good.json": A_THEN_B,
      "calm.json": {},
    });
    const { stdout } = await run("simulate tiny.json slow.json good.json --what-if calm.json", folder);
    expect(stdout).toContain("good is 3.00 days sooner than slow.");
  });

  test("labels the default variability, and traces the replication asked for", async () => {
    const folder = project();
    const { stdout } = await run(
      "simulate tiny.json good.json --seed 5 --replication 7 --trace log.csv",
      folder,
    );
    const arrivals = [
      ...readFileSync(join(folder, "log.csv"), "utf8").matchAll(/good,(\d+),arrive,.,1,(\d+)/g),
    ];
    const fromLog = arrivals.reduce((sum, [, day, cargo]) => sum + (day * cargo) / 3000, 0);
    const totalOf = async (replications) =>
      replications *
      (await simulate(tiny(), [A_THEN_B], { seed: 5, replications })).plans[0].meanArrivalDay.mean;
    expect(fromLog).toBeCloseTo((await totalOf(7)) - (await totalOf(6)), 9);
    expect(stdout).toMatch(new RegExp(`an assumption, not data[^]*simulated +${fromLog.toFixed(2)}`));
  });

  test("a traced replication says that it is alone, and its summary claims no chances", async () => {
    const scenario = { ...tiny(), milestones: [{ name: "All", cargo: 3000, day: 100 }] };
    const folder = scratch({ "tiny.json": scenario, "good.json": A_THEN_B });
    const { stdout } = await run(
      "simulate tiny.json good.json --replication 7 --trace log.csv --out out",
      folder,
    );
    expect(stdout).toMatch(/replication 7 alone[^]*"All" by day 100 +met/);
    expect(stdout).not.toMatch(/Chance|confidence/);
    expect(readFileSync(join(folder, "out/report.html"), "utf8")).toContain("This is replication 7 alone.");
  });

  test.each([
    ["--replication 500", /needs --trace FILE.*--replications/],
    ["--trace good.json", /good.json is an input/],
  ])("refuses %s", async (flags, message) => {
    expect(await run(`simulate tiny.json good.json ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  const LONG = [
    "simulate",
    "paper:11",
    fixture("replay/light.plan.csv"),
    "--replications",
    "5000000",
    "--workers",
    "2",
  ];

  test.each([
    ["throws", "throw new Error('out of memory')", "out of memory"],
    ["just ends", "process.exit(9)", "exit status 9"],
  ])("says so plainly when a worker %s", (_, death, reason) => {
    // The first worker dies as it sends its fourth message, well into the work.
    const folder = scratch({
      "die.cjs": `const { threadId, MessagePort } = require("node:worker_threads");
        const { postMessage } = MessagePort.prototype;
        let answers = 0;
        if (threadId === 1) MessagePort.prototype.postMessage = function (...message) {
          if (++answers === 4) { ${death}; }
          return postMessage.apply(this, message);
        };`,
    });
    const env = { ...process.env, NODE_OPTIONS: "--require ./die.cjs" };
    const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...LONG], {
      cwd: folder,
      env,
      encoding: "utf8",
      timeout: 100_000,
    });
    expect({ status, stdout }).toEqual({ status: 3, stdout: "" });
    expect(stderr).toContain(`sealift: a simulation worker stopped (${reason}).`);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test.skipIf(process.platform === "win32")("shows progress, and on Ctrl-C ends with no result", async () => {
    const folder = scratch();
    const child = spawn(process.execPath, [MAIN, ...LONG, "--out", "out"], { cwd: folder });
    let stderr = "";
    child.stderr.on("data", (text) => {
      stderr += text;
      if (stderr.includes("Simulating") && !child.killed) child.kill("SIGINT");
    });
    expect(await once(child, "close")).toEqual([130, null]);
    expect(stderr).toMatch(/sealift: interrupted\.\n$/);
    expect(readdirSync(folder)).toEqual([]);
  });
});

describe("replan", () => {
  test("reports the days recovered, and writes a plan that simulate reads", async () => {
    const folder = project();
    const { status, stdout } = await run(
      "replan tiny.json good.json --what-if late.json --day 2 --out out",
      folder,
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/recovers 13.00 days[^]*\(T\) +7.00 +27.00 +14.00/);
    const again = await run("simulate tiny.json out/replanned.plan.csv --what-if late.json --json", folder);
    expect(again.json().plans[0].meanArrivalDay.mean).toBe(14);
  });

  test("exits 1 when cargo is stranded, with results that can be drawn again", async () => {
    const folder = project();
    expect(
      (await run("replan tiny.json good.json --what-if closed.json --day 4 --out out", folder)).status,
    ).toBe(1);
    expect(await loadResults(join(folder, "out/results.json"))).toMatchObject({
      replanned: { meanArrivalDay: null, undeliveredCargo: 2000, stranded: [{ ship: "B" }] },
    });
  });
});

test.each(["port-outage", "late-activation", "longer-route", "congested-theater"])(
  "the example what-if %s delays run 11, and all is delivered",
  async (name) => {
    const whatIf = await loadWhatIf(join(ROOT, `scenarios/what-if/${name}.yaml`), run11);
    const [result] = (await simulate(run11, [light], { whatIf, replications: 20, delay: false })).plans;
    expect(result.completed).toBe(20);
    expect(result.meanArrivalDay.min).toBeGreaterThan(49);
  },
);
