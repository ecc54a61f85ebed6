import { expect, test } from "vitest";
import * as sealift from "../src/index.js";
import { pair } from "./opt/cases.js";

test("the API is these names", () => {
  expect(Object.keys(sealift).sort()).toEqual([
    "InfeasibleError",
    "InputError",
    "checkPlan",
    "isDeployment",
    "loadPlan",
    "loadScenario",
    "loadWhatIf",
    "optimize",
    "parseScenario",
    "renderReport",
    "run",
    "simulate",
  ]);
});

test("a scenario that a program changed is read like a file", async () => {
  // With two berths, both ships load for one day and arrive on day 7.
  expect((await sealift.optimize({ ...pair(), berths: 2 }, "light")).meanArrivalDay).toBeCloseTo(7, 9);
  await expect(sealift.optimize({ ...pair(), requirement: -1 }, "light")).rejects.toThrow(sealift.InputError);
});

test("so is a what-if", async () => {
  const plan = await sealift.optimize(pair(), "light");
  const simulateWith = (event) =>
    sealift.simulate(pair(), [plan], { whatIf: { events: [event] }, replications: 1 });
  // Three days more on the way out, for both ships.
  const { plans } = await simulateWith({ type: "reroute", fromDay: 1, extraDays: 3 });
  expect(plans[0].meanArrivalDay.mean).toBeCloseTo(10.5, 9);
  await expect(simulateWith({ type: "reroute", fromDay: 1, extraDay: 3 })).rejects.toThrow(/extraDays/);
});
