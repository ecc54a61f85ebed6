import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkPlan } from "../../../sim/check/check.js";
import { loadRange } from "../../../src/experiments/trials/advice-variants.js";
import { seek } from "../../../src/workflows/advice/seek.js";
import { solve } from "../../../src/workflows/solve.js";
import { read } from "../../reports/samples.js";
import { scratch } from "../../support/cli.js";
import { queue, QUEUE, ship, shuttle } from "./cases.js";

const near = (value) => expect.closeTo(value, 6);
const rangeOf = (vary, document = QUEUE) => loadRange(join(scratch({ "s.json": document }), "s.json"), vary);
const only = (scenario) => ({ scenario, field: "berths", values: [{ value: 1, label: "1", scenario }] });
const statuses = ({ tried }) => tried.map(({ value, status }) => [value, status]);

describe("as planned", () => {
  test("the first value that closes by the day, with a proof for the one before", async () => {
    // Only a ship that loads on day 3 arrives by day 6, so each berth lands a third of the cargo.
    const results = await seek(await rangeOf("berths=1..5"), { closeBy: 6 });
    expect(results).toMatchObject({ value: 3, previous: { value: 2, status: "proved-to-fail" } });
    expect(results.tried.map(({ reached }) => reached)).toEqual([near(1 / 3), near(2 / 3), 1]);
    expect(read(results).verdict).toBe(
      "Closing by day 6 as planned takes berths = 3. There the plan closes on day 6. With berths = 2 the goal is proved out of reach: at most 66.7% of the cargo can arrive by then.",
    );
  });

  test("values are taken in the order written, on any number of workers", async () => {
    const falling = await rangeOf("requirement=3K..1K");
    const [alone, together] = [
      await seek(falling, { closeBy: 7 }, { workers: 1 }),
      await seek(falling, { closeBy: 7 }, { workers: 3 }),
    ];
    expect(alone.value).toBe(2000);
    expect(together).toEqual(alone);
    expect(await seek(await rangeOf("berths=4,3"), { closeBy: 6 })).toMatchObject({
      value: 4,
      previous: null,
    });
  });

  test("the value is null where none meets the goal", async () => {
    const results = await seek(await rangeOf("berths=2..3"), { closeBy: 5 });
    expect(results).toMatchObject({
      value: null,
      sailings: null,
      previous: { value: 3, status: "proved-to-fail" },
    });
    expect(read(results).verdict).toContain(
      "Closing by day 5 as planned is impossible for berths from 2 to 3.",
    );
  });

  test("it aims at closure, where the plan with the best mean arrival closes later", async () => {
    // Four light loads arrive on days 4 to 7 and leave 200 for day 11. Three full loads arrive on days 5, 7 and 9.
    const ships = ["A", "B", "C", "D"].map((id) => ship(id, { availableDay: 1 }));
    const scenario = queue({ loadCurves: { R: [0.7, 1] }, ships });
    expect((await solve(scenario, "light")).solution.closureDay).toBe(11);
    const { value, sailings } = await seek(only(scenario), { closeBy: 9 });
    expect(value).toBe(1);
    expect(checkPlan(scenario, { sailings }).closureDay).toBeLessThanOrEqual(9);
  });

  test("it aims at the on-time share, and bounds it", async () => {
    // X cannot be on time. The objective sends it first for its importance, which makes Y and Z late too.
    const scenario = shuttle([
      { id: "X", dueDay: 2, importance: 3 },
      { id: "Y", dueDay: 3 },
      { id: "Z", dueDay: 8 },
    ]);
    expect((await solve(scenario, "light")).solution.onTimeShare).toBeLessThan(0.5);
    const [met] = (await seek(only(scenario), { onTimeShare: 0.6 })).tried;
    expect(met).toMatchObject({ status: "met", reached: near(2 / 3) });
    const [missed] = (await seek(only(scenario), { onTimeShare: 0.7 })).tried;
    expect(missed).toMatchObject({ status: "proved-to-fail", atMost: expect.closeTo(2 / 3, 2) });
  });

  test("an on-time share needs a due day", async () => {
    await expect(seek(only(queue()), { onTimeShare: 0.5 })).rejects.toThrow("needs due days");
  });
});

describe("under a what-if", () => {
  // Half of the time everything arrives 2 days later. As planned, 1, 2 and 3 berths close on days 8, 7 and 6.
  const whatIf = { events: [{ type: "reroute", extraDays: 2, probability: 0.5 }] };

  test("the answer depends on the confidence, and a miss is no proof", async () => {
    const range = await rangeOf("berths=1..4");
    const at = (confidence) =>
      seek(range, { closeBy: 8 }, { stress: { whatIf, confidence, replications: 400 } });
    const sure = await at(0.8);
    expect(statuses(sure)).toEqual([
      [1, "not-found"],
      [2, "not-found"],
      [3, "met"],
    ]);
    expect(Math.abs(sure.tried[0].reached - 0.5)).toBeLessThan(0.08);
    expect(read(sure).verdict).toContain("no plan was found that meets the goal, though none is ruled out");
    expect((await at(0.4)).value).toBe(1);
  });

  test("an on-time share is met at the confidence", async () => {
    // Two days late, 1, 2 and 3 berths land a third, two thirds and all by day 8.
    const range = await rangeOf("berths=1..3", { ...QUEUE, dueDay: 8 });
    expect((await seek(range, { onTimeShare: 0.6 }, { stress: { whatIf, replications: 200 } })).value).toBe(
      2,
    );
  });

  test("the best plan for one value is tried at the next", async () => {
    // B would arrive on day 5, but a slowdown that no slack allows for makes that day 14. A arrives on day 6.
    const ships = [ship("A"), ship("B", { type: "F", transitDays: 1 })];
    const events = [{ type: "slowdown", activity: "sail", shipType: "F", factor: 10, forDays: 9 }];
    const document = { ...QUEUE, requirement: 1000, loadCurves: { R: [1], F: [1] }, ships };
    const range = await rangeOf("ships.first=1,2", document);
    const { tried } = await seek(range, { closeBy: 5 }, { stress: { whatIf: { events }, replications: 1 } });
    expect(tried.map(({ closureDayAtConfidence }) => closureDayAtConfidence)).toEqual([6, 6]);
  });

  test("it plans around a ship that the what-if delays, and allows for fleets without that ship", async () => {
    // C would arrive on day 5 but is 9 days late, so the goal needs A, which arrives on day 6, and B on day 7.
    const ships = [ship("A"), ship("B"), ship("C", { transitDays: 1 })];
    const stress = { whatIf: { events: [{ type: "lateShip", ship: "C", days: 9 }] }, replications: 10 };
    const range = await rangeOf("ships.first=1,3", { ...QUEUE, requirement: 2000, ships });
    expect(statuses(await seek(range, { closeBy: 7 }, { stress }))).toEqual([
      [1, "not-found"],
      [3, "met"],
    ]);
  });
});
