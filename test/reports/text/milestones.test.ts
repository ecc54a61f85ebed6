import { describe, expect, test } from "vitest";
import { missedMilestones } from "../../../reports/text/milestones.js";
import { checkSummary } from "../../../src/cli/summaries/check.js";
import { replanSummary } from "../../../src/cli/summaries/replan.js";
import { runSummary } from "../../../src/cli/summaries/run.js";
import { simulateSummary } from "../../../src/cli/summaries/simulate.js";
import { parseScenario } from "../../../src/io/inputs/scenario.js";
import { checkResults } from "../../../src/workflows/check.js";
import { run } from "../../../src/workflows/run.js";
import { simulateResults } from "../../../src/workflows/simulate.js";
import { read, saved } from "../samples.js";

const MILESTONE = { cargo: 100, day: 9 };
const RANDOM = { whatIf: { variability: { sailTime: { distribution: "uniform" } } }, replications: 1000 };
const EVENTS = { whatIf: { events: [{ type: "berths" }] }, replications: 1 };

/** A plan that delivers 100 sq ft on `day`, and under stress is on time with this `probability`. */
const plan = (phrase, day, probability?, dayAt90?) => ({
  phrase,
  check: { feasible: true, deliveries: [{ day, cumulative: 100 }] },
  stress:
    probability === undefined
      ? undefined
      : { milestones: [{ ...MILESTONE, chance: { probability }, dayAt90 }] },
});
const told = (plans, simulation?) => missedMilestones({ milestones: [MILESTONE] }, plans, simulation);
const IT = "the milestone (100 sq ft by day 9)";

describe("a milestone", () => {
  test("that is met on its very day, with an even chance, is no news", () => {
    expect(told([plan("A", 9)])).toEqual([]);
    expect(told([plan("A", 9, 0.5)], RANDOM)).toEqual([]);
    expect(told([plan("A", 9, 1, 9)], EVENTS)).toEqual([]);
  });

  test.each([
    [[9, 10], `B misses ${IT} by 1 day; A meets it.`],
    [[12, 10], `A misses ${IT} by 3 days; B misses it by 1 day.`],
    [[11, 11], `Each plan misses ${IT} by 2 days.`],
    [[11, 3, 11], `Each of A and C misses ${IT} by 2 days; B meets it.`],
  ])("that is reached on days %j names who misses it", (days, sentence) => {
    expect(told(days.map((day, index) => plan("ABC"[index], day)))).toEqual([sentence]);
  });

  test("that is likely to be missed under stress is told with its chance, which never rounds to even", () => {
    expect(told([plan("A", 8, 0.9), plan("B", 9, 0.499)], RANDOM)).toEqual([
      `As planned, B meets ${IT}, but is likely to miss it under stress, with an on-time chance of 49%; A meets it.`,
    ]);
  });

  test("that events delay or prevent has no chance to tell", () => {
    expect(told([plan("A", 8, 0, 12), plan("B", 9, 0, null)], EVENTS)).toEqual([
      `As planned, A meets ${IT}, but misses it by 3 days under the what-if’s events; B meets it, but never reaches it under the what-if’s events.`,
    ]);
  });

  test("is not said to be met by a timetable that cannot be carried out", () => {
    const infeasible = plan("A", 2, 0.1);
    infeasible.check.feasible = false;
    expect(told([infeasible], RANDOM)).toEqual([
      `A is likely to miss ${IT} under stress, with an on-time chance of 10%.`,
    ]);
  });

  test("beyond the three earliest that are missed is only counted", () => {
    const milestones = [5, 4, 20, 3, 2].map((day) => ({ cargo: 100, day }));
    expect(missedMilestones({ milestones }, [plan("A", 9)])).toEqual([
      "A misses the milestone (100 sq ft by day 2) by 7 days.",
      "A misses the milestone (100 sq ft by day 3) by 6 days.",
      "A misses the milestone (100 sq ft by day 4) by 5 days.",
      "1 more milestone is missed or likely to be.",
    ]);
  });
});

test("a missed date heads the page, and the terminal says the same", async () => {
  // Three full loads arrive on days 5, 7 and 9. Four light loads bring 280,000 sq ft by day 7, and the rest on day 11.
  const scenario = parseScenario({
    requirement: 300_000,
    berths: 1,
    loadCurves: { R: [0.7, 1] },
    ships: [1, 1, 1, 1, 10].map((availableDay, index) => ({
      id: "ABCDE"[index],
      type: "R",
      capacity: 100_000,
      availableDay,
      transitDays: 2,
    })),
    milestones: [{ name: "Whole force", cargo: 300_000, day: 9 }],
  });
  const missed = "misses the milestone “Whole force” (300,000 sq ft by day 9) by 2 days";
  const both = await run(scenario, { replications: 0 });
  const light = both.light.solution;
  const replan = saved("replan");
  const { day, cumulative } = replan.held.deliveries.at(-1);
  replan.improved = false;
  replan.scenario.milestones = [{ cargo: cumulative, day: day - 1 }];

  for (const [results, summary, headline] of [
    [both, (results) => [runSummary(results)], `The light-load plan ${missed}; the full-load plan meets it.`],
    [checkResults(scenario, light), checkSummary, `The plan ${missed}.`],
    [
      await simulateResults(scenario, [light], { replications: 5 }),
      simulateSummary,
      `As planned, the plan ${missed}.`,
    ],
    [replan, replanSummary, expect.stringMatching(/^The old plan misses the milestone .* by 1 day\.$/)],
  ]) {
    const [shown] = read(results).texts(".headline");
    expect(shown).toEqual(headline);
    expect(summary(results).join("\n")).toContain(shown);
  }
});
