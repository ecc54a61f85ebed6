import { expect, test } from "vitest";
import { dispatchByLoad } from "../../opt/heuristics/greedy.js";
import { gapStatus, Incumbent } from "../../opt/incumbent.js";
import { MipSolver } from "../../opt/mip/solver.js";
import { buildNetwork } from "../../opt/network/build.js";
import { optimize } from "../../opt/optimize.js";
import { runTask } from "../../opt/task.js";
import { FalseBoundError } from "../../src/model/errors.js";
import { solveWarnings } from "../../src/workflows/solve-warnings.js";

// One sailing: on berth on day 1, at sea on days 2 to 4, arriving on day 5.
const scenario = {
  name: "One sailing",
  requirement: 100,
  berths: [{ fromDay: 1, count: 1 }],
  loadCurves: { Any: [1] },
  ships: [{ id: "A", type: "Any", capacity: 100, availableDay: 1, transitDays: 3 }],
};

function incumbentAtFive() {
  const network = buildNetwork({ scenario, strategy: "full" });
  const incumbent = new Incumbent(
    network,
    (cost) => cost,
    () => undefined,
  );
  incumbent.offer(dispatchByLoad(network));
  return incumbent;
}

test("a Lagrangian bound above the plan is an error, and one within rounding is not", () => {
  const incumbent = incumbentAtFive();
  incumbent.reprice({ ...incumbent.prices, value: 5 + 1e-9 });
  expect(incumbent.bound).toBe(5);
  incumbent.reprice({ ...incumbent.prices, value: 5.001 });
  expect(() => incumbent.bound).toThrow(FalseBoundError);
});

test("so is a bound from the MIP, which is not taken for a failure of the solver", async () => {
  const incumbent = incumbentAtFive();
  const solver = new MipSolver(async () => ({}));
  const proveTooMuch = () => {
    incumbent.prove(5.001);
    return incumbent.bound;
  };
  await expect(solver.use(proveTooMuch)).rejects.toThrow(FalseBoundError);
});

test("a false bound is never reported as optimal", () => {
  expect(() => gapStatus(5, 5.001, 0, "steps")).toThrow(FalseBoundError);
  expect(gapStatus(5, 4, 0.01, "steps")).toMatchObject({ gap: 0.2, status: "stopped" });
});

test("when HiGHS cannot load, the plan is kept and a warning says why", async () => {
  const withoutMemory = (task, onNews) =>
    runTask(task, onNews, { loadHighs: () => Promise.reject(new Error("out of memory")) });
  const ship = { type: "Any", capacity: 150_000, availableDay: 1, transitDays: 2 };
  const ships = [
    { ...ship, id: "A" },
    { ...ship, id: "B" },
    { ...ship, id: "C", capacity: 110_000, transitDays: 1 },
  ];
  const three = {
    ...scenario,
    requirement: 300_000,
    lastBerthDay: 10,
    loadCurves: { Any: [0.5, 0.65] },
    ships,
  };
  const solution = await optimize(three, "light", { effort: 0.05, alone: true }, withoutMemory);
  // The optimum, by CBC on the exported model.
  expect(solution.meanArrivalDay).toBeCloseTo(6.24167, 4);
  expect(solveWarnings(solution)[0]).toContain("HiGHS could not run (out of memory)");
});

test("the optimizer runs in the caller's thread, without HiGHS", async () => {
  expect(await optimize(scenario, "light")).toMatchObject({ meanArrivalDay: 5, status: "optimal" });
});
