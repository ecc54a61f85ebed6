import fc from "fast-check";
import { expect, test } from "vitest";
import { optimize } from "../../opt/node/optimize.js";
import { checkPlan } from "../../sim/check/check.js";
import { InfeasibleError } from "../../src/model/errors.js";
import { scenarios } from "./cases.js";
import { exhaustive } from "./exhaustive.js";

const SEED = Number(process.env.PROPERTY_SEED ?? 2022);
const RUNS = Number(process.env.PROPERTY_SCALE ?? 1);
const holds = (property, runs) => fc.assert(property, { seed: SEED, numRuns: RUNS * runs });

const strategies = fc.constantFrom("light", "full");
const tiny = scenarios({ ships: 3, loadDays: 3, loads: 4, lastBerthDay: fc.integer({ min: 3, max: 10 }) });

/** The solution, or else the shortfall. */
const attempt = (...problem) =>
  optimize(...problem).catch((error) =>
    error instanceof InfeasibleError ? error.shortfall : Promise.reject(error),
  );

test("plans pass the checker, keep above their bound, and light loads are never the worse", async () => {
  const lastBerthDay = fc.option(fc.integer({ min: 10, max: 40 }), { nil: undefined, freq: 2 });
  const middling = scenarios({ ships: 9, loadDays: 5, loads: 12, lastBerthDay });
  let compared = 0;
  await holds(
    fc.asyncProperty(middling, fc.constantFrom(0.01, 0.05, 0.3), async (scenario, gap) => {
      const [light, full] = await Promise.all(
        ["light", "full"].map((strategy) => attempt(scenario, strategy, { gap })),
      );
      for (const solution of [light, full].filter((outcome) => outcome.sailings)) {
        const check = checkPlan(scenario, solution);
        expect(check.violations).toEqual([]);
        expect(solution.meanArrivalDay).toBeCloseTo(check.meanArrivalDay, 6);
        expect([solution.closureDay, solution.lightShare]).toEqual([check.closureDay, check.lightShare]);
        expect(solution.lowerBound).toBeLessThanOrEqual(solution.meanArrivalDay);
        expect(solution.status === "stopped").toBe(solution.gap > gap);
      }
      if (!full.sailings) return;
      compared++;
      expect(full.lightShare).toBe(0);
      expect(light.meanArrivalDay).toBeLessThanOrEqual(full.meanArrivalDay + 1e-9);
    }),
    50,
  );
  expect(compared).toBeGreaterThan(20);
});

test("tiny cases equal exhaustive search, in T or else in the cargo that can move", async () => {
  const seen = { feasible: 0, infeasible: 0 };
  await holds(
    fc.asyncProperty(tiny, strategies, async (scenario, strategy) => {
      const best = exhaustive(scenario, { strategy });
      const found = await attempt(scenario, strategy, { gap: 0 });
      if (best.meanArrivalDay < Infinity) {
        seen.feasible++;
        expect(found.status).toBe("optimal");
        expect(found.meanArrivalDay).toBeCloseTo(best.meanArrivalDay, 6);
      } else {
        seen.infeasible++;
        expect(found.proved).toBe(true);
        expect(found.movable).toBeCloseTo(best.movable, 2);
        expect(found.movableAtMost).toBeCloseTo(best.movable, 2);
      }
    }),
    150,
  );
  expect(Math.min(seen.feasible, seen.infeasible)).toBeGreaterThan(30);
});

test("a bound from a search cut short is never above the true optimum", async () => {
  await holds(
    fc.asyncProperty(tiny, strategies, fc.constantFrom(0.003, 0.02, 0.1), async (scenario, strategy, gap) => {
      const best = exhaustive(scenario, { strategy });
      const found = await attempt(scenario, strategy, { gap });
      if (best.meanArrivalDay < Infinity)
        expect(found.lowerBound).toBeLessThanOrEqual(best.meanArrivalDay + 1e-6);
      else expect(found.movableAtMost).toBeGreaterThanOrEqual(best.movable - 0.01);
    }),
    100,
  );
});

test("a least stow and a longer route equal exhaustive search too", async () => {
  const reroutes = fc
    .tuple(fc.integer({ min: 1, max: 10 }), fc.nat(4), fc.nat(4))
    .map(([fromDay, length, extraDays]) => ({ fromDay, toDay: fromDay + length, extraDays }));
  await holds(
    fc.asyncProperty(tiny, reroutes, fc.nat(10), async (scenario, reroute, tenths) => {
      const minStow =
        (tenths / 10) * Math.min(...Object.values(scenario.loadCurves).map((curve) => curve.at(-1)));
      const best = exhaustive(scenario, { strategy: "light", minStow, reroute });
      const found = await attempt(scenario, "light", {
        gap: 0,
        minStow,
        conditions: { reroutes: [reroute] },
      });
      expect(found.meanArrivalDay ?? Infinity).toBeCloseTo(best.meanArrivalDay, 6);
    }),
    80,
  );
});

test("so does a cap on sailings", async () => {
  await holds(
    fc.asyncProperty(tiny, fc.nat(1), async (scenario, extra) => {
      const full = await attempt(scenario, "full", { gap: 0 });
      fc.pre(full.sailings !== undefined);
      const maxSailings = full.sailingCount + extra;
      const found = await optimize(scenario, "light", { gap: 0, cap: { maxSailings, start: full } });
      expect(found.sailingCount).toBeLessThanOrEqual(maxSailings);
      expect(found.meanArrivalDay).toBeCloseTo(
        exhaustive(scenario, { strategy: "light", maxSailings }).meanArrivalDay,
        6,
      );
    }),
    60,
  );
});
