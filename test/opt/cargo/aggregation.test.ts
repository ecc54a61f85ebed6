import { expect, test } from "vitest";
import { aggregate } from "../../../opt/cargo/aggregation.js";
import { buildNetwork } from "../../../opt/network/build.js";
import { optimize } from "../../../opt/optimize.js";
import { checkPlan } from "../../../sim/check/check.js";
import { fourPorts, lot, vessel } from "../../sim/deployments.js";

/** 600 lots of 10 sq ft from P to Y. Each has an importance of its own, near 1, and half are ready on day 1, half on day 8. */
const manyLots = (fields = {}) =>
  fourPorts({
    cargo: Array.from({ length: 600 }, (_, index) =>
      lot(`L${index}`, "P", "Y", 10, { readyDay: index % 2 ? 8 : 1, importance: 1 + index / 1e6 }),
    ),
    ports: [{ name: "P" }, { name: "Y" }],
    routes: [{ from: "P", to: "Y", distance: 480 }],
    ships: ["A", "B", "C"].map((id) => vessel(id)),
    ...fields,
  });

test("similar commodities are merged, with all their cargo", () => {
  const merged = aggregate(buildNetwork({ scenario: manyLots(), strategy: "full" }));
  expect(merged.commodities.map(({ readyDay, lots }) => [readyDay, lots.length])).toEqual([
    [1, 300],
    [8, 300],
  ]);
  for (const { amount } of merged.commodities) expect(amount * merged.unit).toBeCloseTo(3000, 6);
});

test("a few commodities are left as they are", () => {
  expect(aggregate(buildNetwork({ scenario: fourPorts(), strategy: "full" }))).toBeUndefined();
});

test("the plan and the bound are those of the lots themselves", async () => {
  // Three ships of 1,000 sq ft load for 2 days and sail for 2, and are back after 9. Half arrives on day 5, half on day 14.
  const scenario = manyLots();
  const solution = await optimize(scenario, "full", { effort: 0.02 });
  expect(checkPlan(scenario, solution).violations).toEqual([]);
  expect(solution.meanArrivalDay).toBeCloseTo(9.5, 6);
  expect(solution.lowerBound).toBeGreaterThan(9.45);
});

test("too little time for many lots is proved", async () => {
  await expect(optimize(manyLots({ lastBerthDay: 9 }), "full", { effort: 0.02 })).rejects.toMatchObject({
    shortfall: { proved: true, movable: expect.closeTo(3000, 3) },
  });
});
