import { expect, test } from "vitest";
import { simulate } from "../../../sim/node/simulate.js";
import { breakingPoints } from "../../../src/workflows/advice/breaking-points.js";
import { run } from "../../../src/workflows/run.js";
import { read } from "../../reports/samples.js";
import { full, light, planOf, run11 } from "../../sim/cases.js";
import { queue, ship, shuttle } from "./cases.js";

/** Light loads arrive on days 4 and 5, a T of 4.5. Full loads land 1,000 on day 5 and 800 on day 7, a T of 5.889. */
const pair = (changes = {}) =>
  queue({
    requirement: 1800,
    loadCurves: { R: [0.9, 1] },
    ships: ["A", "B"].map((id) => ship(id, { availableDay: 1 })),
    ...changes,
  });
const byInput = ({ inputs }) => Object.fromEntries(inputs.map((point) => [point.input, point]));

test("run 11's light plan loses its lead between 1.5 and 1.6 times its loading time", async () => {
  // A separate simulator gives a T of 55.7 at 1.5 and 57.6 at 1.6, against the full plan's 57.0.
  const plans = [
    { ...light, name: "light" },
    { ...full, name: "full" },
  ];
  const [{ input, leadLostAt, points }] = (await breakingPoints(run11, plans, null)).inputs;
  expect(input).toBe("lightLoad");
  expect(leadLostAt).toBeGreaterThanOrEqual(1.55);
  expect(leadLostAt).toBeLessThanOrEqual(1.59);
  const level = points.find(({ value }) => value === 1.5);
  expect(Math.abs(level.light - 55.7)).toBeLessThan(0.3);
  expect(level.full).toBeCloseTo(57.0, 1);
});

test("a run finds where the lead and a milestone are lost, and says where they are not", async () => {
  const milestones = [{ name: "All", cargo: 1800, day: 7 }];
  const results = await run(pair({ milestones }), { whatIf: {}, replications: 1600 });
  const { lightLoad, route, shipsLost, receivingBerths } = byInput(results.breakingPoints);
  // At a factor f the ships arrive on days 3 + f and 3 + 2f on average, and 3 + 1.5f is 5.889 at 1.926.
  expect(Math.abs(lightLoad.leadLostAt - 1.926)).toBeLessThan(0.04);
  // At 2 + p both loads take only 2 days with chance (1 - p)², which is 80% at p = 0.106.
  expect(Math.abs(lightLoad.deadlineMissedAt - 2.106)).toBeLessThan(0.04);
  expect(route).toMatchObject({ leadLostAt: null, deadlineMissedAt: 3, deadlinesMissed: [{ name: "All" }] });
  expect(shipsLost).toMatchObject({ leadLostAt: null, deadlineMissedAt: 1 });
  expect(receivingBerths).toMatchObject({ limit: 1, leadLostAt: null, deadlineMissedAt: null });

  const [lead, deadlines] = read(results).texts("#breaking-points > p");
  expect(lead).toMatch(
    /^Under stress, the full-load plan catches up if light loading takes 9\d% longer than its curve says\./,
  );
  expect(lead).toContain(
    "stays ahead even if the theater has only 1 berth, if each leg at sea takes 20 days longer",
  );
  expect(deadlines).toContain(
    "If each leg at sea takes 3 days longer, it misses the milestone “All”, day 7.",
  );
});

test("the what-if applies too, so a full plan that wins under it has nothing to gain", async () => {
  const whatIf = { events: [{ type: "slowdown", activity: "lightLoad", factor: 3 }] };
  const results = await run(pair(), { whatIf, replications: 20 });
  expect(results.breakingPoints.leader).toBe("full");
  expect(read(results).texts("#breaking-points > p")[0]).toContain("The full-load plan already does better");
});

test("fewer receiving berths leave the what-if's own outage in force", async () => {
  // The theater is shut until day 10, when the ships of days 6, 7 and 8 all berth; one berth takes until day 12.
  const scenario = queue({ dueDay: 11 });
  const plans = [{ ...planOf(["A", 3, 1, 1000], ["B", 4, 1, 1000], ["C", 5, 1, 1000]), name: "light" }];
  const whatIf = { events: [{ type: "theaterBerths", count: 0, fromDay: 1, toDay: 9 }] };
  const stressTest = await simulate(scenario, plans, { whatIf, replications: 5 });
  expect(byInput(await breakingPoints(scenario, plans, stressTest)).receivingBerths.deadlineMissedAt).toBe(1);
});

test.each([
  [[5], "meets its deadline, but only just."],
  [[5, 7], "meets all its 2 deadlines. It only just meets 1 of them, and what follows is about the rest."],
])(
  "the count of deadlines met is the stress test's, though the search's sample differs: %j",
  async (days, text) => {
    // The last load arrives on day 5 in the stress test. A longer route in the search's sample alone makes that day 6.
    const scenario = pair({ milestones: days.map((day) => ({ cargo: 1800, day })) });
    const results = await run(scenario, { whatIf: {}, replications: 20 });
    const unlucky = {
      ...results.simulation,
      whatIf: { events: [{ type: "reroute", fromDay: 1, extraDays: 1 }] },
    };
    const plans = ["light", "full"].map((name) => ({ name, sailings: results[name].solution.sailings }));
    const points = await breakingPoints(scenario, plans, unlucky);
    expect(points.deadlines).toEqual({ stated: days.length, met: days.length, borderline: 1 });
    expect(read({ ...results, breakingPoints: points }).texts("#breaking-points > p")[1]).toContain(text);
  },
);

test("in a deployment it names the first unit to be late", async () => {
  // X arrives on day 3 and Y on day 8. Y comes after three legs, so a day more on each makes it 11, and two make it 14.
  const scenario = shuttle([
    { id: "X", dueDay: 7 },
    { id: "Y", dueDay: 12 },
  ]);
  const sailings = ["X", "Y"].map((lot, trip) => ({
    ship: "A",
    berthDay: 1 + 5 * trip,
    loadDays: 1,
    cargo: 1000,
    manifest: [{ lot, cargo: 1000 }],
  }));
  expect(byInput(await breakingPoints(scenario, [{ name: "light", sailings }], null)).route).toMatchObject({
    deadlineMissedAt: 2,
    deadlinesMissed: [{ kind: "unit", name: "Y", day: 12 }],
  });
});
