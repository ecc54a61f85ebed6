import { expect, test } from "vitest";
import { deliveryBands } from "../../../sim/analysis/delivery-bands.js";
import { simulate } from "../../../sim/node/simulate.js";
import { A_THEN_B, fixed, light, planOf, run11, tiny } from "../cases.js";

const outcomeOf = async (options, scenario = tiny(), plan = A_THEN_B) =>
  (await simulate(scenario, [plan], { replications: 10, ...options })).plans[0];

test.each([0, 1, -0.5, 80, NaN, "0.8"])("a confidence of %j is refused", async (confidence) => {
  await expect(outcomeOf({ confidence })).rejects.toThrow(
    "confidence must be a fraction above 0 and below 1",
  );
});

test("each of three plans is compared with each later one", async () => {
  const delayedBy = (days) => planOf(["A", 1 + days, 2, 1000], ["B", 3 + days, 2, 2000]);
  const { comparisons } = await simulate(tiny(), [0, 1, 5].map(delayedBy), { whatIf: {}, replications: 2 });
  expect(comparisons.map(({ first, second, closureDay }) => [first, second, closureDay.mean])).toEqual([
    [0, 1, 1],
    [0, 2, 5],
    [1, 2, 4],
  ]);
});

test("delivery bands follow the days in order, and start when one of them leaves 0", () => {
  // The first replication of twenty is last to deliver. One that delivers alone, on day 2, moves no percentile.
  const curves = [9, 2, ...Array(17).fill(5), 9].map((day) => ({ days: [day], cumulative: [100] }));
  expect(deliveryBands(curves)).toEqual([
    { day: 5, p10: 0, p50: 100, p90: 100 },
    { day: 9, p10: 100, p50: 100, p90: 100 },
  ]);
});

test("delay has no breakdown if cargo would be stranded without one of its sources", async () => {
  // The berth closes for good on day 3. B gets it in time only because A loads in one day.
  const whatIf = {
    variability: { loadTime: fixed(0.5) },
    events: [{ type: "berths", fromDay: 3, count: 0 }],
  };
  expect(await outcomeOf({ whatIf, policy: "flow" })).toMatchObject({ completed: 10, delay: null });
});

test("an extra sailing's wait for a home berth counts, and a wait in theater does not", async () => {
  // A takes over B's cargo. It is back on day 10, and waits two days with a third of the cargo still to load.
  const withdrawn = { type: "withdraw", ship: "B", fromDay: 1 };
  const shut = { type: "berths", fromDay: 10, toDay: 11, count: 0 };
  const { delay } = await outcomeOf({ whatIf: { events: [withdrawn, shut] } });
  expect(delay.berthDays).toEqual(
    [10, 11].map((day) => ({ day, days: expect.closeTo(1 / 3, 9), meanQueue: 1 })),
  );

  const inTheater = { type: "theaterBerths", fromDay: 1, toDay: 9, count: 0 };
  expect((await outcomeOf({ whatIf: { events: [inTheater] } })).delay.berthDays).toEqual([]);
});

test("no more than ten ships and ten days are listed", async () => {
  const { delay } = await outcomeOf({ whatIf: { variability: { loadTime: fixed(2) } } }, run11, light);
  expect([delay.ships.length, delay.berthDays.length]).toEqual([10, 10]);
});
