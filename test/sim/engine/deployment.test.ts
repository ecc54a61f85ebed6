import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkPlan } from "../../../sim/check/check.js";
import { Engine } from "../../../sim/engine/engine.js";
import { trace } from "../../../sim/engine/event-log.js";
import { replayVoyages, sailingOf } from "../../../sim/engine/voyages.js";
import { firstComeFirstServed } from "../../../sim/first-come-first-served.js";
import { simulate } from "../../../sim/node/simulate.js";
import { replicationSeed } from "../../../sim/random/streams.js";
import { ILLUSTRATIVE_WHAT_IF } from "../../../src/model/what-if.js";
import { fixture } from "../../support/cli.js";
import { expectAgreement } from "../cases.js";
import {
  BOTH_TO_Y,
  deployments,
  eventsFor,
  fourPorts,
  large,
  largePlan,
  lot,
  sailing,
  vessel,
} from "../deployments.js";

const near = (value) => expect.closeTo(value, 8);
const [a, b] = fourPorts().cargo;

/** Each voyage as "A PY 1-5 a:1000": ship, ports, berth and arrival days, and manifest. */
function sailed(scenario, plan, events = [], policy = "hold") {
  return replayVoyages(scenario, plan, { whatIf: { events }, policy }).voyages.map(
    ({ ship, from, to, berthDay, arrivalDay, manifest }) =>
      `${ship} ${from}${to} ${berthDay}-${arrivalDay} ${manifest.map(({ lot, cargo }) => `${lot}:${cargo}`).join(" ")}`,
  );
}

test.each(JSON.parse(readFileSync(fixture("deployments/replays.json"), "utf8")))(
  "a large plan agrees with a separate simulator: $name",
  async ({ whatIf, replications, expected }) => {
    const { plans } = await simulate(large, [largePlan], { whatIf, replications, delay: false });
    expectAgreement(plans[0], expected, replications, replications);
  },
);

describe("holding to the plan", () => {
  test("a sailing waits for its whole manifest, and blocks nobody", () => {
    const scenario = fourPorts({
      cargo: [lot("a", "P", "Y", 500), lot("b", "P", "Y", 500), lot("c", "P", "Z", 1000)],
    });
    const plan = {
      sailings: [sailing("A", "PY", 1, 2, { a: 500, b: 500 }), sailing("B", "PZ", 3, 2, { c: 1000 })],
    };
    expect(sailed(scenario, plan, [{ type: "lateCargo", lot: "b", days: 7 }])).toEqual([
      "B PZ 3-9 c:1000",
      "A PY 8-12 a:500 b:500",
    ]);
  });

  test("a planned wait at anchor is kept though the berth is free, and is not under flow", () => {
    const events = [{ type: "berths", port: "Y", count: 2 }];
    expect(sailed(fourPorts(), BOTH_TO_Y, events)[1]).toBe("B QY 1-7 b:1000");
    expect(sailed(fourPorts(), BOTH_TO_Y, events, "flow")[1]).toBe("B QY 1-6 b:1000");
  });

  test("an arrival takes a port's berth before a ship that waits to load", () => {
    const scenario = fourPorts({ cargo: [a, lot("b", "Y", "P", 1000)] });
    const plan = { sailings: [BOTH_TO_Y.sailings[0], sailing("B", "YP", 5, 2, { b: 1000 })] };
    expect(sailed(scenario, plan)).toEqual(["A PY 1-5 a:1000", "B YP 7-11 b:1000"]);
  });

  test("the leg from a start port is rerouted, unless it takes no days", () => {
    const ships = [vessel("A", { startPort: "P" }), vessel("B", { startPort: "Y" })];
    const events = [{ type: "reroute", toDay: 1, extraDays: 4 }];
    expect(sailed(fourPorts({ ships }), BOTH_TO_Y, events)).toEqual(["A PY 1-5 a:1000", "B QY 8-13 b:1000"]);
  });

  test("a withdrawn ship's lot is fetched from its own port, and goes to one that is open", () => {
    // A leaves Y on day 7, and can berth at Q on day 11.
    const withdrawal = { type: "withdraw", ship: "B" };
    expect(sailed(fourPorts(), BOTH_TO_Y, [withdrawal])[1]).toBe("A QY 11-16 b:1000");
    const closure = { type: "berths", port: "Y", fromDay: 9, count: 0 };
    expect(sailed(fourPorts(), BOTH_TO_Y, [withdrawal, closure])[1]).toBe("A QZ 11-18 b:1000");
  });

  test("an idle ship sails for cargo at another loading port, by way of a third where there is no route", () => {
    // A lies at P from day 10. Q is 2 + 3 days away, by way of Y.
    const plan = { sailings: [BOTH_TO_Y.sailings[0], sailing("B", "QY", 30, 2, { b: 1000 })] };
    expect(sailed(fourPorts(), plan, [{ type: "withdraw", ship: "B", fromDay: 20 }])[1]).toBe(
      "A QY 25-30 b:1000",
    );
  });

  test("a lot on a sailing between the wrong ports stays on the pier", () => {
    const plan = { sailings: [sailing("A", "PY", 1, 2, { a: 500, b: 500 })] };
    expect(new Engine(fourPorts(), plan).run().undelivered).toBe(1500);
  });
});

test("flowing, a ship leaves a late lot behind, and fills up with the most urgent cargo that is ready", () => {
  const cargo = [
    lot("own", "P", "Y", 300),
    lot("late", "P", "Y", 700),
    lot("slack", "P", "Y", 600, { dueDay: 90 }),
    lot("urgent", "P", "Y", 400, { dueDay: 9 }),
  ];
  const plan = {
    sailings: [
      sailing("A", "PY", 2, 2, { own: 300, late: 700 }),
      sailing("A", "PY", 20, 2, { slack: 600, urgent: 400 }),
    ],
  };
  const events = [{ type: "lateCargo", lot: "late", days: 5 }];
  expect(sailed(fourPorts({ cargo, ships: [vessel("A")] }), plan, events, "flow")).toEqual([
    "A PY 2-6 own:300 urgent:400 slack:300",
    "A PY 11-15 slack:300 late:700",
  ]);
});

test("the log names ports and lots", () => {
  const log = trace(fourPorts(), [BOTH_TO_Y], { whatIf: {} }).filter(({ ship }) => ship === "B");
  expect(log.map(({ day, event, port, lots }) => `${day} ${event} ${port} ${lots}`.trim())).toEqual([
    "1 ready Q",
    "1 berth Q b",
    "3 depart Y",
    "6 reach-theater Y",
    "7 arrive Y b",
    "9 return Q",
    "13 ready Q",
  ]);
});

describe("under stress", () => {
  test("lots, units and ports have the figures of the two outcomes", async () => {
    // With a a day late, both ships are off Y on day 6. A unloads on days 6 and 7, so B waits from day 7 to day 8.
    const whatIf = { events: [{ type: "lateCargo", lot: "a", days: 1, probability: 0.3 }] };
    const other = { sailings: [BOTH_TO_Y.sailings[0], sailing("B", "QZ", 1, 2, { b: 1000 })] };
    const { plans, comparisons } = await simulate(fourPorts(), [BOTH_TO_Y, other], { whatIf });
    const late = plans[0].risks[0].occurrences / 2000;
    expect(Math.abs(late - 0.3)).toBeLessThan(4 * Math.sqrt(0.21 / 2000));
    expect(plans[0]).toMatchObject({
      objective: { min: (5 + 3 * 7) / 4, max: (16 + 3 * 8) / 4 },
      onTimeShare: { mean: near(1 - late / 2) },
      onTimeShareAtConfidence: 0.5,
      lots: [
        { id: "a", onTimeChance: near(1 - late), closureDay: { p10: 5, p50: 5, p90: 6, atConfidence: 6 } },
        { id: "b", onTimeChance: 1, closureDay: { p50: 7, p90: 8 } },
      ],
      units: [{ onTimeChance: near(1 - late), daysLate: { p50: 0, p90: 1 } }, { daysLate: { p90: 0 } }],
      unitsOnTime: { mean: near(2 - late) },
      ports: [
        { port: "P", cargoLoaded: 1000, berthDays: 2, berthUse: 1 },
        { port: "Q" },
        { cargoReceived: 2000, berthDays: 4, waitingDays: { loading: 0, unloading: near(late) } },
        { port: "Z", berthUse: null, deliveryBands: [] },
      ],
    });
    // By Z, b arrives on day 8: a day later, unless it would have waited off Y.
    expect(comparisons[0]).toMatchObject({
      objective: { mean: near(0.75 * (1 - late)) },
      firstWins: { probability: near(1 - late) },
    });
  });

  test("a unit is on time only when all its lots are, and a stranded lot is never on time", async () => {
    const cargo = [a, { ...b, dueDay: undefined }].map((each) => ({ ...each, unit: "U" }));
    const whatIf = { events: [{ type: "berths", port: "Y", fromDay: 7, count: 0, probability: 0.3 }] };
    const [plan] = (await simulate(fourPorts({ cargo }), [BOTH_TO_Y], { whatIf, replications: 500 })).plans;
    expect(plan).toMatchObject({
      lots: [{ onTimeChance: 1 }, { onTimeChance: plan.completed / 500, closureDay: { p50: 7, p90: null } }],
      units: [{ onTimeChance: plan.completed / 500, daysLate: { p50: 0, atConfidence: null } }],
      onTimeShare: { count: plan.completed, min: 1 },
      onTimeShareAtConfidence: 0.5,
    });
  });

  test("results are identical on 1 and 2 workers", async () => {
    const on = (workers) => simulate(large, [largePlan], { replications: 1500, workers, delay: false });
    expect(await on(2)).toEqual(await on(1));
  });
});

describe("on random deployments", () => {
  const policies = fc.constantFrom("hold", "flow");
  const forAny = (lasting, check) =>
    fc.assert(
      fc.property(
        deployments.chain((scenario) =>
          fc.tuple(fc.constant(scenario), eventsFor(scenario, lasting), policies),
        ),
        ([scenario, events, policy]) => check(scenario, firstComeFirstServed(scenario), events, policy),
      ),
      { seed: 13, numRuns: 200 },
    );

  test("a replay without variability equals its plan", () => {
    forAny(false, (scenario, plan) => {
      const { violations, voyages, objective, meanArrivalDay, meanDaysLate, onTimeShare, ...check } =
        checkPlan(scenario, plan);
      const replay = replayVoyages(scenario, plan);
      expect(violations).toEqual([]);
      expect(replay.voyages).toEqual(voyages);
      expect([...replay.outcome.lots.closureDay]).toEqual(check.lots.map(({ closureDay }) => closureDay));
      expect(replay.outcome).toMatchObject({
        objective: near(objective),
        meanArrivalDay: near(meanArrivalDay),
        meanDaysLate: near(meanDaysLate),
        onTimeShare: near(onTimeShare),
        homeWaiting: 0,
        theaterWaiting: 0,
      });
    });
  });

  test("while a ship and the ports remain, all cargo arrives, on sailings that break no rule", () => {
    forAny(false, (scenario, plan, events, policy) => {
      const { voyages, outcome } = replayVoyages(scenario, plan, { whatIf: { events }, policy });
      expect(outcome.undelivered).toBe(0);
      const check = checkPlan(scenario, { sailings: voyages.map(sailingOf) }, { events });
      // A ship that changed course had other legs than a plan can state.
      const stated = check.violations.filter(({ rule }) => rule !== "ship-busy" && rule !== "not-available");
      expect(stated).toEqual([]);
    });
  });

  test("no cargo is lost whatever happens, and an engine carries nothing over", () => {
    forAny(true, (scenario, plan, events, policy) => {
      const risks = events.map((event) => ({ ...event, probability: 0.7 }));
      const settings = { whatIf: { variability: ILLUSTRATIVE_WHAT_IF.variability, events: risks }, policy };
      const used = new Engine(scenario, plan, settings);
      used.run(replicationSeed("other", 1));
      const [again, fresh] = [used.run(), new Engine(scenario, plan, settings).run()];
      expect(again.deliveries.total() + again.undelivered).toBeCloseTo(used.instance.requirement, 6);
      for (const key of ["objective", "undelivered", "homeWaiting"]) expect(again[key]).toBe(fresh[key]);
      expect(again.lots.closureDay).toEqual(fresh.lots.closureDay);
    });
  });
});
