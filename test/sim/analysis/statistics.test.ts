import { describe, expect, test } from "vitest";
import { dayAtConfidence } from "../../../sim/analysis/confidence.js";
import { deliveryBands } from "../../../sim/analysis/delivery-bands.js";
import { comparePairs } from "../../../sim/analysis/paired.js";
import { describeSample } from "../../../sim/analysis/summary.js";
import { Sample } from "../../../sim/replications/sample.js";
import { setUp } from "../../../sim/replications/setup.js";
import { A_THEN_B, tiny } from "../cases.js";

const near = (value) => expect.closeTo(value, 3);
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Each replication is [T, closure day], or the cargo that it left behind. */
function sampleOf(replications, milestoneCount = 0) {
  const sample = new Sample(replications.length, { milestones: upTo(milestoneCount) });
  replications.forEach((ending, index) => {
    const finished = Array.isArray(ending);
    [sample.meanArrivalDay[index], sample.closureDay[index]] = finished ? ending : [NaN, NaN];
    sample.undelivered[index] = finished ? 0 : ending;
  });
  return sample;
}

describe("one plan's replications", () => {
  // Twenty close on days 101 to 120, out of order, with a T of half that. Five leave cargo behind.
  const days = upTo(20).map((place) => 101 + ((place * 7) % 20));
  const sample = sampleOf([100, ...days.map((day) => [day / 2, day]), 400, 100, 400, 250], 2);
  Object.assign(sample.totals, {
    homeWaiting: 50,
    theaterWaiting: 10,
    berthDaysUsed: 30,
    berthDaysAvailable: 40,
  });
  // All 25 have the first milestone's cargo, one on each of days 25 down to 1. Only 22 ever have the second's.
  for (const day of upTo(25).reverse()) sample.milestoneDays[0].set(day, 1);
  sample.milestoneDays[1].set(30, 22);
  const milestones = [
    { cargo: 1000, day: 10 },
    { cargo: 2000, day: 29 },
  ];
  const setup = setUp(tiny({ milestones }), [A_THEN_B], { whatIf: {} });
  const described = describeSample(setup, sample, 0.6);

  test("the summaries cover those that finish", () => {
    // Twenty consecutive whole numbers have a variance of 20 × 21 ÷ 12 = 35, and t(19) is 2.093.
    const margin = 2.093 * Math.sqrt(35 / 20);
    expect(described.closureDay).toEqual({
      count: 20,
      mean: 110.5,
      sd: near(Math.sqrt(35)),
      meanInterval: { low: near(110.5 - margin), high: near(110.5 + margin) },
      ...{ min: 101, p10: 102, p50: 110, p90: 118, max: 120 },
    });
    expect(described).toMatchObject({ completed: 20, meanArrivalDay: { mean: 55.25, p10: 51, p90: 59 } });
  });

  test("cargo left behind, waiting and berth use", () => {
    expect(described).toMatchObject({
      undelivered: { replications: 5, meanCargo: 250, maxCargo: 400 },
      worstReplication: 22,
      waitingDays: { home: 2, theater: 0.4 },
      berthUse: 0.75,
    });
  });

  test("the chance of closing is out of all replications, so a high confidence may have no day", () => {
    expect(described.closureCounts).toEqual(upTo(20).map((place) => ({ day: 100 + place, count: 1 })));
    expect(described.closureChances).toEqual(
      upTo(20).map((place) => ({ day: 100 + place, probability: place / 25 })),
    );
    const at = (confidence) => describeSample(setup, sample, confidence).closureDayAtConfidence;
    expect([0.6, 0.61, 0.8, 0.81].map(at)).toEqual([115, 116, 120, null]);
  });

  test("a milestone's chance counts its own day, and its days count those that never reach it", () => {
    // 90% of 25 is the 23rd, and 60% the 15th. Wilson's interval for 10 of 25 is 0.2340 to 0.5926.
    const chance = { probability: 0.4, interval: { low: near(0.234), high: near(0.5926) } };
    expect(described.milestones).toMatchObject([
      { chance, dayAt90: 23, dayAtConfidence: 15 },
      { chance: { probability: 0 }, dayAt90: null, dayAtConfidence: 30 },
    ]);
  });
});

test("55% of 100 replications is 55 of them, though 0.55 × 100 is a little more in binary", () => {
  const counts = upTo(100).map((day) => ({ day, count: 1 }));
  expect(dayAtConfidence(counts, 100, 0.55)).toBe(55);
});

test("delivery bands are the 2nd, 10th and 18th of 20 replications, on the days that one of them rises", () => {
  // Replication k has k sq ft on day 3, and all 100 on day 10 + k.
  const curves = upTo(20).map((k) => ({ days: [3, 10 + k], cumulative: [k, 100] }));
  const bands = deliveryBands(curves);
  expect(bands.slice(0, 4)).toEqual([
    { day: 3, p10: 2, p50: 10, p90: 18 },
    { day: 11, p10: 3, p50: 11, p90: 19 },
    { day: 12, p10: 4, p50: 12, p90: 20 },
    { day: 13, p10: 5, p50: 13, p90: 100 },
  ]);
  expect(bands.at(-1)).toEqual({ day: 29, p10: 100, p50: 100, p90: 100 });
});

test("a paired difference is the second plan's less the first's, over the replications that both finish", () => {
  const first = sampleOf([[10, 20], [12, 25], [11, 30], [14, 22], [9, 20], 50, 70]);
  const second = sampleOf([[13, 24], [12, 31], [10, 34], [20, 28], 10, 60, 30]);
  // T differs by 3, 0, -1 and 6: mean 2, variance 10. Closure by 4, 6, 4 and 6: mean 5, variance 4/3. t(3) is 3.1824.
  const around = (mean, variance) => {
    const margin = 3.1824 * Math.sqrt(variance / 4);
    return { mean, interval: { low: near(mean - margin), high: near(mean + margin) } };
  };
  expect(comparePairs([first, second])).toMatchObject([
    {
      pairs: 4,
      meanArrivalDay: { ...around(2, 10), spread: { min: -1, p10: -1, p50: 0, p90: 6, max: 6 } },
      closureDay: { ...around(5, 4 / 3), spread: { min: 4, max: 6 } },
      firstWins: { probability: 4 / 7 },
      secondWins: { probability: 2 / 7 },
    },
  ]);
});

test("a lead's range is its P10 to P90", () => {
  const [first, second] = [() => [10, 10], (k) => [10 + k, 10]].map((ending) =>
    sampleOf(upTo(20).map(ending)),
  );
  expect(comparePairs([first, second])[0].meanArrivalDay.spread).toEqual({
    min: 1,
    p10: 2,
    p50: 10,
    p90: 18,
    max: 20,
  });
});
