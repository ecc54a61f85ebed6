import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { studyTables } from "../../../src/io/outputs/study-tables.js";
import { loadStudy } from "../../../src/experiments/study/load-study.js";
import { runStudy } from "../../../src/experiments/study/run-study.js";
import { solveBoth } from "../../../src/workflows/solve.js";
import { scratch } from "../../support/cli.js";
import { BERTHS, studyFile } from "./support.js";

vi.mock("../../../src/workflows/solve.js", { spy: true });
const { solveBoth: reallySolveBoth } = await vi.importActual("../../../src/workflows/solve.js");

beforeEach(() => {
  solveBoth.mockReset();
});

const twoRuns = (berths = BERTHS) => loadStudy(studyFile({ factors: [berths] }));
const days = (runs, strategy) => runs.map((run) => run[strategy].meanArrivalDay);
const close = (...values) => values.map((value) => expect.closeTo(value, 9));

test("a study solves every run both ways, and a what-if adds the stressed T", async () => {
  // A route 3 days longer delays each ship's one sailing, and so T, by 3 days.
  const whatIf = { events: [{ type: "reroute", fromDay: 1, extraDays: 3 }] };
  const progress = [];
  const onProgress = ({ task, done }) => progress.push(`${task} ${done}`);
  const results = await runStudy(await loadStudy(studyFile()), { whatIf, replications: 3, onProgress });
  expect(days(results.runs, "light")).toEqual(close(7.5, 7, 11.5, 11));
  expect(days(results.runs, "full")).toEqual(close(8.8, 8, 12.8, 12));
  expect(
    days(
      results.runs.map(({ stress }) => stress),
      "full",
    ),
  ).toEqual(close(11.8, 11, 15.8, 15));
  expect(results.responses.map(({ response }) => response)).toContain("stressedDaysSooner");
  expect(results.findings.circumstances[0]).toBe("Light loading pays more when Berths is 1.");
  expect(results.findings.stress[0]).toBe("Under stress, light loads are sooner in 4 of 4 runs.");
  expect(results.paper).toBeNull();
  expect(progress).toEqual(expect.arrayContaining(["Solving 0", "Solving 4", "Simulating 3"]));
  expect(
    JSON.stringify(results, (_, value) =>
      typeof value === "number" && !Number.isFinite(value) ? "!" : value,
    ),
  ).not.toContain('"!"');
});

test("an infeasible run is shown as such, and the rest go on", async () => {
  // With a last berth day of 2, one berth has time for two one-day loads but only one full one.
  const factors = [BERTHS, { name: "Cargo", low: {}, high: { requirement: 500_000 } }];
  const results = await runStudy(await loadStudy(studyFile({ factors }), { changes: [{ lastBerthDay: 2 }] }));
  expect(results.runs.map(({ light, full }) => [light.feasible, full.feasible])).toEqual([
    [true, false],
    [true, true],
    [false, false],
    [false, false],
  ]);
  expect(results.warnings).toEqual(
    expect.arrayContaining([
      "There is no plan of either strategy for runs 3 and 4.",
      "There is no full-load plan for run 1.",
    ]),
  );
});

test("a plan that strands cargo has no stressed T, and an event passes over a ship that a run lacks", async () => {
  const fleet = { name: "Fleet", low: { "ships.first": 1 }, high: { "ships.first": 2 } };
  const events = [
    { type: "lateShip", ship: "b", days: 1 },
    { type: "berths", fromDay: 10, count: 0 },
  ];
  const { runs, findings, warnings } = await runStudy(await twoRuns(fleet), {
    whatIf: { events },
    replications: 2,
  });
  // One ship needs a second sailing, long after day 10. Two are both loaded by day 4.
  expect(runs[0].stress).toMatchObject({
    light: { meanArrivalDay: null, undeliveredReplications: 2 },
    daysSooner: null,
  });
  expect(runs[1].stress.light.undeliveredReplications).toBe(0);
  expect(warnings[0]).toContain("In run 1 the what-if can leave cargo of the light-load plan undelivered");
  expect(findings.stress[0]).toContain("in which both plans deliver everything");
});

test("a second study solves only the runs whose inputs or settings changed", async () => {
  const checkpointFolder = scratch();
  const solves = async (study, options = {}) => {
    solveBoth.mockClear();
    const results = await runStudy(study, { checkpointFolder, ...options });
    return [solveBoth.mock.calls.length, results];
  };
  const study = await twoRuns();
  const [first, results] = await solves(study);
  const [second, again] = await solves(study);
  expect([first, second]).toEqual([2, 0]);
  expect(JSON.stringify(again)).toBe(JSON.stringify(results));

  expect((await solves(await twoRuns({ ...BERTHS, high: { berths: 3 } })))[0]).toBe(1);
  const [afterNewSetting, restricted] = await solves(study, { minStow: 0.55 });
  expect([afterNewSetting, days(restricted.runs, "light")]).toEqual([2, close(8.8, 8)]);

  for (const extraDays of [1, 2]) {
    const whatIf = { events: [{ type: "reroute", fromDay: 1, extraDays }] };
    const [count, stressed] = await solves(study, { whatIf, replications: 2 });
    expect([count, stressed.runs[1].stress.light.meanArrivalDay]).toEqual([0, 7 + extraDays]);
  }
});

test("a half-written or edited checkpoint is solved again", async () => {
  const [checkpointFolder, study] = [scratch(), await twoRuns()];
  const results = await runStudy(study, { checkpointFolder });
  const [first, second] = readdirSync(checkpointFolder).map((name) => join(checkpointFolder, name));
  writeFileSync(first, readFileSync(first, "utf8").slice(0, 100));
  writeFileSync(second, readFileSync(second, "utf8").replace('"meanArrivalDay":', '"meanArrivalDay":1'));
  solveBoth.mockClear();
  expect(await runStudy(study, { checkpointFolder })).toEqual(results);
  expect(solveBoth).toHaveBeenCalledTimes(2);
});

test("an interrupt keeps the finished runs, and never the one that it cut short", async () => {
  const [checkpointFolder, study] = [scratch(), await loadStudy(studyFile())];
  const interrupt = new AbortController();
  solveBoth.mockImplementationOnce(reallySolveBoth).mockImplementationOnce(async (scenario) => {
    const bestSoFar = await reallySolveBoth(scenario);
    interrupt.abort();
    return bestSoFar;
  });
  const running = runStudy(study, { checkpointFolder, workers: 1, signal: interrupt.signal });
  await expect(running).rejects.toMatchObject({ name: "AbortError" });
  expect(solveBoth).toHaveBeenCalledTimes(2);
  expect(readdirSync(checkpointFolder)).toHaveLength(1);
});

test("a run that fails stops the study with its own error", async () => {
  solveBoth.mockRejectedValueOnce(new Error("the worker died"));
  await expect(runStudy(await loadStudy(studyFile()), { workers: 2 })).rejects.toThrow("the worker died");
  expect(solveBoth).toHaveBeenCalledTimes(2);
});

test("bad settings for the what-if are refused before anything is solved", async () => {
  await expect(runStudy(await twoRuns(), { whatIf: {}, replications: 0 })).rejects.toThrow("replications");
  expect(solveBoth).not.toHaveBeenCalled();
});

test("one replication settles the stress test only if nothing is drawn at random", async () => {
  const findings = async (whatIf) =>
    (await runStudy(await twoRuns(), { whatIf, replications: 1 })).findings.stress;
  // A longer route delays both plans alike, so the gains stay 1.3 and 1.
  expect(await findings({ events: [{ type: "reroute", fromDay: 1, extraDays: 3 }] })).toEqual([
    "Under stress, light loads are sooner in 2 of 2 runs.",
    "On average light loads are 1.15 days sooner than full loads, against 1.15 sooner as planned.",
    "It still holds that light loading fares better when Berths is 1.",
  ]);
  expect(await findings({ variability: { sailTime: { distribution: "uniform", min: 1, max: 2 } } })).toEqual([
    "One replication a run cannot say which strategy is sooner under stress.",
    expect.stringMatching(/^On average/),
  ]);
});

test("with no plan in any run, the ships' tables keep their headings and give that reason", async () => {
  const results = await runStudy(await twoRuns({ ...BERTHS, low: { lastBerthDay: 1 }, high: { berths: 0 } }));
  const tables = Object.fromEntries(studyTables(results).map(({ name, content }) => [name, content]));
  expect(tables["ships.csv"]).toMatch(
    /^ship,type,capacity,speed,runCount,sailingCount,lightCount,lightShare,/,
  );
  for (const name of ["ships.csv", "correlations.csv", "groups.csv"]) {
    expect(tables[name]).toMatch(/^.*,undefinedBecause\n(.*,no run has a plan\n)+$/);
  }
});
