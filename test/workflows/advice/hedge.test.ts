import { expect, test } from "vitest";
import { checkPlan } from "../../../sim/check/check.js";
import { simulate } from "../../../sim/node/simulate.js";
import { hedge, preferred } from "../../../src/workflows/advice/hedge.js";
import { run } from "../../../src/workflows/run.js";
import { solve } from "../../../src/workflows/solve.js";
import { read } from "../../reports/samples.js";
import { queue, ship, shuttle } from "./cases.js";

/** The one load arrives on day 6 by A, or on day 7 by B. */
const choice = queue({ requirement: 1000, ships: [ship("A"), ship("B", { transitDays: 3 })] });
const lateA = (probability) => ({ events: [{ type: "lateShip", ship: "A", days: 10, probability }] });
const hedged = async (scenario, options) => hedge(scenario, await solve(scenario, "light"), options);

test("a hedge gives up a day as planned to avoid a ship that is often late", async () => {
  // A's mean is 6 + 0.4 × 10 = 10, so B gains 3.
  const options = { whatIf: lateA(0.4), replications: 1000, seed: "mine" };
  const { solution, hedge: report } = await hedged(choice, options);
  expect(solution).toMatchObject({
    meanArrivalDay: 7,
    lowerBound: 6,
    status: "hedged",
    sailings: [{ ship: "B" }],
  });
  expect(checkPlan(choice, solution).feasible).toBe(true);
  expect(report.costAsPlanned).toBeCloseTo(1, 9);
  expect(Math.abs(report.gain.mean - 3)).toBeLessThan(0.5);

  // The gain is that of the seed's own replications, which anyone can repeat.
  const { plans } = await simulate(choice, [(await solve(choice, "light")).solution], options);
  expect(report.gain.mean).toBeCloseTo(plans[0].meanArrivalDay.mean - 7, 9);
});

test("the unhedged plan is kept when the risk costs less than avoiding it", async () => {
  // A's mean is 6.2.
  const { solution, hedge: report } = await hedged(choice, { whatIf: lateA(0.02), replications: 100 });
  expect(solution).toMatchObject({ meanArrivalDay: 6, status: "optimal" });
  expect(report).toMatchObject({ slack: null, candidates: 1, gain: { mean: 0 }, costAsPlanned: 0 });
});

test("a hedge sends first the lot that delay would make late", async () => {
  // X is more important and has no due day. Y is just on time on day 8, but slow legs make that day 14.
  // Then X first costs (2 × 5 + 14 + 10 × 6) ÷ 3 = 28, and Y first (5 + 2 × 14) ÷ 3 = 11. As planned they cost 14/3 and 19/3.
  const scenario = shuttle([
    { id: "X", importance: 2 },
    { id: "Y", dueDay: 8 },
  ]);
  const whatIf = { variability: { sailTime: { distribution: "fixed", value: 3 } } };
  const { hedge: report } = await hedged(scenario, { whatIf, replications: 10 });
  expect(report).toMatchObject({
    gain: { mean: expect.closeTo(17, 9) },
    costAsPlanned: expect.closeTo(5 / 3, 9),
    unhedged: { stressed: { onTimeShare: 0.5 } },
    hedged: { stressed: { onTimeShare: 1 } },
  });
});

test("of the plans that keep four fifths of the best gain, the one with most on time is preferred", () => {
  const plan = (objective, onTime) => ({
    completed: 1,
    undelivered: { replications: 0, meanCargo: 0 },
    objective: { mean: objective },
    onTimeShare: { mean: onTime },
  });
  // Against 60, these gain 7, 10 and 9. Against 49, none gains, and the best objective stands.
  const candidates = [plan(53, 0.9), plan(50, 0.6), plan(51, 0.7)];
  expect(preferred(candidates, plan(60, 0.5))).toBe(2);
  expect(preferred(candidates, plan(49, 0.5))).toBe(1);
});

test("a hedged run stress-tests the hedged plans, and says what they cost", async () => {
  const results = await run(choice, { hedge: true, whatIf: lateA(1), replications: 10 });
  expect(results.simulation.plans.map(({ meanArrivalDay }) => meanArrivalDay.mean)).toEqual([7, 7]);
  expect(read(results).texts("#hedge > p")[0]).toMatch(
    /Under the what-if its mean arrival is 9\.00 days better\. As planned, the hedge costs 1\.0 days/,
  );
});
