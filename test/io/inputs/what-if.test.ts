import { expect, test } from "vitest";
import { loadWhatIf, parseWhatIf } from "../../../src/io/inputs/what-if.js";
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

const PORTS = { ...SCENARIO, startDate: "2027-03-01", ports: [{ name: "Rota" }], cargo: [{ id: "A1" }] };
const eventsIn = (scenario, ...events) => parseWhatIf({ events }, scenario).events;

test("a risk's days may be C-days and dates, and its names take the scenario's spelling", () => {
  const fromDay = { distribution: "uniform", min: "C+4", max: "2027-03-11" };
  expect(
    eventsIn(
      PORTS,
      { type: "berths", port: "ROTA", count: 0, probability: "20%", fromDay, forDays: "6 days" },
      { type: "late cargo", lot: "a1", days: 2 },
    ),
  ).toEqual([
    {
      type: "berths",
      port: "Rota",
      count: 0,
      probability: 0.2,
      fromDay: { ...fromDay, min: 4, max: 10 },
      forDays: 6,
    },
    { type: "lateCargo", lot: "A1", days: 2 },
  ]);
});

const slow = { type: "slowdown", activity: "load", factor: 2 };

test.each([
  [SCENARIO, { ...slow, probability: 20 }, /events\[1\].probability must be .* write 0.2 or "20%"/],
  [SCENARIO, { ...slow, forDays: -3 }, /events\[1\].forDays must be a whole number from 0/],
  [SCENARIO, { ...slow, forDays: { distribution: "uniform", min: -3, max: 2 } }, /forDays.min must be/],
  [SCENARIO, { ...slow, forDays: { min: 1, max: 2 } }, /forDays.distribution is missing/],
  [SCENARIO, { ...slow, forDays: 3, toDay: 9 }, /forDays is given as well as toDay/],
  [SCENARIO, { ...slow, shipType: "Barge" }, /events\[1\].shipType is "Barge", which is not the type/],
  [SCENARIO, { ...slow, name: "Fog", probability: 0.4 }, /events\[1\].probability is 0.4, .*"Fog" has 0.5/],
  [SCENARIO, { ...slow, name: "Fog" }, /events\[1\].probability is not given, which means 1/],
  [SCENARIO, { ...slow, port: "Rota" }, /port is "Rota", but only a scenario with ports/],
  [SCENARIO, { type: "withdraw" }, /events\[1\].ship is missing/],
  [SCENARIO, { type: "withdraw", ship: "Alder", share: 0.5 }, /share is given as well as a ship/],
  [PORTS, { type: "berths", count: 1 }, /events\[1\].port is missing/],
  [
    PORTS,
    { type: "berths", count: 1, port: "Rotta" },
    /not one of the scenario's ports. Did you mean "Rota"/,
  ],
  [PORTS, { type: "theaterBerths", count: 1 }, /Use berths, with the receiving port/],
  [PORTS, { type: "lateCargo", lot: "B9", days: 1 }, /lot is "B9", which is not one of the scenario's lots/],
])("risk %# is refused with its place", (scenario, event, problem) => {
  expect(() => eventsIn(scenario, { ...slow, name: "Fog", probability: 0.5 }, event)).toThrow(problem);
});

test("names that differ only in case get a warning, since they are two risks", async () => {
  const event = (name) => `{name: ${name}, type: reroute, extraDays: 1}`;
  const { warnings } = await read(`events: [${event("Fog")}, ${event("fog")}]`);
  expect(warnings).toEqual([expect.stringMatching(/events\[1\].name is "fog".*count as two risks/)]);
});
