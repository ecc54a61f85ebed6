import { describe, expect, test } from "vitest";
import { Engine } from "../../../sim/engine/engine.js";
import { replayVoyages } from "../../../sim/engine/voyages.js";
import { A_THEN_B, fixed, logOf, planOf, ship, tiny } from "../cases.js";

const BERTHINGS = ["berth", "berth-extra"];
const under = (...events) => ({ whatIf: { events } });
const arrivals = (settings, scenario = tiny(), plan = A_THEN_B) =>
  logOf(scenario, plan, settings, ["arrive"]);
const berthings = (settings, scenario = tiny(), plan = A_THEN_B) =>
  logOf(scenario, plan, settings, BERTHINGS);
const outcome = (settings, scenario = tiny(), plan = A_THEN_B) => new Engine(scenario, plan, settings).run();
const sailed = (settings, scenario, plan) =>
  replayVoyages(scenario, plan, settings).voyages.map(({ ship, berthDay, loadDays, cargo }) => [
    ship,
    berthDay,
    loadDays,
    cargo,
  ]);

test("ships go through their phases, and a berth is freed before it is taken", () => {
  expect(logOf(tiny(), A_THEN_B)).toEqual([
    "1 A ready",
    "1 B ready",
    "1 A berth",
    "3 A depart",
    "3 B berth",
    "5 B depart",
    "5 A reach-theater",
    "5 A arrive",
    "7 A return",
    "8 B reach-theater",
    "8 B arrive",
    "10 B return",
    "10 A ready",
    "14 B ready",
  ]);
});

describe("holding to the plan", () => {
  test.each([
    [9, 10],
    [10, 10],
    [11, 11],
  ])("a ship that is ready on day 10 and planned for day %i berths on day %i", (planned, day) => {
    const plan = planOf(["A", 1, 2, 1000], ["A", planned, 2, 1000]);
    expect(berthings({}, tiny({ requirement: 2000 }), plan)).toEqual(["1 A berth", `${day} A berth`]);
  });

  test("the queue is by planned day, not by who has waited longest, and then in fleet order", () => {
    const scenario = tiny({ ships: ["A", "B", "C"].map((id) => ship(id, 1000, 2)) });
    const plan = planOf(["C", 1, 2, 1000], ["B", 2, 2, 1000], ["A", 2, 2, 1000]);
    const settings = under(
      { type: "berths", fromDay: 1, toDay: 4, count: 0 },
      { type: "lateShip", ship: "C", days: 4 },
    );
    expect(berthings(settings, scenario, plan)).toEqual(["5 C berth", "7 A berth", "9 B berth"]);
  });

  test("a berth is not kept for a ship that is late", () => {
    expect(berthings(under({ type: "lateShip", ship: "A", days: 3 }))).toEqual(["3 B berth", "5 A berth"]);
  });

  test("cancelled cargo goes in full loads, on a ship that has finished its own sailings", () => {
    const settings = under({ type: "withdraw", ship: "B", fromDay: 3 });
    expect(berthings(settings)).toEqual(["1 A berth", "10 A berth-extra", "19 A berth-extra"]);
    expect(outcome(settings)).toMatchObject({ meanArrivalDay: (5 + 14 + 23) / 3, closureDay: 23 });
  });

  test("an extra sailing waits behind planned ones", () => {
    const scenario = tiny({ ships: [ship("idle", 1500, 1), ...tiny().ships] });
    const plan = planOf(["A", 1, 2, 1000], ["B", 1, 2, 2000]);
    expect(sailed(under({ type: "withdraw", ship: "A", fromDay: 1 }), scenario, plan)).toEqual([
      ["B", 1, 2, 2000],
      ["idle", 3, 2, 1000],
    ]);
  });

  test.each([
    ["leaves out", planOf(["A", 1, 2, 1000]), 2000],
    ["gives to an unknown ship", planOf(["A", 1, 2, 1000], ["X", 3, 2, 2000]), 2000],
    ["cannot load in the time", planOf(["A", 1, 1, 1000], ["B", 2, 2, 2000]), 400],
  ])("cargo that a plan %s is undelivered, and the plan has no T", (_, plan, undelivered) => {
    expect(outcome({}, tiny(), plan)).toMatchObject({ undelivered, meanArrivalDay: null, closureDay: null });
  });
});

describe("flowing", () => {
  test("ships berth when ready, take all that their load days allow, and then load full", () => {
    // A is back on day 8. B is back on day 2 + 4 + 6 + 1 = 13, when 4000 - 600 - 2000 - 1000 is left.
    const plan = planOf(["A", 5, 1, 100], ["B", 20, 2, 100]);
    expect(sailed({ policy: "flow" }, tiny({ requirement: 4000 }), plan)).toEqual([
      ["A", 1, 1, 600],
      ["B", 2, 2, 2000],
      ["A", 8, 2, 1000],
      ["B", 13, 2, 400],
    ]);
  });

  test("planned sailings are dropped once the pier is empty", () => {
    expect(sailed({ policy: "flow" }, tiny({ requirement: 900 }), A_THEN_B)).toEqual([["A", 1, 2, 900]]);
  });
});

describe("events", () => {
  test("a closure evicts no ship, and admits none until the day after its last", () => {
    const settings = under({ type: "berths", fromDay: 2, toDay: 6, count: 0 });
    expect(logOf(tiny(), A_THEN_B, settings, ["berth", "depart"])).toEqual([
      "1 A berth",
      "3 A depart",
      "7 B berth",
      "9 B depart",
    ]);
    expect(outcome(settings)).toMatchObject({ homeWaiting: 4, berthDaysUsed: 4, berthDaysAvailable: 4 });
  });

  test("of overlapping berth counts the later in the list wins", () => {
    const [closed, open] = [
      { type: "berths", fromDay: 1, toDay: 9, count: 0 },
      { type: "berths", fromDay: 4, toDay: 4, count: 2 },
    ];
    expect(berthings(under(closed, open))).toEqual(["4 A berth", "4 B berth"]);
    expect(berthings(under(open, closed))).toEqual(["10 A berth", "12 B berth"]);
  });

  test("a withdrawn ship completes the sailing under way", () => {
    expect(arrivals(under({ type: "withdraw", ship: "B", fromDay: 4 }))).toEqual([
      "5 A arrive",
      "8 B arrive",
    ]);
  });

  test("a reroute lengthens the legs that start in its period, out or home", () => {
    // A departs on day 3, B on day 5; A starts home on day 7, B on day 14.
    const settings = under({ type: "reroute", fromDay: 4, toDay: 7, extraDays: 4 });
    expect(logOf(tiny(), A_THEN_B, settings, ["arrive", "ready"]).slice(2)).toEqual([
      "5 A arrive",
      "12 B arrive",
      "14 A ready",
      "18 B ready",
    ]);
  });

  test("a reroute is added before the sailing time multiplies", () => {
    const whatIf = {
      variability: { sailTime: fixed(2) },
      events: [{ type: "reroute", fromDay: 1, extraDays: 1 }],
    };
    expect(arrivals({ whatIf })).toEqual([`${3 + 6} A arrive`, `${5 + 8} B arrive`]);
  });

  test("theater berths go first come, first served, and cargo arrives when its ship gets one", () => {
    // B is there on day 6 and A on day 7. The one berth opens on day 9.
    const plan = planOf(["B", 1, 2, 2000], ["A", 3, 2, 1000]);
    const settings = under(
      { type: "theaterBerths", fromDay: 1, count: 1 },
      { type: "theaterBerths", fromDay: 1, toDay: 8, count: 0 },
    );
    expect(arrivals(settings, tiny(), plan)).toEqual(["9 B arrive", "11 A arrive"]);
    expect(outcome(settings, tiny(), plan).theaterWaiting).toBe(3 + 4);
  });

  test("the last berth day limits no replay", () => {
    const settings = under({ type: "lateShip", ship: "B", days: 9 });
    expect(berthings(settings, tiny({ lastBerthDay: 3 }))).toEqual(["1 A berth", "10 B berth"]);
  });
});

describe("variability", () => {
  const always = { probability: 1, days: fixed(3) };
  test.each([
    [{ loadTime: fixed(2) }, [1, 5, 7, 9, 12]],
    [{ unloadTime: fixed(2) }, [1, 3, 5, 9, 12]],
    [{ sailTime: fixed(2) }, [1, 3, 7, 9, 14]],
    [{ lateActivation: always }, [4, 6, 8, 10, 13]],
    [{ breakdown: always }, [1, 3, 8, 10, 16]],
    [{ breakdown: { ...always, probability: 0 } }, [1, 3, 5, 7, 10]],
    [{ loadTime: fixed(0), unloadTime: fixed(0), sailTime: fixed(0) }, [1, 2, 3, 4, 6]],
  ])("%j gives the days %j", (variability, days) => {
    const scenario = tiny({ requirement: 1000 });
    const [voyage] = replayVoyages(scenario, planOf(["A", 1, 2, 1000]), { whatIf: { variability } }).voyages;
    expect([voyage.berthDay, voyage.departDay, voyage.arrivalDay, voyage.returnDay, voyage.readyDay]).toEqual(
      days,
    );
  });
});

describe.each(["hold", "flow"])("under %s, a replay that cannot finish ends, and has no T", (policy) => {
  test.each([
    ["every ship is withdrawn", ["A", "B"].map((ship) => ({ type: "withdraw", ship, fromDay: 2 })), 2000],
    ["the berths close for good", [{ type: "berths", fromDay: 2, count: 0 }], 2000],
    ["the berths never open", [{ type: "berths", fromDay: 1, count: 0 }], 3000],
    ["the theater closes for good", [{ type: "theaterBerths", fromDay: 6, count: 0 }], 2000],
  ])("when %s", (_, events, undelivered) => {
    expect(outcome({ policy, whatIf: { events } })).toMatchObject({
      undelivered,
      meanArrivalDay: null,
      closureDay: null,
    });
  });
});

test("a replay that would take ages stops after a century", () => {
  // A alone delivers 1000 on days 5, 14, 23, …: 4,056 times by day 36,500.
  const scenario = tiny({ requirement: 1e12, ships: [ship("A", 1000, 2)] });
  expect(outcome({ policy: "flow" }, scenario, planOf())).toMatchObject({
    undelivered: 1e12 - 4_056_000,
    meanArrivalDay: null,
  });
});
