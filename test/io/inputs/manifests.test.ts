import { describe, expect, test } from "vitest";
import { parseScenario } from "../../../src/io/inputs/scenario.js";
import { planCsv } from "../../../src/io/outputs/csv.js";
import { DEPLOYMENT } from "../../support/deployment-files.js";
import { readPlan, SCENARIO } from "../../support/files.js";

const scenario = parseScenario(DEPLOYMENT);
const HEADER = "ship,berthDay,loadDays,cargo,lot,from,to,arrivalDay\n";
const SAILING = {
  ship: "Alder",
  berthDay: 4,
  loadDays: 2,
  cargo: 60512.645,
  from: "Ash",
  to: "Yew Bay",
  arrivalDay: 12,
  manifest: [
    { lot: "007", cargo: 60000.3 },
    { lot: "Stores", cargo: 512.345 },
  ],
};

describe("a deployment's plan", () => {
  const third = { cargo: 1e5 / 3, manifest: [{ lot: "007", cargo: 1e5 / 3 }] };
  const sailings = [SAILING, { ...SAILING, ship: "Birch", ...third }];

  test.each([scenario, undefined])("comes back exactly from CSV and JSON (%#)", async (known) => {
    expect(await readPlan(planCsv(sailings), "p.csv", known)).toEqual({ value: sailings, warnings: [] });
    expect((await readPlan({ sailings }, "p.json", known)).value).toEqual(sailings);
  });

  test("may be edited: blank ports, other spellings, and a lot in two rows", async () => {
    const rows = "alder,4,2,60000,7,,,\nAlder,4,2,512.3450,stores,ASH,,12\nAlder,4,2,0.3,007,,,\n";
    expect((await readPlan(HEADER + rows, "p.csv", scenario)).value).toEqual([SAILING]);
  });

  test("needs no ports, arrival day or total where they follow from the manifest", async () => {
    const { ship, berthDay, loadDays, manifest } = SAILING;
    const { value } = await readPlan([{ ship, berthDay, loadDays, manifest }], "p.json", scenario);
    expect(value).toEqual([{ ...SAILING, arrivalDay: undefined }]);
  });

  test.each([
    ["Alder,4,2,900,007,,,\nAlder,4,1,900,Stores,,,", "row 3, column C: loadDays is 1, but row 2 has 2."],
    [
      "Alder,4,2,900,007,,Yew Bay,\nAlder,4,2,900,Stores,,St. Elm,",
      'to is "St. Elm", but row 2 has "Yew Bay".',
    ],
    ["Alder,4,2,900,007,,,12\nAlder,4,2,900,Stores,,,13", "arrivalDay is 13, but row 2 has 12."],
    ["Alder,4,2,900,Stores,,,", 'to is blank, but the sailing\'s cargo may use "Yew Bay" or "St. Elm".'],
    ["Alder,4,2,900,,Ash,Yew Bay,", "row 2, column E: lot is blank."],
  ])("is refused for %j", async (rows, problem) => {
    const { problems } = await readPlan(HEADER + rows, "p.csv", scenario);
    expect(problems).toEqual([expect.stringContaining(problem)]);
  });

  test.each([
    [{ cargo: 70000 }, "is 70,000 sq ft, but the manifest adds up to 60,513 sq ft."],
    [{ manifest: undefined }, 'sailings[0].manifest (ship "Alder") is missing.'],
  ])("as JSON is refused for fault %#", async (fields, problem) => {
    const { problems } = await readPlan([{ ...SAILING, ...fields }], "p.json", scenario);
    expect(problems).toEqual([expect.stringContaining(problem)]);
  });
});

test("the plan of a scenario with a requirement has its four fields alone", async () => {
  const { value } = await readPlan([SAILING], "p.json", parseScenario(SCENARIO));
  expect(Object.keys(value[0])).toEqual(["ship", "berthDay", "loadDays", "cargo"]);
});
