import { describe, expect, test } from "vitest";
import { parseScenario } from "../../../src/io/inputs/scenario.js";
import { DEPLOYMENT, readDeployment } from "../../support/deployment-files.js";
import { ALDER, SCENARIO } from "../../support/files.js";

const [BRIGADE, STORES] = DEPLOYMENT.cargo;
const withLot = (fields) => ({ cargo: [{ ...BRIGADE, ...fields }, STORES] });

const MODEL = {
  ...DEPLOYMENT,
  ports: [
    { name: "Ash", berths: [{ fromDay: 1, count: 2 }] },
    { name: "Yew Bay", berths: [{ fromDay: 1, count: 1 }], maxDraft: 30 },
    { name: "St. Elm" },
  ],
  cargo: [
    { ...BRIGADE, from: ["Ash"], to: ["Yew Bay"], importance: 1 },
    { ...STORES, from: ["Ash"], readyDay: 1 },
  ],
};

describe("a deployment", () => {
  test("has every shorthand spelled out, and saved as JSON parses to itself", async () => {
    expect(await readDeployment()).toStrictEqual({ value: MODEL, warnings: [] });
    expect(parseScenario(JSON.parse(JSON.stringify(MODEL)))).toStrictEqual(MODEL);
  });

  test("reads the same with C-days, dates and ports in any case", async () => {
    const cargo = [
      { ...BRIGADE, from: "ASH", readyDay: "C004", dueDay: "21 MAR 27" },
      { ...STORES, to: "yew bay; St Elm", readyDay: "C-2" },
    ];
    expect((await readDeployment({ fields: { startDate: "1 March 2027", cargo } })).value).toEqual(MODEL);
  });

  test.each([
    [
      withLot({ to: "Yew Bai" }),
      'cargo[0].to (lot "007") names "Yew Bai", an unknown port. Did you mean "Yew Bay"?',
    ],
    [withLot({ to: "Yew Bay, St. Elm" }), "Put a semicolon between ports."],
    [withLot({ dueDay: 3 }), 'cargo[0].dueDay (lot "007") is day 3, before the lot is ready on day 4.'],
    [withLot({ id: "Stores" }), 'is a duplicate: "Stores" is also in cargo[0].'],
    [withLot({ priority: 1 }), "Write importance instead"],
    [{ ...withLot({ dueDay: "2027-03-21" }), startDate: null }, "add startDate"],
    [{ startDate: "03/04/2027" }, "could be 3 April or 4 March"],
    [{ ports: [...DEPLOYMENT.ports, { name: "Ash" }] }, 'ports[3].name (port "Ash") is a duplicate'],
    [{ routes: [...DEPLOYMENT.routes, DEPLOYMENT.routes[0]] }, '"Ash to Yew Bay" is also in routes[0]'],
    [{ routes: undefined }, "routes is missing."],
    [{ ships: [{ ...DEPLOYMENT.ships[0], emptyDraft: 33 }] }, "deeper than the draft of 32 ft"],
    [{ ships: [{ ...DEPLOYMENT.ships[0], emptyDraft: 30 }] }, 'is "007", which no ship can carry'],
    [{ ships: [ALDER] }, 'cannot have "transitDays". In a deployment, days at sea come from the routes'],
    [{ berths: 2 }, 'cannot have "berths". In a deployment, each port has its own'],
    [{ requirement: 1e6 }, 'cannot have "requirement". In a deployment, cargo takes its place'],
    [{ ports: Array(101).fill({ name: "P" }) }, "ports has 101 entries, more than the limit of 100."],
    [{ cargo: Array(50_001).fill(0) }, "more than the limit of 50,000."],
  ])("is refused for fault %#", async (fields, problem) => {
    expect((await readDeployment({ fields })).problems).toEqual([expect.stringContaining(problem)]);
  });

  test("names each pair of ports that lacks a route: for a lot, from a start port, and back for more", async () => {
    const fields = {
      ports: [...DEPLOYMENT.ports, { name: "Oak" }, { name: "Fir" }],
      cargo: [BRIGADE, { ...STORES, from: "Oak", to: "Fir" }],
    };
    const { problems } = await readDeployment({ fields });
    expect(problems.map((text) => /: (\S+).* between (.*), which/.exec(text).slice(1))).toEqual([
      ["cargo[1].to", '"Oak" and "Fir"'],
      ["ships[1].startPort", '"St. Elm" and "Oak"'],
      ["a", '"Yew Bay" and "Oak"'],
      ["a", '"Fir" and "Ash"'],
    ]);
  });

  test.each([
    // Alder berths on day 4, when the lot is ready, loads for 1 day and sails for 5.
    [DEPLOYMENT.ships, 10],
    // Birch first sails 10 days from St. Elm, so it berths on day 11.
    [DEPLOYMENT.ships.slice(1), 17],
  ])("warns of a lot that is due before the fastest ship can bring it (%#)", async (ships, day) => {
    const warnings = async (dueDay) =>
      (await readDeployment({ fields: { ships, ...withLot({ dueDay }) } })).warnings.join();
    expect(await warnings(day)).not.toContain("on time");
    expect(await warnings(day - 1)).toContain(
      `"007" (cargo[0]: due on day ${day - 1}, day ${day} at the earliest)`,
    );
  });

  test("warns of a thousand such lots in one sentence", async () => {
    const cargo = Array.from({ length: 1000 }, (_, id) => ({ ...BRIGADE, id, dueDay: 5 }));
    const { warnings } = await readDeployment({ fields: { cargo } });
    expect(warnings).toEqual([expect.stringMatching(/1,000 lots cannot be on time.* and 988 more\.$/)]);
  });
});

describe("a scenario with a requirement", () => {
  test("takes a start date, a due day and dates wherever it takes a day", () => {
    const dated = parseScenario({
      ...SCENARIO,
      startDate: "2027-03-01",
      dueDay: "31MAR27",
      lateWeight: 0,
      lastBerthDay: "C+90",
      berths: [{ fromDay: "2027-03-01", count: 1 }],
      milestones: [{ cargo: 5e5, day: "April 1, 2027" }],
      ships: [{ ...ALDER, availableDay: "2027-03-08" }],
    });
    expect(dated).toMatchObject({
      dueDay: 30,
      lateWeight: 0,
      lastBerthDay: 90,
      berths: [{ fromDay: 1 }],
      milestones: [{ day: 31 }],
      ships: [ALDER],
    });
    expect(parseScenario(dated)).toEqual(dated);
  });

  test.each([{ ports: [] }, { ships: [{ ...ALDER, draft: 30 }] }])(
    "cannot have a deployment's keys",
    (fields) => {
      expect(() => parseScenario({ ...SCENARIO, ...fields })).toThrow("That belongs to a deployment");
    },
  );
});

describe("--set", () => {
  const berths = (count) => [{ fromDay: 1, count }];
  const [toYew, toAsh] = MODEL.routes;
  const [alder, birch] = MODEL.ships;
  const [brigade, stores] = MODEL.cargo;

  test.each([
    ["ports.st. elm.berths=3", { ports: MODEL.ports.with(2, { name: "St. Elm", berths: berths(3) }) }],
    ["ports.*.berths=4", { ports: MODEL.ports.map((port) => ({ ...port, berths: berths(4) })) }],
    ["ports.Ash.berths=null", { ports: MODEL.ports.with(0, { name: "Ash" }) }],
    ["routes.Ash.St. Elm.distance=5000", { routes: [toYew, { ...toAsh, distance: 5000 }] }],
    ["routes.Yew Bay-*.distance*=1.5", { routes: [{ ...toYew, distance: 3600 }, toAsh] }],
    [
      "routes.Yew Bay.St. Elm={distance: 900}",
      { routes: [toYew, toAsh, { from: "Yew Bay", to: "St. Elm", distance: 900 }] },
    ],
    ["cargo.7.dueDay=2027-03-31", { cargo: [{ ...brigade, dueDay: 30 }, stores] }],
    ["cargo.1 Bde.to=St. Elm; Yew Bay", { cargo: [{ ...brigade, to: ["St. Elm", "Yew Bay"] }, stores] }],
    ["cargo.*.dueDay-=6", { cargo: [{ ...brigade, dueDay: 14 }, stores] }],
    ["cargo.Stores=null", { cargo: [brigade] }],
    ["ships.*.availableDay-=1", { ships: [{ ...alder, availableDay: 2 }, birch] }],
    [
      "ships.Cedar={type: roro, capacity: 90K, speed: 18, availableDay: C+9}",
      { ships: [alder, birch, { id: "Cedar", type: "RO/RO", capacity: 90000, speed: 18, availableDay: 9 }] },
    ],
  ])("%s changes that alone", async (flag, change) => {
    expect((await readDeployment({ set: [flag] })).value).toEqual({ ...MODEL, ...change });
  });

  test.each([
    ["ports.Asch.berths=1", 'no port "Asch" to change. Did you mean "Ash"?'],
    ["ports.Ash.berth=1", 'a port has no "berth". Did you mean "berths"?'],
    ["ports.St. Elm.berths+=1", "ports.St. Elm.berths is blank, so += cannot change it."],
    ["routes.Yew Bay.St. Elm.distance=1", "there is no route"],
    ["cargo.007.readyDay=21", "is day 20, before the lot is ready on day 21."],
    ["ships.Alder.transitDays=3", "days at sea come from the routes"],
    ["berths=3", "ports.NAME.berths"],
  ])("%s is refused", async (flag, problem) => {
    expect((await readDeployment({ set: [flag] })).problems).toEqual([expect.stringContaining(problem)]);
  });
});
