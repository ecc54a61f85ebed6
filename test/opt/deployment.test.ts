import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { optimize } from "../../opt/node/optimize.js";
import { checkPlan } from "../../sim/check/check.js";
import { parseScenario } from "../../src/io/inputs/scenario.js";
import { InfeasibleError } from "../../src/model/errors.js";
import { deployments, fourPorts, large, largePlan, lot, vessel } from "../sim/deployments.js";
import { fixture } from "../support/cli.js";
import { KNOWN_DEPLOYMENTS, pair } from "./cases.js";
import { exhaustiveDeployment } from "./exhaustive-deployment.js";

const SEED = Number(process.env.PROPERTY_SEED ?? 2027);
const RUNS = Number(process.env.PROPERTY_SCALE ?? 1);
const holds = (property, runs) => fc.assert(property, { seed: SEED, numRuns: RUNS * runs });
const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const strategies = fc.constantFrom("light", "full");

/** The solution, or else the shortfall. */
const attempt = (...problem) =>
  optimize(...problem).catch((error) =>
    error instanceof InfeasibleError ? error.shortfall : Promise.reject(error),
  );

function expectChecked(scenario, solution) {
  const check = checkPlan(scenario, solution);
  expect(check.violations).toEqual([]);
  for (const measure of [
    "objective",
    "meanArrivalDay",
    "meanDaysLate",
    "onTimeShare",
    "closureDay",
    "lightShare",
  ])
    expect(solution[measure]).toBeCloseTo(check[measure], 5);
  const closures = ({ lots }) => lots.map(({ id, closureDay, daysLate }) => [id, closureDay, daysLate]);
  expect(closures(solution)).toEqual(closures(check));
}

// The benchmarks prove all 26 both ways. These are the ones that take under a second.
const SLOW = /^small-(5|12|17|19|28|33|37|39|61|66)$/;
test.each(KNOWN_DEPLOYMENTS.filter(({ name }) => !SLOW.test(name)))(
  "$name, $strategy loads: the known optimum, proved",
  async ({ scenario, strategy, optimum }) => {
    const solution = await optimize(scenario, strategy, { gap: 0, alone: true });
    expect(solution.objective).toBeCloseTo(optimum, 5);
    expect(solution.status).toBe("optimal");
    expectChecked(scenario, solution);
  },
);

describe("cases worked by hand", () => {
  test("two ships that would meet at one receiving berth", async () => {
    // By Y, a arrives on day 5 and b on day 6, when A still has the berth. Sending b on to day 7 costs 3 x 1, and
    // sending a to Z on day 7 costs 2 + 10 x 2. So the objective is (5 + 3 x 7) / 4.
    const solution = await optimize(fourPorts(), "full");
    expect(solution).toMatchObject({ objective: 6.5, status: "optimal", onTimeShare: 1, closureDay: 7 });
  });

  test("a shallow port caps the load, and a full load there takes fewer days", async () => {
    // Half the draft's range leaves 500 sq ft, aboard after one day. The cycle is 1 + 2 + 1 + 2 + 1 days.
    const scenario = fourPorts({
      ports: [{ name: "P" }, { name: "Y", maxDraft: 25 }],
      routes: [{ from: "P", to: "Y", distance: 480 }],
      cargo: [lot("a", "P", "Y", 1000)],
      ships: [vessel("A", { draft: 30, emptyDraft: 20 })],
    });
    expect((await optimize(scenario, "full")).sailings).toMatchObject([
      { berthDay: 1, loadDays: 1, arrivalDay: 4, cargo: 500 },
      { berthDay: 8, loadDays: 1, arrivalDay: 11, cargo: 500 },
    ]);
  });

  test("like lots are dealt out so that a unit stays together", async () => {
    const cargo = ["U", "V", "U", "V"].map((unit, index) => lot(`L${index}`, "P", "Y", 500, { unit }));
    const { sailings } = await optimize(fourPorts({ cargo }), "full");
    expect(sailings.map(({ manifest }) => manifest.map(({ lot }) => lot).join())).toEqual(["L0,L2", "L1,L3"]);
  });

  test("a port that closes for good is named, with the lot that it strands", async () => {
    const ports = fourPorts().ports.map((port) =>
      port.name === "Q" ? { ...port, berths: [...port.berths, { fromDay: 3, count: 0 }] } : port,
    );
    const cargo = [lot("a", "P", "Y", 5000), lot("b", "Q", "Y", 1500)];
    expect(await attempt(fourPorts({ ports, cargo }), "full")).toMatchObject({
      proved: true,
      movable: 6000,
      leftBehind: [{ lot: "b", cargo: 500 }],
      message: expect.stringMatching(/Q has no berth after day 2.*500 sq ft of b/),
    });
  });

  test("a due day on a single requirement changes what is minimized", async () => {
    // Light loads arrive on days 7 and 8, half of them a day late: 7.5 + 10 x 0.5.
    expect(await optimize(pair({ dueDay: 7 }), "light")).toMatchObject({
      objective: 12.5,
      meanArrivalDay: 7.5,
      onTimeShare: 0.5,
      status: "optimal",
    });
  });
});

describe("a large deployment", () => {
  test("gets a plan near the best known, whatever the number of threads", async () => {
    const scenario = parseScenario(JSON.parse(readFileSync(fixture("deployments/large-2.json"), "utf8")));
    const solve = (workers) => optimize(scenario, "full", { effort: 0.12, workers });
    const solution = await solve(2);
    expectChecked(scenario, solution);
    // A separate program found 33.0787 and proved 32.9226. Dispatching alone, with no annealing, ends above 34.
    expect(solution.objective).toBeLessThan(1.01 * 33.0787);
    expect(solution.lowerBound).toBeGreaterThan(32.8);
    expect(solution.lowerBound).toBeLessThan(33.0787);
    expect(await solve(1)).toEqual(solution);
  });

  test("keeps the plan that it starts from until it has a better one", async () => {
    const solution = await optimize(large, "light", { start: largePlan, timeLimit: 0.001 });
    expect(solution.stoppedBy).toBe("time-limit");
    expect(solution.objective).toBeLessThanOrEqual(checkPlan(large, largePlan).objective + 1e-6);
  });
});

test("the checker accepts every plan, and light loads are never the worse", async () => {
  await holds(
    fc.asyncProperty(deployments, async (scenario) => {
      const solve = (strategy) => optimize(scenario, strategy, { gap: 0.1, effort: 0.02 });
      const [light, full] = await Promise.all([solve("light"), solve("full")]);
      expectChecked(scenario, light);
      expectChecked(scenario, full);
      expect(full.lightShare).toBe(0);
      expect(light.objective).toBeLessThanOrEqual(full.objective + 1e-9);
    }),
    15,
  );
});

const tiny = fc
  .record({
    lastBerthDay: whole(4, 7),
    lateWeight: fc.constantFrom(0, 10),
    counts: fc.array(maybe(whole(1, 2)), { minLength: 3, maxLength: 3 }),
    closedDay: whole(2, 12),
    maxDraft: fc.constantFrom(22, 28, 40),
    cargo: fc.array(
      fc.record({
        lane: fc.constantFrom(["P", "Y"], ["P", "Y"], ["P", "Y Z"], ["P", "Z"], ["Y", "Z"]),
        amount: whole(1, 12).map((hundreds) => 100 * hundreds),
        readyDay: whole(1, 4),
        earliestDay: maybe(whole(4, 6)),
        dueDay: maybe(whole(6, 9)),
        importance: whole(1, 3),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    ships: fc.array(
      fc.record({
        capacity: fc.constantFrom(1000, 1500),
        availableDay: whole(1, 3),
        startPort: maybe(fc.constantFrom("Y", "Z")),
      }),
      { minLength: 2, maxLength: 2 },
    ),
  })
  .map(({ counts, closedDay, maxDraft, cargo, ships, ...rest }) => {
    const steps = (count) => [
      { fromDay: 1, count },
      { fromDay: closedDay, count: count - 1 },
      { fromDay: closedDay + 1, count },
    ];
    const scenario = fourPorts({
      ...rest,
      ports: counts.map((count, index) => ({
        name: "PYZ"[index],
        berths: count && steps(count),
        maxDraft: index === 2 ? maxDraft : 40,
      })),
      routes: [
        { from: "P", to: "Y", distance: 240 },
        { from: "Y", to: "Z", distance: 240 },
        { from: "P", to: "Z", distance: 480 },
      ],
      cargo: cargo.map(({ lane, amount, ...more }, index) => lot(`L${index}`, ...lane, amount, more)),
      ships: ships.map((each, index) =>
        vessel(`S${index}`, { ...each, ...(index > 0 && { draft: 32, emptyDraft: 24 }) }),
      ),
    });
    return JSON.parse(JSON.stringify(scenario));
  });

test("no bound passes exhaustive search, and a plan proved optimal is as good", async () => {
  const seen = { equal: 0, infeasible: 0 };
  await holds(
    fc.asyncProperty(
      tiny,
      strategies,
      fc.constantFrom(0, 0, 0.05),
      maybe(whole(6, 12)),
      async (scenario, strategy, gap, closeBy) => {
        const best = exhaustiveDeployment(scenario, strategy, closeBy);
        const found = await attempt(scenario, strategy, { gap, closeBy, alone: true });
        if (!found.sailings) {
          seen.infeasible++;
          expect([found.proved, best.objective]).toEqual([true, Infinity]);
          expect(found.movableAtMost).toBeGreaterThan(best.movable - 0.01);
          return;
        }
        expectChecked(scenario, found);
        expect(found.closureDay).toBeLessThanOrEqual(closeBy ?? Infinity);
        expect(found.status).not.toBe("stopped");
        expect(found.lowerBound).toBeLessThanOrEqual(best.objective + 1e-6);
        if (Math.abs(found.objective - best.objective) < 1e-6) seen.equal++;
      },
    ),
    80,
  );
  expect(seen.equal).toBeGreaterThan(30);
  expect(seen.infeasible).toBeGreaterThan(5);
});
