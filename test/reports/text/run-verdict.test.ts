import { describe, expect, test } from "vitest";
import { strategySeries } from "../../../reports/components/series.js";
import { runVerdict } from "../../../reports/text/run-verdict.js";

const RANDOM = { variability: { sailTime: { distribution: "uniform", min: 1, max: 2 } } };
const EVENTS = { events: [{ type: "berths", fromDay: 3, count: 0 }] };

/** A plan with this T and lower bound. */
const plan = (strategy, meanArrivalDay, lowerBound, sailingCount, closureDay) => ({
  feasible: true,
  solution: { strategy, meanArrivalDay, lowerBound, sailingCount, closureDay },
  check: { meanArrivalDay },
});
const light = (day, bound = day, sailings = 12) => plan("light", day, bound, sailings, 30);
const full = (day, bound = day) => plan("full", day, bound, 10, 34);

const noPlan = (strategy, movable, movableAtMost = movable) => ({
  feasible: false,
  shortfall: { strategy, requirement: 1000, movable, movableAtMost, proved: movableAtMost < 1000 },
});

/** 1,000 replications in which light loads are `mean` ± `margin` days sooner, and `lost` leave cargo behind. */
function stress({ mean = 0, margin = 0, wins = 0.5, lost = [0, 0], replications = 1000, whatIf = RANDOM }) {
  const pairs = replications - Math.max(...lost);
  const interval = pairs > 1 ? { low: mean - margin, high: mean + margin } : null;
  const spread = { p10: mean - 1, p90: mean + 1.5 };
  return {
    whatIf,
    replications,
    plans: lost.map((count, index) => ({
      completed: replications - count,
      closureCounts: count < replications ? [{ day: 40 + 5 * index, count: replications - count }] : [],
      meanArrivalDay: count < replications ? { mean: 25 } : null,
      undelivered: { replications: count, meanCargo: count && 400 },
    })),
    comparisons: [
      {
        first: 0,
        second: 1,
        pairs,
        meanArrivalDay: pairs > 0 ? { mean, interval, spread } : null,
        firstWins: { probability: wins },
        secondWins: { probability: 1 - wins },
      },
    ],
  };
}

function verdict(light, full, simulation = null) {
  const [a, b] = [light.solution, full.solution];
  const comparison = a &&
    b && {
      daysSooner: b.meanArrivalDay - a.meanArrivalDay,
      daysSoonerRange: {
        low: Math.max(0, b.lowerBound - a.meanArrivalDay),
        high: b.meanArrivalDay - a.lowerBound,
      },
      extraSailings: a.sailingCount - b.sailingCount,
    };
  const stressed = [light, full]
    .filter((outcome) => outcome.feasible)
    .map(({ solution, check }, index) => ({
      ...strategySeries(solution.strategy),
      check,
      stress: simulation?.plans[index],
    }));
  return runVerdict({ scenario: {}, light, full, comparison, simulation }, stressed);
}

describe("the bottom line as planned", () => {
  test("names the strategy, the days, the sailings and how sure it is under stress", () => {
    expect(verdict(light(20), full(23.5), stress({ mean: 4.26, margin: 0.03, wins: 0.99 }))).toEqual([
      "Light loads deliver the cargo 3.5 days sooner on average than full loads, for 2 more sailings.",
      "As planned, cargo arrives on day 20.00 on average against day 23.50, and the last of it on day 30 against day 34.",
      "Under stress, the light-load plan is 4.3 days sooner on average (3.3 to 5.8 days in 8 of 10 replications) and comes first in 990 of 1,000 replications.",
      "With 80% confidence, the light-load plan closes by day 40 and the full-load plan by day 45.",
    ]);
  });

  test("says so when there was no stress test", () => {
    expect(verdict(light(20), full(23.5))[2]).toMatch(/^No stress test was run/);
  });

  test.each([
    [9, "for 1 fewer sailing."],
    [10, "for the same number of sailings."],
    [11, "for 1 more sailing."],
  ])("counts %i sailings against 10", (sailings, words) => {
    expect(verdict(light(20, 20, sailings), full(21))[0]).toContain(words);
  });

  test("calls equal plans a tie when both are proved", () => {
    expect(verdict(light(20), full(20.004)).slice(0, 2)).toEqual([
      "Light and full loads tie as planned.",
      "Cargo arrives on day 20.00 on average with either plan, though light loads take 2 more sailings.",
    ]);
  });

  test("gives a tie's day with fewer decimals where the two would round apart", () => {
    expect(verdict(light(20.004), full(20.006))[1]).toContain("on day 20.0 on average with either plan");
  });

  test("does not call equal plans a tie while the bounds leave a gain open", () => {
    const [headline, detail] = verdict(light(20, 19.2), full(20));
    expect(headline).toBe("Light and full loads are too close to call as planned.");
    expect(detail).toContain("the best possible plans differ by 0.00 to 0.80 days");
  });

  test("claims no winner when a better full-load plan could close the difference", () => {
    expect(verdict(light(20), full(20.3, 19.9)).slice(0, 2)).toEqual([
      "Light and full loads are too close to call as planned.",
      "The light-load plan is 0.30 days sooner on average, for 2 more sailings, which is within the solver’s gap: the best possible plans differ by 0.00 to 0.30 days.",
    ]);
  });

  test("states the bounds, rounded outwards, when they leave much of a proved gain open", () => {
    const [headline, detail] = verdict(light(20, 19.899), full(21, 20.609));
    expect(headline).toContain("1.0 days sooner");
    expect(detail).toContain("the best possible plans differ by 0.60 to 1.11 days");
  });

  test("calls a proved but slight lead a near tie", () => {
    const simulation = stress({ mean: -0.04, margin: 0.01 });
    expect(verdict(light(20, 19.99), full(20.02), simulation)[0]).toBe(
      "Light and full loads nearly tie as planned: light loads are 0.02 days sooner on average, for 2 more sailings, but full loads win narrowly under stress.",
    );
  });

  test("leaves a tiny gap out of the bottom line", () => {
    expect(verdict(light(20, 19.99), full(28, 27.98)).join(" ")).not.toContain("gap");
  });
});

describe("the bottom line under stress", () => {
  test("says in its first sentence that full loads win", () => {
    const [headline, , sure] = verdict(light(20), full(21), stress({ mean: -2, margin: 0.5, wins: 0.1 }));
    expect(headline).toBe(
      "Light loads are 1.0 days sooner on average as planned, for 2 more sailings, but full loads win under stress.",
    );
    expect(sure).toBe(
      "Under stress, the full-load plan is 2.0 days sooner on average (0.5 to 3.0 days in 8 of 10 replications) and comes first in 900 of 1,000 replications.",
    );
  });

  test.each([0.2, -0.2])("names no winner when %f days is within sampling error", (mean) => {
    const [headline, , sure] = verdict(light(20), full(21), stress({ mean, margin: 0.3 }));
    expect(headline).toMatch(/but no lead is established under stress\.$/);
    expect(sure).toMatch(/within sampling error: .* 0\.20 days sooner .* −0\.10 to 0\.50\.$/);
  });

  test.each([
    [1, "light"],
    [-1, "full"],
  ])("breaks a planned tie when the difference is %i", (mean, winner) => {
    expect(verdict(light(20), full(20), stress({ mean, margin: 0.1 }))[0]).toBe(
      `Light and full loads tie as planned, but ${winner} loads win under stress.`,
    );
  });

  test("calls plans that never differ a tie", () => {
    expect(verdict(light(20), full(20), stress({}))[2]).toBe("Under stress, the two plans tie.");
  });

  test("does not call an uncertain zero a tie, nor name a plan", () => {
    expect(verdict(light(20), full(20), stress({ mean: 0.001, margin: 0.3 }))[2]).toBe(
      "Under stress, the difference is within sampling error: neither plan is sooner, with a 95% interval of −0.30 to 0.30 days.",
    );
  });

  test("counts ties, so that they are not taken for losses", () => {
    const simulation = stress({ mean: 1, margin: 0.1, wins: 0.4 });
    simulation.comparisons[0].secondWins.probability = 0.1;
    expect(verdict(light(20), full(21), simulation)[2]).toMatch(
      /first in 400 of 1,000 replications, with 500 ties\.$/,
    );
  });

  test("draws no conclusion from one random replication", () => {
    const [headline, , sure] = verdict(light(20), full(21), stress({ mean: -5, replications: 1 }));
    expect(headline).toContain("no lead is established");
    expect(sure).toContain("one replication cannot say how sure that is");
  });

  test("speaks of no interval when nothing is random", () => {
    expect(verdict(light(20), full(21), stress({ mean: 3, replications: 1, whatIf: EVENTS }))[2]).toBe(
      "Under the what-if’s events, the light-load plan is 3.0 days sooner on average.",
    );
  });

  test("labels the default variability as illustrative", () => {
    const simulation = { ...stress({ mean: 3, margin: 0.1 }), illustrative: true };
    expect(verdict(light(20), full(21), simulation)[2]).toMatch(/^Under stress \(illustrative delays\), /);
  });

  test("puts undelivered cargo before any lead", () => {
    const [headline, , sure] = verdict(light(20), full(21), stress({ mean: 3, margin: 0.1, lost: [3, 0] }));
    expect(headline).toMatch(/but under stress cargo goes undelivered\.$/);
    expect(sure).toMatch(
      /^Under stress, the light-load plan leaves cargo undelivered in 3 of 1,000 replications and the full-load plan always delivers everything; over the 997 replications that both finish, /,
    );
    expect(sure).not.toContain("comes first");
  });

  test("gives no difference in days when neither plan ever finishes", () => {
    expect(verdict(light(20), full(21), stress({ lost: [1000, 1000], whatIf: EVENTS }))[2]).toBe(
      "Under the what-if’s events, each plan leaves 400 sq ft undelivered.",
    );
  });
});

describe("the bottom line without a plan", () => {
  test("says how much the infeasible strategy can move, and compares nothing", () => {
    expect(verdict(light(20), noPlan("full", 900), stress({ lost: [0] }))).toEqual([
      "Only light loads can move the whole requirement, in 12 sailings, with cargo arriving on day 20.00 on average.",
      "With full loads, the most that can be moved is 900 sq ft (90% of the requirement).",
      "Under stress, the light-load plan delivers its cargo on day 25.00 on average, 5.0 days later than planned.",
      "With 80% confidence, the light-load plan closes by day 40.",
    ]);
  });

  test("does not call a strategy impossible unless that is proved", () => {
    const [headline, detail] = verdict(light(20), noPlan("full", 999, 1020));
    expect(headline).toMatch(/^Only light loads gave a plan/);
    expect(detail).toContain("(>99% of the requirement), though a complete plan was not ruled out");
    expect(verdict(noPlan("light", 990, 1010), noPlan("full", 800))[0]).toMatch(/^No plan was found/);
  });

  test("gives each strategy's reach when neither has a plan", () => {
    expect(verdict(noPlan("light", 700, 750), noPlan("full", 600))).toEqual([
      "No plan can move the 1,000 sq ft required, with light loads or full.",
      "With light loads, the best schedule found moves 700 sq ft (70% of the requirement), and none can move more than 750 sq ft.",
      "With full loads, the most that can be moved is 600 sq ft (60% of the requirement).",
    ]);
  });
});
