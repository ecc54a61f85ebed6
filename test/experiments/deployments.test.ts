import { join } from "node:path";
import { expect, test } from "vitest";
import { renderReport } from "../../reports/render.js";
import { loadStudy, loadStudyWhatIf } from "../../src/experiments/study/load-study.js";
import { runStudy } from "../../src/experiments/study/run-study.js";
import { loadSweep, runSweep } from "../../src/experiments/sweep/sweep.js";
import { parseScenario } from "../../src/io/inputs/scenario.js";
import { sweepCsv } from "../../src/io/outputs/trial-table.js";
import { frontier } from "../../src/workflows/frontier.js";
import { scratch } from "../support/cli.js";

/**
 * Two ships hold 50,000 sq ft after one day on berth and 60,000 after two, and sail for 5 days. A day late costs 10.
 * With one berth, light loads arrive on days 7 and 8: (7 + 18) ÷ 2 = 12.5. Full loads arrive on days 8 and 10:
 * 0.6 × 18 + 0.4 × 40 = 26.8. With two berths, light loads all arrive on day 7, and full loads on day 8: 18.
 */
const TWO_LOTS = {
  name: "Two lots",
  ports: [{ name: "Ash", berths: 1 }, { name: "Yew" }],
  routes: [{ from: "Ash", to: "Yew", distance: 2400 }],
  cargo: ["A", "B"].map((id) => ({ id, from: "Ash", to: "Yew", amount: 50_000, dueDay: 7 })),
  loadCurves: { "RO/RO": [0.5, 0.6] },
  ships: ["a", "b"].map((id) => ({ id, type: "RO/RO", capacity: 100_000, speed: 20, availableDay: 1 })),
};

const near = (value) => expect.closeTo(value, 6);

test("a sweep of a port's berths reports lateness, and measures the gain in the objective", async () => {
  const source = join(scratch({ "d.json": TWO_LOTS }), "d.json");
  const results = await runSweep(await loadSweep(source, ["ports.Ash.berths=1,2"]), { gap: 0 });
  expect(results.points).toMatchObject([
    {
      light: { objective: near(12.5), meanDaysLate: near(0.5), onTimeShare: near(0.5), unitsOnTime: 1 },
      full: { objective: near(26.8), meanDaysLate: near(1.8), unitsOnTime: 0 },
    },
    { light: { objective: near(7), unitsOnTime: 2, unitsDue: 2 }, full: { objective: near(18) } },
  ]);
  expect(results.findings).toEqual(
    expect.arrayContaining([
      "With light loads, the plans found have from 1 to 2 of 2 units on time.",
      "They have least on time at ports.Ash.berths = 1, and most at ports.Ash.berths = 2.",
      "Light loading gains up to 14.30 days of the objective, at ports.Ash.berths = 1.",
    ]),
  );
  expect(sweepCsv(results)).toMatch(/,lightUnitsOnTime,.*,objectiveLeadLow,/);
  expect(renderReport(results)).toContain("What is on time at each setting");
});

test("a study analyses lateness, and a risk to a lot spares the runs without that lot", async () => {
  const factors = [
    { name: "Berths", low: {}, high: { "ports.Ash.berths": 2 }, labels: ["one", "two"] },
    { name: "Cargo", low: { "cargo.B": null }, high: {}, labels: ["A", "both"] },
  ];
  const folder = scratch({
    "d.json": TWO_LOTS,
    "study.json": { scenario: "d.json", factors },
    "w.json": { events: [{ type: "lateCargo", lot: "B", days: 1 }] },
  });
  const study = await loadStudy(join(folder, "study.json"));
  const whatIf = await loadStudyWhatIf(join(folder, "w.json"), study);
  const results = await runStudy(study, { gap: 0, whatIf, replications: 1 });

  // With lot A alone, the light plan's objective is 7 and the full plan's 18. In run 4, B comes a day late.
  expect(results.runs.map(({ light }) => light.objective)).toEqual([7, 7, 12.5, 7].map(near));
  expect(results.runs[0].stress).toMatchObject({
    light: { onTimeShare: 1 },
    objectiveLead: { mean: near(11) },
  });
  expect(results.runs[3].stress.light).toMatchObject({ objective: near(12.5), onTimeShare: near(0.5) });
  const onTime = results.responses.find(({ response }) => response === "lightOnTimeShare");
  expect(onTime.levelMeans[0]).toMatchObject({ low: near(0.75), high: near(1) });
  expect(results.findings.lateness).toContain(
    "When Berths is two, light loads average an objective of 7.00, with 100.0% of the cargo on time. When it is one, they average 9.75 and 75.0%.",
  );
  expect(renderReport(results)).toContain("What is on time in each run");
});

test("a frontier trades sailings against the objective", async () => {
  // 60,000 sq ft go in one full load on day 8 (18), or as 50,000 on day 7 and 10,000 on day 8: (5 × 7 + 18) ÷ 6.
  const scenario = parseScenario({ ...TWO_LOTS, cargo: [{ ...TWO_LOTS.cargo[0], amount: 60_000 }] });
  const results = await frontier(scenario, { gap: 0 });
  expect(results.points).toMatchObject([
    { sailingCount: 1, objective: near(18), onTimeShare: 0, daysGained: near(0) },
    { sailingCount: 2, objective: near(53 / 6), onTimeShare: near(5 / 6), daysGained: near(18 - 53 / 6) },
  ]);
  expect(renderReport(results)).toContain("the objective from 18.00 to 8.83");
});
