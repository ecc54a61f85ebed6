import { expect, test } from "vitest";
import { fullFactorial } from "../../../src/stats/factorial.js";
import { circumstanceFindings, overallFindings } from "../../../src/experiments/study/findings-gain.js";
import { shipFindings } from "../../../src/experiments/study/findings-ships.js";
import { stressFindings } from "../../../src/experiments/study/findings-stress.js";
import { paperFindings } from "../../../src/experiments/study/paper.js";
import { runsOf } from "./support.js";

const FACTORS = [
  { name: "Berths", low: "4", high: "8" },
  { name: "Route", low: "long", high: "short" },
];

function findings(figures) {
  const runs = runsOf(fullFactorial(2), figures);
  return {
    overall: overallFindings(runs, FACTORS),
    circumstances: circumstanceFindings(runs, FACTORS),
    stress: stressFindings(runs, FACTORS),
  };
}

test("the findings name the levels at which the gain is larger, the strongest first", () => {
  // The gains are 5, 3, 9 and 7.
  const { overall, circumstances } = findings(([berths, route]) => ({
    light: 44 + berths - 2 * route,
    full: 50,
  }));
  expect(overall.slice(0, 2)).toEqual([
    "Over the 4 runs, light loading delivers the cargo 6.00 days sooner on average, with 3.0 more sailings a run.",
    "The largest gain is 9.00 days, or 18.0% of the mean arrival day with full loads, in run 3 (Berths: 4; Route: short).",
  ]);
  expect(circumstances).toEqual([
    "Light loading pays more when Route is short and Berths is 4.",
    "When Route is short the gain averages 8.00 days, against 4.00 when it is long.",
    "When Berths is 4 the gain averages 7.00 days, against 5.00 when it is 8.",
  ]);
});

test("an effect that the solver's gaps could explain is not claimed", () => {
  const { circumstances } = findings(([berths, route]) => ({
    light: 44 + 0.2 * berths - 2 * route,
    full: 50,
    slack: 0.3,
  }));
  expect(circumstances[0]).toBe("Light loading pays more when Route is short.");
  expect(circumstances.at(-1)).toContain(
    "changes with Berths by 0.40 days, which is within the solver’s gap",
  );
});

test("wide gaps prove neither that a factor has no effect, nor which run gains most", () => {
  // The gains are 8, 8, 4 and 4, each give or take 0.3.
  const { overall, circumstances } = findings(([, route]) => ({
    light: 44 + 2 * route,
    full: 50,
    slack: 0.3,
  }));
  expect(overall[1]).toMatch(/in run 1 .* 1 other run may gain as much\.$/);
  expect(circumstances.at(-1)).toBe(
    "No change in the average gain with Berths was found. The solver’s gap leaves room for 0.60 days.",
  );
});

test("a plan that was not found is not said not to exist", () => {
  const runs = runsOf(fullFactorial(2), ([berths]) => ({ light: 40, full: berths < 0 ? null : 50 }));
  runs[0].full = { feasible: false, shortfall: { proved: false } };
  expect(overallFindings(runs, FACTORS).slice(-2)).toEqual([
    "In run 3, only light loading has a plan.",
    "In run 1, no full-load plan was found, though one may exist.",
  ]);
});

test("a tie, and a gain within the gap, are not called gains", () => {
  expect(findings(() => ({ light: 50, full: 50 }))).toMatchObject({
    overall: ["Light loading gains nothing in the 4 runs: full loads are as fast."],
    circumstances: [],
  });
  expect(findings(() => ({ light: 49.75, full: 50, slack: 0.5 })).overall).toEqual([
    "No gain from light loading is proved in the 4 runs. The solver’s gap leaves room for at most 0.75 days.",
  ]);
});

test("runs without a plan are named, and left out of the averages", () => {
  const { overall, circumstances } = findings(([berths, route]) =>
    berths > 0 ? { light: 47 - route, full: 50 } : { light: route > 0 ? 60 : null },
  );
  expect(overall[0]).toContain(
    "Over the 2 runs with both plans, light loading delivers the cargo 3.00 days sooner",
  );
  expect(overall.slice(-2)).toEqual([
    "In run 3, only light loading has a plan.",
    "In run 1, neither strategy has a plan.",
  ]);
  expect(circumstances.at(-1)).toBe("Too few runs have both plans to say how the gain depends on Berths.");
});

test("one run with both plans is not called an average, and none with any plan says just that", () => {
  const { overall } = findings(([berths, route]) =>
    berths + route === 2 ? { light: 48, full: 50 } : { light: null },
  );
  expect(overall[0]).toBe(
    "In the one run with both plans, light loading delivers the cargo 2.00 days sooner, with 3 more sailings.",
  );
  expect(findings(() => ({ light: null })).overall).toEqual(["No run has a plan under either strategy."]);
});

test("sentences call a factor by its description", () => {
  const runs = runsOf(fullFactorial(1), ([route]) => ({ light: 45 - route, full: 50 }));
  const [first] = circumstanceFindings(runs, [{ ...FACTORS[1], description: "the voyage" }]);
  expect(first).toBe("Light loading pays more when the voyage is short.");
});

test("under stress, the findings say which conclusions hold and which reverse", () => {
  // The stressed gains are -4, 0, -2 and 2.
  const { stress } = findings(([berths, route]) => ({
    light: 44 + berths - 2 * route,
    full: 50,
    stressed: -1 + 2 * berths + route,
  }));
  expect(stress).toEqual([
    "Under stress, light loads are sooner in 1 of 4 runs; full loads are sooner in runs 1 and 3; 1 is tied or within sampling error.",
    "On average light loads are 1.00 days later than full loads, against 6.00 sooner as planned.",
    "It still holds that light loading fares better when Route is short.",
    "It no longer holds that light loading fares better when Berths is 4: the reverse is true.",
  ]);
});

test("a trend among ships is stated only in the direction that the data show", () => {
  const ships = [1, 2, 3, 5, 8].map((lightCount, index) => ({
    type: "RO/RO",
    capacity: 100 * (index + 1),
    speed: [20, 15, 22, 15, 20][index],
    runCount: 4,
    sailingCount: 10,
    lightCount,
    lightShare: lightCount / 10,
  }));
  // For capacity, r = 17 ÷ √(10 × 30.8) = 0.969.
  const [share, capacity, speed] = shipFindings(ships, [], 4);
  expect(share).toBe("Of the 50 sailings in the light-load plans, 38.0% are light.");
  expect(capacity).toMatch(/^Larger ships are light-loaded more often \(r = 0\.97, /);
  expect(speed).toMatch(/^A ship’s speed shows no clear link/);
});

test("a T above the paper's is reported as a disagreement", () => {
  const runs = runsOf(fullFactorial(2), ([a, b]) => ({
    light: 50,
    full: a + b === 2 ? 50.5 : a > b ? 49 : 49.8,
  }));
  const theirs = { light: { meanArrivalDay: 50 }, full: { meanArrivalDay: 50 } };
  const [full, light] = paperFindings(runs, { runs: runs.map(() => theirs) });
  expect(full).toMatch(
    /validation.* In 2 of 4 runs .*in run 4 it is above, by up to 1.00%; in run 2 it is further below/,
  );
  expect(light).toMatch(/a fit, not a validation.* In all 4 runs/);
});
