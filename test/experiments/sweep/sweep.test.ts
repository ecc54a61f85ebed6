import { join } from "node:path";
import { expect, test } from "vitest";
import { parseSweepAxes } from "../../../src/io/inputs/sweep-axes.js";
import { sweepCsv } from "../../../src/io/outputs/trial-table.js";
import { InputError } from "../../../src/model/errors.js";
import { sweepFindings } from "../../../src/experiments/sweep/findings.js";
import { loadSweep, runSweep } from "../../../src/experiments/sweep/sweep.js";
import { sharePlans } from "../../../src/experiments/trials/share-plans.js";
import { trialWarnings } from "../../../src/experiments/trials/trial-warnings.js";
import { scratch } from "../../support/cli.js";
import { runsOf, TINY } from "../study/support.js";

const tiny = () => join(scratch({ "tiny.json": TINY }), "tiny.json");

test.each([
  ["berths=4..7", ["4", "5", "6", "7"]],
  ["berths=2,4..8:2,12", ["2", "4", "6", "8", "12"]],
  ["requirement=21M, 31.5M", ["21M", "31.5M"]],
  ["requirement=21M..31.5M:3.5M", ["21M", "24.5M", "28M", "31.5M"]],
  ["requirement=2M..4M", ["2M", "3M", "4M"]],
  ["loadCurves.FSS.0=0.1..0.4:0.1", ["0.1", "0.2", "0.3", "0.4"]],
  ["lastBerthDay=90,120,150", ["90", "120", "150"]],
  ["loadCurves.FSS=[0.4,0.65],[0.5,0.65]", ["[0.4,0.65]", "[0.5,0.65]"]],
  ["ships=../old.csv,2025/../new.csv", ["../old.csv", "2025/../new.csv"]],
])("--vary %s has the values %j", (flag, labels) => {
  expect(parseSweepAxes([flag])[0].values.map(({ label }) => label)).toEqual(labels);
});

test.each([
  [["berths"], "needs a field and its values"],
  [["berths=4"], "at least two values"],
  [["berths=4,,6"], "is blank"],
  [["berths=12..4"], "must rise"],
  [["berths=4..x"], "is no range"],
  [["berths=4...12"], "is no range"],
  [["berths=4..12:0"], "is no range"],
  [["berths=4..12:3"], "miss its end"],
  [["requirement=21M,21000000"], "given twice"],
  [["requirement=21,000,000"], "commas separate the values"],
  [["requirement=21000000..31000000"], "Give it a larger step"],
  [["berths=1..30", "lastBerthDay=101..130"], "900 settings"],
  [["berths=1,2", "berths=3,4"], "names berths twice"],
  [["a=1,2", "b=1,2", "c=1,2"], "once or twice"],
])("--vary %j is refused", (flags, message) => {
  expect(() => parseSweepAxes(flags)).toThrow(InputError);
  expect(() => parseSweepAxes(flags)).toThrow(message);
});

test("two inputs give every combination, the first changing fastest", async () => {
  const { points } = await loadSweep(tiny(), ["berths=1,2", "requirement=0.1M,0.2M"]);
  expect(points.map(({ scenario }) => `${scenario.berths[0].count} ${scenario.requirement}`)).toEqual([
    "1 100000",
    "2 100000",
    "1 200000",
    "2 200000",
  ]);
});

test("a bad value names its setting, and an input that changes nothing draws a warning", async () => {
  await expect(loadSweep(tiny(), ["berths=1,many"])).rejects.toThrow(/^At berths = many: .*berths must be/);
  await expect(loadSweep(tiny(), ["berths=1,2"], { changes: [{ berths: 3 }] })).rejects.toThrow(
    "both set and varied",
  );
  const warnings = [];
  await loadSweep(tiny(), ["berths=1,2", "distance=3000,6000"], { onWarning: (text) => warnings.push(text) });
  expect(warnings.filter((text) => text.startsWith("Varying"))).toEqual([
    expect.stringContaining("distance changes nothing"),
  ]);
});

test("a sweep gives T, closure and the gain at each value, and goes on past an infeasible one", async () => {
  const results = await runSweep(await loadSweep(tiny(), ["berths=0..2"]));
  expect(results.points).toMatchObject([
    { values: ["0"], light: { feasible: false }, comparison: null },
    {
      light: { closureDay: 8 },
      full: { closureDay: 10 },
      comparison: { daysSooner: expect.closeTo(1.3, 9) },
    },
    { light: { closureDay: 7 }, full: { closureDay: 8 }, comparison: { daysSooner: expect.closeTo(1, 9) } },
  ]);
  expect(results.warnings).toEqual(["There is no plan of either strategy for berths = 0."]);
  expect(results.findings).toEqual([
    "Light loading gains up to 1.30 days, at berths = 1.",
    "That is 14.8% of the mean arrival day with full loads, and takes as many sailings.",
    "It gains least, 1.00 days, at berths = 2.",
    "With light loads, T, the mean arrival day, ranges from 7.00 (berths = 2) to 7.50 (berths = 1).",
  ]);
  expect(sweepCsv(results)).toMatch(
    /^berths,lightStatus,lightMeanArrivalDay,.*\n0,infeasible,,.*never a berth.*\n1,[\w-]+,7\.5,/,
  );
});

test("a setting takes a better plan from another where it fits, and keeps its own bound", async () => {
  const { points } = await loadSweep(tiny(), ["berths=1,2,3"]);
  const planOf = (loadDays, ...days) => ({
    sailings: days.map((berthDay, at) => ({ ship: "ab"[at], berthDay, loadDays, cargo: 50_000 })),
  });
  // A ship that berths on day d for w days arrives on day d + w + 5.
  const trial = (light, full) => {
    const figures = (meanArrivalDay) => ({ feasible: true, meanArrivalDay, lowerBound: 6.5, gap: 0.3 });
    const mean = (days) => (days[0] + days[1]) / 2;
    return {
      trial: { light: figures(mean(light) + 6), full: figures(mean(full) + 7) },
      plans: { light: planOf(1, ...light), full: planOf(2, ...full) },
    };
  };
  const found = [trial([1, 2], [1, 3]), trial([1, 1], [1, 1]), trial([2, 2], [3, 3])];
  const [one, two, three] = sharePlans(points, found, {});
  expect([one, two]).toEqual(found.slice(0, 2));
  expect(three.trial).toMatchObject({
    light: { meanArrivalDay: 7, lowerBound: 6.5, gap: expect.closeTo(0.5 / 7, 9) },
    full: { meanArrivalDay: 8, lightShare: 0 },
    comparison: { daysSooner: 1, daysSoonerRange: { low: 0, high: 1.5 } },
  });
});

test("the least gain is not pinned on one setting where the solver's gaps allow another", () => {
  // The gains are 5, 1.1 and 1, each give or take 0.2.
  const points = runsOf([45, 48.9, 49], (light) => ({ light, full: 50, slack: 0.2 })).map((trial) => ({
    ...trial,
    values: [String(trial.run)],
  }));
  const [most, , least] = sweepFindings([{ field: "berths" }], points);
  expect(most).toBe("Light loading gains up to 5.00 days, at berths = 1.");
  expect(least).toBe(
    "It gains least, 1.00 days, at berths = 3 (1 other setting may gain the same, within the solver’s gap).",
  );
});

/** Points 1, 2, … with these light T's, and full T's of 50. */
const pointsOf = (days, slack) =>
  runsOf(days, (light) => ({ light, full: 50, slack })).map((trial) => ({
    ...trial,
    values: [String(trial.run)],
  }));

test("settings are ranked only as far as the bounds prove", () => {
  const spread = (days) => sweepFindings([{ field: "berths" }], pointsOf(days, 1)).at(-1);
  expect(spread([40, 40.5])).toMatch(/from 40.00 to 40.50\. That is within the solver’s gap/);
  expect(spread([45, 40, 40.5])).toMatch(
    /from 40.00 \(berths = 2; 1 other setting may match it\) to 45.00 \(berths = 1\)/,
  );
});

test("units on time are put down to a setting only where its objective is proved better", () => {
  const lateness = (days) => {
    const points = pointsOf(days, 1);
    points.forEach(({ light }, index) =>
      Object.assign(light, { objective: days[index], unitsDue: 9, unitsOnTime: 4 + index }),
    );
    return sweepFindings([{ field: "berths" }], points).join(" ");
  };
  expect(lateness([45, 40])).toContain(
    "from 4 to 5 of 9 units on time. They have least on time at berths = 1, and most at berths = 2.",
  );
  expect(lateness([40.5, 40])).toContain("The bounds do not prove");
  expect(lateness([40, 45])).toContain("The bounds do not prove");
});

test.each([
  [true, /^No setting has a plan/, /^Only light loading has a plan/],
  [false, /^No plan was found .* may exist/, /^No full-load plan was found, though one may exist/],
])("a finding says that there is no plan only where that is proved (%s)", (proved, neither, lightOnly) => {
  const none = { feasible: false, shortfall: { proved } };
  const [point] = pointsOf([40], 0);
  const first = (light) =>
    sweepFindings([{ field: "berths" }], [{ ...point, light, full: none, comparison: null }])[0];
  expect(first(none)).toMatch(neither);
  expect(first(point.light)).toMatch(lightOnly);
});

test("a warning says that there is no plan only where that is proved", () => {
  const [unproved, proved] = [false, true].map((proved) => ({ feasible: false, shortfall: { proved } }));
  const trials = [
    { light: unproved, full: unproved },
    { light: unproved, full: proved },
    { light: proved, full: proved },
  ];
  expect(trialWarnings(trials, String)).toEqual([
    "There is no plan of either strategy for 2.",
    "There is no full-load plan for 1.",
    "For 0,1 a search found no plan, but did not prove that none exists.",
  ]);
});
