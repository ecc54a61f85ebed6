import { expect, test } from "vitest";
import { loadWhatIf } from "../../../src/io/inputs/what-if.js";
import { reading, SCENARIO } from "../../support/files.js";

const read = (content) =>
  reading({ "storm.yaml": content }, (path, options) => loadWhatIf(path("storm.yaml"), SCENARIO, options));

test("a what-if takes percentages, units and any case, and is named after its file", async () => {
  const { value } = await read(`
variability:
  sailTime: { distribution: PERT, min: 95%, mode: 1, max: "1,25" }
  breakdown: { probability: 2%, days: { distribution: Log-Normal, mean: 5 days, sd: "3" } }
  loadTime:
events:
  - { type: late ship, ship: ALDER, days: 5 }
  - { type: theater_berths, fromDay: Day 20, toDay: null, count: 0 }
`);
  expect(value).toEqual({
    name: "storm",
    variability: {
      sailTime: { distribution: "pert", min: 0.95, mode: 1, max: 1.25 },
      breakdown: { probability: 0.02, days: { distribution: "lognormal", mean: 5, sd: 3 } },
    },
    events: [
      { type: "lateShip", ship: "Alder", days: 5 },
      { type: "theaterBerths", fromDay: 20, count: 0 },
    ],
  });
});

test("{} is no variability and no events", async () => {
  expect((await read("{}")).value).toEqual({ name: "storm" });
});

test("0.2 for 20% longer gets a warning", async () => {
  const { warnings } = await read("variability: {loadTime: {distribution: fixed, value: 0.2}}");
  expect(warnings).toEqual([expect.stringMatching(/loadTime multiplies .* by about 0.2.*1.2 is 20% longer/)]);
});

test.each([
  ["", /is empty. For no variability and no events, write \{\}/],
  ["variability: {sailTime: 1.2}", /sailTime .* write \{ distribution: fixed, value: 1.2 \}/],
  ["events: {type: berths}", /events must be a list.* start each entry on a line with "- "/],
  ["name:\n  Source: MSC", /name must be text.* Put quotes around text that has ": " in it/],
  ["event: []", /unknown key "event". Did you mean "events"/],
  [
    "events: [{type: berth, fromDay: 1, count: 1}]",
    /events\[0\].type must be .*, not "berth". Did you mean "berths"/,
  ],
  ["events: [{type: berths, fromDay: 9, toDay: 8, count: 1}]", /toDay must be fromDay \(9\) or later, not 8/],
  ["events: [{type: berths, fromDay: 9}]", /events\[0\].count is missing/],
  [
    "events: [{type: withdraw, ship: Aldar, fromDay: 9}]",
    /"Aldar", which is not in the fleet. Did you mean "Alder"/,
  ],
  [
    "variability: {loadTime: {distribution: uniform, min: 2, max: 1}}",
    /max must be at least min \(2\), not 1/,
  ],
  ["variability: {loadTime: {distribution: pert, min: 1, mode: 3, max: 2}}", /mode must lie from min/],
  ["variability: {loadTime: {distribution: lognormal, mean: 0, sd: 1}}", /mean must be above 0/],
  ["variability: {loadTime: {distribution: empirical, values: []}}", /values must not be empty/],
  [
    "variability: {breakdown: {probability: 18, days: {distribution: fixed, value: 1}}}",
    /write 0.18 or "18%"/,
  ],
])("%j is refused", async (content, problem) => {
  expect((await read(content)).problems).toEqual([expect.stringMatching(problem)]);
});
