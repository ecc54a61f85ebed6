import { describe, expect, test } from "vitest";
import { simulate } from "../../sim/node/simulate.js";
import { trace } from "../../sim/engine/event-log.js";
import { ILLUSTRATIVE_WHAT_IF } from "../../src/model/what-if.js";
import { A_THEN_B, EXPECTED, fixed, full, light, planOf, run11, tiny } from "./cases.js";

describe("run 11 agrees with a separate simulator", () => {
  test.each(EXPECTED.slice(0, 6))("exactly: $name", async ({ whatIf, expected }) => {
    const { plans } = await simulate(run11, [light, full], { whatIf, replications: 5 });
    for (const { name, meanArrivalDay, closureDay } of plans) {
      expect(meanArrivalDay.mean).toBeCloseTo(expected[name].meanArrivalDay, 6);
      expect(meanArrivalDay.sd).toBe(0);
      expect(closureDay).toMatchObject({ min: expected[name].closureDay, max: expected[name].closureDay });
    }
  });

  test("within sampling error under variability", async () => {
    const { whatIf, expected } = EXPECTED[6];
    const simulation = await simulate(run11, [light, full], { whatIf, replications: 2500, delay: false });
    expect(simulation).toMatchObject({ illustrative: false, policy: "hold", seed: "sealift" });
    // Theirs are from 10,000 replications. Each tolerance is four standard errors of the difference.
    const error = Math.sqrt(1 / 2500 + 1 / 10_000);
    for (const { name, meanArrivalDay, closureDay } of simulation.plans) {
      const theirs = expected[name];
      expect(Math.abs(meanArrivalDay.mean - theirs.meanArrivalDay)).toBeLessThan(
        4 * theirs.standardDeviation * error,
      );
      expect(Math.abs(meanArrivalDay.sd / theirs.standardDeviation - 1)).toBeLessThan(
        (4 * error) / Math.SQRT2,
      );
      expect(Math.abs(closureDay.mean - theirs.closureDay)).toBeLessThan(4 * closureDay.sd * error);
    }
  });
});

describe("common random numbers", () => {
  const few = { replications: 200, delay: false };

  test("results are identical on 1 and 2 workers", async () => {
    const scenario = { ...run11, milestones: [{ cargo: 2e7, day: 65 }] };
    const whatIf = {
      variability: { sailTime: ILLUSTRATIVE_WHAT_IF.variability.sailTime },
      events: [{ type: "withdraw", share: 0.1, fromDay: 20, probability: 0.1 }],
    };
    const on = (workers) => simulate(scenario, [light], { whatIf, replications: 1000, workers });
    const alone = await on(1);
    expect(alone.plans[0].delay).not.toBeNull();
    expect(await on(2)).toEqual(alone);
  });

  test("a plan compared with itself differs by exactly 0, whatever the order of its rows", async () => {
    const { comparisons } = await simulate(run11, [light, { sailings: light.sailings.toReversed() }], few);
    const nothing = { mean: 0, interval: { low: 0, high: 0 } };
    expect(comparisons).toMatchObject([
      {
        pairs: 200,
        meanArrivalDay: nothing,
        closureDay: nothing,
        firstWins: { probability: 0 },
        secondWins: { probability: 0 },
      },
    ]);
  });

  test("a plan's results depend on the seed, and not on the plans beside it", async () => {
    const fullWith = async (plans, seed) => (await simulate(run11, plans, { ...few, seed })).plans.at(-1);
    const alone = await fullWith([full], 1);
    expect(await fullWith([light, full], "1")).toEqual(alone);
    expect((await fullWith([full], 11)).meanArrivalDay.mean).not.toBe(alone.meanArrivalDay.mean);
  });

  test("a ship's draws follow its id and voyage, not its place in the fleet or its berth day", () => {
    const whatIf = { variability: { sailTime: { distribution: "uniform", min: 1, max: 100 } } };
    const daysOut = (scenario, plan, replication) => {
      const own = trace(scenario, [plan], { whatIf, replication }).filter(({ ship }) => ship === "B");
      return own[3].day - own[2].day;
    };
    const reversed = tiny({ ships: tiny().ships.toReversed() });
    const days = [1, 2, 3].map((replication) => daysOut(tiny(), A_THEN_B, replication));
    expect([1, 2, 3].map((replication) => daysOut(reversed, planOf(["B", 9, 1, 5]), replication))).toEqual(
      days,
    );
    expect(new Set(days).size).toBe(3);
  });

  test("a replication replayed alone is the one that it was among all", async () => {
    const [among] = (await simulate(run11, [light], few)).plans;
    const alone = await simulate(run11, [light], { replication: among.worstReplication });
    expect(alone.plans[0].meanArrivalDay).toMatchObject({
      count: 1,
      mean: among.meanArrivalDay.max,
      sd: null,
    });
  });
});

describe("when A is ten days late with chance 0.3", () => {
  // A alone, with one sailing: its cargo arrives on day 5, or on day 15.
  const milestones = [
    { cargo: 1000, day: 5 },
    { cargo: 500, day: 15 },
    { cargo: 1500, day: 99 },
  ];
  const scenario = tiny({ requirement: 1000, ships: [tiny().ships[0]], milestones });
  const [early, later] = [planOf(["A", 1, 2, 1000]), planOf(["A", 3, 2, 1000])];
  const variability = { lateActivation: { probability: 0.3, days: fixed(10) } };

  test("the summaries are those of the two outcomes", async () => {
    const { plans, comparisons } = await simulate(scenario, [early, later], { whatIf: { variability } });
    const [{ count: onTime }, { count: late }] = plans[0].closureCounts;
    expect(Math.abs(late / 2000 - 0.3)).toBeLessThan(4 * Math.sqrt(0.21 / 2000));
    expect(plans[0]).toMatchObject({
      completed: 2000,
      meanArrivalDay: { mean: expect.closeTo(5 + (10 * late) / 2000, 9), p10: 5, p50: 5, p90: 15 },
      deliveryBands: [
        { day: 5, p10: 0, p50: 1000, p90: 1000 },
        { day: 15, p10: 1000, p50: 1000, p90: 1000 },
      ],
      milestones: [
        { chance: { probability: onTime / 2000 }, dayAt90: 15 },
        { chance: { probability: 1 }, dayAt90: 15 },
        { chance: { probability: 0 }, dayAt90: null },
      ],
      berthUse: (2 * 2000) / (2 * onTime + 12 * late),
      waitingDays: { home: 0, theater: 0 },
    });
    // The later plan is two days behind when A is on time, and ties otherwise.
    expect(comparisons).toMatchObject([
      {
        meanArrivalDay: { mean: expect.closeTo((2 * onTime) / 2000, 9) },
        firstWins: { probability: onTime / 2000 },
        secondWins: { probability: 0 },
      },
    ]);
  });

  test("and then finds the port closed, those replications are counted apart and never look fast", async () => {
    const whatIf = { variability, events: [{ type: "berths", fromDay: 8, count: 0 }] };
    const never = planOf(["A", 8, 2, 1000]);
    const { plans, comparisons } = await simulate(scenario, [early, never], { whatIf });
    const { completed } = plans[0];
    expect(Math.abs(completed / 2000 - 0.7)).toBeLessThan(4 * Math.sqrt(0.21 / 2000));
    expect(plans[0]).toMatchObject({
      meanArrivalDay: { count: completed, min: 5, max: 5 },
      undelivered: { replications: 2000 - completed, meanCargo: 1000, maxCargo: 1000 },
      deliveryBands: [{ day: 5, p10: 0, p50: 1000, p90: 1000 }],
      delay: null,
    });
    expect(plans[0].milestones[1]).toMatchObject({
      chance: { probability: completed / 2000 },
      dayAt90: null,
    });
    expect(plans[1]).toMatchObject({ completed: 0, meanArrivalDay: null, closureDay: null, berthUse: null });
    expect(comparisons).toMatchObject([
      {
        pairs: 0,
        meanArrivalDay: null,
        firstWins: { probability: completed / 2000 },
        secondWins: { probability: 0 },
      },
    ]);
  });
});

test("a long simulation says how many replications its delivery bands rest on", async () => {
  const simulation = await simulate(tiny(), [A_THEN_B], { whatIf: {}, replications: 50_000 });
  expect(simulation).toMatchObject({
    bandReplications: 20_000,
    plans: [
      {
        completed: 50_000,
        deliveryBands: [
          { day: 5, p50: 1000 },
          { day: 8, p50: 3000 },
        ],
      },
    ],
  });
});

test("an infeasible plan gains nothing by breaking the rules", async () => {
  const crowded = planOf(["A", 1, 2, 1000], ["B", 1, 2, 2000]);
  const { plans } = await simulate(tiny(), [crowded], { whatIf: {} });
  expect(plans[0]).toMatchObject({ meanArrivalDay: { mean: 7 }, waitingDays: { home: 2 }, delay: null });
});

test.each([1, 2])("an abort ends the work on %i workers, after progress was reported", async (workers) => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = (progress) => {
    seen.push(progress);
    controller.abort();
  };
  const work = simulate(run11, [light], {
    replications: 1e6,
    workers,
    onProgress,
    signal: controller.signal,
  });
  await expect(work).rejects.toMatchObject({ name: "AbortError" });
  expect(seen).toMatchObject([{ task: "Simulating", total: 1e6 }]);
});

test.each([
  [[A_THEN_B], { replications: 0 }, /replications must be a whole number from 1/],
  [[A_THEN_B], { workers: 1.5 }, /workers must be/],
  [[A_THEN_B], { policy: "drift" }, /hold or flow, not "drift"/],
  [
    [A_THEN_B],
    { whatIf: { events: [{ type: "lateShip", ship: "Z", days: 1 }] } },
    /"Z", which is not in the fleet/,
  ],
  [[A_THEN_B, A_THEN_B, A_THEN_B], { replications: 1e7 }, /past the limit of 20,000,000 replays/],
  [[], {}, /one or more plans/],
])("bad settings are refused: %#", async (plans, options, message) => {
  await expect(simulate(tiny(), plans, options)).rejects.toThrow(message);
});
