import loadHighs from "highs";
import { expect, test } from "vitest";
import { formulate, modelText } from "../../../opt/mip/export.js";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { describeInSolvers } from "../../support/solvers.js";
import { KNOWN_DEPLOYMENTS, KNOWN_OPTIMA, pair, ship } from "../cases.js";

const highs = await loadHighs();

/** Writes the model as text, and has HiGHS read that text and solve it. */
async function solved(problem, formulation, format) {
  const data = modelText(formulate(problem, formulation), format, await loadHighs());
  return highs.withModel({ format, data }, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    model.run();
    return model.getModelStatus() === highs.constants.modelStatus.optimal ? model.getObjectiveValue() : null;
  });
}

const formatOf = ({ strategy }) => (strategy === "light" ? "lp" : "mps");

test.each(KNOWN_OPTIMA)(
  "the flow model of $name, $strategy loads, has the known optimum",
  async (problem) => {
    expect(await solved(problem, "flow", formatOf(problem))).toBeCloseTo(problem.optimum, 4);
  },
);

// The paper's rows are slow to solve, so they get the cases with the fewest ships.
test.each(KNOWN_OPTIMA.filter(({ scenario }) => scenario.ships.length <= 3))(
  "the paper's model of $name, $strategy loads, has the known optimum",
  async (problem) => {
    expect(await solved(problem, "paper", formatOf(problem))).toBeCloseTo(problem.optimum, 4);
  },
);

test.each(["paper", "flow"])("the %s model keeps to the least stow and the horizon", async (formulation) => {
  expect(await solved({ scenario: pair(), strategy: "light" }, formulation, "mps")).toBeCloseTo(7.5, 6);
  expect(await solved({ scenario: pair(), strategy: "light", minStow: 0.9 }, formulation, "lp")).toBeCloseTo(
    8.75,
    6,
  );
  expect(
    await solved({ scenario: pair({ lastBerthDay: 2 }), strategy: "full" }, formulation, "lp"),
  ).toBeNull();
});

/**
 * Twin ships of 150,000 sq ft and a quick one of 110,000, which load 50% in a day or 65% in two, at one berth.
 * Without integrality the light optimum falls to 6.21 in the flow model and 4.475 in the paper's.
 */
const trio = pair({
  name: "Île\nend",
  requirement: 300_000,
  lastBerthDay: 10,
  loadCurves: { A: [0.5, 0.65] },
  ships: [
    ship("a", { capacity: 150_000, transitDays: 2 }),
    ship("b", { capacity: 150_000, transitDays: 2 }),
    ship("c", { capacity: 110_000, transitDays: 1 }),
  ],
});

describeInSolvers("an exported model", (solve) => {
  const forms = ["flow", "paper"].flatMap((formulation) =>
    ["lp", "mps"].map((format) => [formulation, format]),
  );
  test.each(forms)("has the known optimum as %s in %s", (formulation, format) => {
    const optimum = (scenario, strategy) =>
      solve(modelText(formulate({ scenario, strategy }, formulation), format, highs), format);
    expect(optimum(trio, "light")).toBeCloseTo(6.24167, 5);
    expect(optimum(pair(), "full")).toBeCloseTo(8.75, 6);
    expect(optimum(pair({ lastBerthDay: 2 }), "full")).toBeNull();
  });

  test.each(KNOWN_DEPLOYMENTS.filter(({ name }) => name === "small-15"))(
    "of a deployment has the known optimum with $strategy loads",
    (problem) => {
      const format = formatOf(problem);
      expect(solve(modelText(formulate(problem, "flow"), format, highs), format)).toBeCloseTo(
        problem.optimum,
        4,
      );
    },
  );
});

test.each(["flow", "paper"])("the %s model as LP has only standard sections", (formulation) => {
  const text = modelText(formulate({ scenario: trio, strategy: "light" }, formulation), "lp", highs);
  expect(text.match(/^[^ \\\n].*/gm)).toEqual(["Minimize", "Subject To", "Bounds", "Generals", "End"]);
});

test("the paper's rows are named by its equations", async () => {
  const equations = async (strategy) => {
    const scenario = pair({ ships: pair().ships.map((ship) => ({ ...ship, availableDay: 2 })) });
    const text = modelText(formulate({ scenario, strategy }, "paper"), "lp", await loadHighs());
    return [...new Set(text.match(/(?<=^ eq)\d+/gm).map(Number))].sort((a, b) => a - b);
  };
  // The objectives and the columns' ranges (1, 9, 10; 11, 18, 19) are not rows.
  expect(await equations("light")).toEqual([2, 3, 4, 5, 6, 7, 8]);
  expect(await equations("full")).toEqual([12, 13, 14, 15, 16, 17]);
});

test("a name stays in its comment", async () => {
  const scenario = { ...pair(), name: "Île\nend" };
  expect(await solved({ scenario, strategy: "light" }, "flow", "lp")).toBeCloseTo(7.5, 6);
});

test("a model too large to write is refused", async () => {
  const scenario = await loadScenario("paper:1", { changes: [{ lastBerthDay: 3000 }] });
  expect(() => formulate({ scenario, strategy: "light" }, "paper")).toThrow(
    /limit is 5,000,000.*--formulation flow/,
  );
});

test.each(
  KNOWN_DEPLOYMENTS.filter(({ name, strategy }) => /^small-(1|8|10)$/.test(name) && strategy === "full"),
)("the flow model of the deployment $name has the known optimum", async (problem) => {
  expect(await solved(problem, "flow", "lp")).toBeCloseTo(problem.optimum, 4);
});

test("the paper's equations are refused for what they cannot state", () => {
  expect(() => formulate(KNOWN_DEPLOYMENTS[0], "paper")).toThrow(/one pool of berths.*--formulation flow/);
  expect(() => formulate({ scenario: pair({ dueDay: 7 }), strategy: "full" }, "paper")).toThrow(/no due day/);
});
