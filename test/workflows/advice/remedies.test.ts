import { expect, test } from "vitest";
import { remedies } from "../../../src/workflows/advice/remedies.js";
import { read } from "../../reports/samples.js";
import { queue, shuttle } from "./cases.js";

const near = (value) => expect.closeTo(value, 6);
const gains = ({ remedies }, ...fields) =>
  remedies.map(({ name, gain }) => [name, ...fields.map((field) => gain?.[field])]);

test("remedies are ranked by the days that solving again gains", async () => {
  // Ready sooner: days 4, 5, 6. Two berths: 6, 6, 7. A fourth load goes on A's second trip, which arrives on day 13.
  const listed = [{ name: "requirement=4000", scenario: queue({ requirement: 4000 }) }];
  const results = await remedies(queue(), { gap: 0, listed });
  expect(gains(results, "daysSooner", "closureDaysSooner", "proved")).toEqual([
    ["Every ship ready 2 days sooner", near(2), 2, true],
    ["One more berth at home", near(2 / 3), 1, true],
    ["One more R", near(0), 0, false],
    ["requirement=4000", near(-1.5), -5, false],
  ]);
  const { verdict, rows } = read(results);
  expect(verdict).toContain(
    "The most helpful remedy is every ship ready 2 days sooner: cargo 2.0 days sooner on average and closure 2 days sooner.",
  );
  expect(rows("#remedies").map((row) => row.at(-1))).toEqual([
    "proved a gain",
    "proved a gain",
    "proved no gain",
    "proved a loss",
  ]);

  results.remedies[0].gain.moreUnitsOnTime = -1;
  expect(read(results).verdict).toContain("on average and closure 2 days sooner, but 1 fewer unit on time.");
});

test("a deployment's remedies are each port's berth and each type's ship, with the units that they gain", async () => {
  // Y arrives on day 8, 4 days late: (3 + 8 + 10 × 4) ÷ 2 = 25.5. On a second ship it arrives on day 4: 3.5.
  const results = await remedies(
    shuttle([
      { id: "X", dueDay: 3 },
      { id: "Y", dueDay: 4 },
    ]),
    { gap: 0 },
  );
  expect(results.baseline).toMatchObject({ objective: near(25.5), unitsOnTime: 1 });
  expect(gains(results, "objective", "daysSooner", "moreUnitsOnTime")).toEqual([
    ["One more R", near(22), near(2), 1],
    ["One more berth at Ash", near(0), near(0), 0],
    ["One more berth at Yew", near(0), near(0), 0],
  ]);
  expect(read(results).verdict).toContain("one more R: 1 more unit on time");
});

test("without a plan, the remedies that give one come first", async () => {
  // Only days 3 and 4 are open, so one berth moves two loads of the three.
  const results = await remedies(queue({ lastBerthDay: 4 }), { gap: 0 });
  expect(results.remedies.map(({ name, outcome }) => [name, outcome.feasible])).toEqual([
    ["Every ship ready 2 days sooner", true],
    ["One more berth at home", true],
    ["One more R", false],
  ]);
  expect(read(results).verdict).toContain(
    "All the cargo can be moved with every ship ready 2 days sooner, by day 6.",
  );
});

test("a berth more does not open a port that is closed", async () => {
  // Two ships load on day 3, and the third waits for day 6: days 6, 6 and 9, against 6, 9 and 10.
  const berths = [1, 0, 1].map((count, step) => ({ fromDay: [1, 4, 6][step], count }));
  const results = await remedies(queue({ berths }), { gap: 0 });
  expect(gains(results, "daysSooner")).toContainEqual(["One more berth at home", near(4 / 3)]);
});

test("Ctrl-C gives no ranking", async () => {
  const interruption = new AbortController();
  const onProgress = ({ task }) => task === "Trying remedies" && interruption.abort();
  await expect(remedies(queue(), { signal: interruption.signal, onProgress })).rejects.toMatchObject({
    name: "AbortError",
  });
});
