import { join } from "node:path";
import { scratch } from "../../support/cli.js";

const NO_PLAN = { feasible: false, shortfall: { message: "Too few berths.", proved: true } };

/**
 * Study runs with made-up results. `figures` gives each run's light and full T (null for no plan), the slack between
 * each T and its bound, and the stressed gain with its interval's reach.
 */
export function runsOf(design, figures) {
  return design.map((levels, index) => {
    const { light, full = null, slack = 0, stressed, reach = 0.1 } = figures(levels);
    const plan = (day) =>
      day === null
        ? NO_PLAN
        : { feasible: true, meanArrivalDay: day, lowerBound: day - slack, gap: slack / day };
    const daysSooner = full - light;
    const daysSoonerRange = { low: Math.max(0, daysSooner - slack), high: daysSooner + slack };
    const gain = { mean: stressed, interval: { low: stressed - reach, high: stressed + reach } };
    return {
      run: index + 1,
      levels,
      light: plan(light),
      full: plan(full),
      comparison: light === null || full === null ? null : { daysSooner, daysSoonerRange, extraSailings: 3 },
      stress: stressed === undefined ? null : { light: null, full: null, daysSooner: gain },
    };
  });
}

/**
 * Two ships that hold 50,000 sq ft after one day on berth and 60,000 after two, five days from the theater. With one
 * berth and 100,000 sq ft to move, full loads arrive on days 8 (60,000) and 10 (40,000): T = 8.8. Light loads
 * arrive on days 7 and 8 (50,000 each): T = 7.5. With two berths both ships load at once: full T = 8, light T = 7.
 */
export const TINY = {
  name: "Two ships",
  requirement: 100_000,
  berths: 1,
  loadCurves: { "RO/RO": [0.5, 0.6] },
  ships: ["a", "b"].map((id) => ({ id, type: "RO/RO", capacity: 100_000, availableDay: 1, transitDays: 5 })),
};

export const BERTHS = { name: "Berths", low: { berths: 1 }, high: { berths: 2 } };
export const ROUTE = {
  name: "Route",
  labels: ["short", "long"],
  low: {},
  high: { "ships.*.transitDays": 9 },
};

/** The path of a study of `TINY`, in a scratch folder with these other files. */
export function studyFile(fields = {}, files = {}) {
  const study = { scenario: "tiny.json", factors: [BERTHS, ROUTE], ...fields };
  return join(scratch({ "tiny.json": TINY, "study.json": study, ...files }), "study.json");
}
