import { describe, expect, test } from "vitest";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { fixture } from "../../support/cli.js";
import { readDeployment } from "../../support/deployment-files.js";
import { rowXml, xlsx } from "../../support/xlsx.js";

const TABLES = {
  cargo: `ULN,Unit name,POE,POD,Sq Ft,ALD,LAD,Importance
007,1 Bde,Ash,Yew Bay,90000,C004,21 MAR 27,
Stores,,Ash,Yew Bay; St. Elm,50000,,,2`,
  ships: `Ship,Type,Capacity,Speed,Available,Start port,Draft,Empty draft
Alder,RO/RO,150000,20,3,,32,24
Birch,RO/RO,140000,20,1,St. Elm,,`,
  routes: "From,To,Distance\nAsh,Yew Bay,2400\nSt. Elm,Ash,4800",
  ports: "Port,Berths,Max draft\nAsh,2,\nYew Bay,1,30\nSt. Elm,,",
};

const withTable = (part, text) => readDeployment({ fields: { [part]: "t.csv" }, files: { "t.csv": text } });

describe("a deployment's tables", () => {
  test.each(Object.keys(TABLES))("give the same %s as a list", async (part) => {
    expect(await withTable(part, TABLES[part])).toEqual(await readDeployment());
  });

  test("may be the sheets of one workbook, under any names", async () => {
    const sheetOf = (text) =>
      text
        .split("\n")
        .map((line) => rowXml(line.split(",")))
        .join("");
    const book = xlsx(Object.fromEntries(Object.values(TABLES).map((text, at) => [`S${at}`, sheetOf(text)])));
    const lists = Object.fromEntries(Object.keys(TABLES).map((part) => [part, undefined]));
    const fields = { ...lists, workbook: "b.xlsx" };
    expect(await readDeployment({ fields, files: { "b.xlsx": book } })).toEqual(await readDeployment());
  });

  test("may give the routes as half a square, in kilometres and with remarks", async () => {
    const { value } = await withTable("routes", "km,Yew Bay,St. Elm,Remarks\nAsh,1852,3704,checked");
    expect(value.routes).toEqual([
      { from: "Ash", to: "Yew Bay", distance: 1000 },
      { from: "Ash", to: "St. Elm", distance: 2000 },
    ]);
  });

  test("take RLD and RDD only where ALD or LAD is missing, and never a priority", async () => {
    const { value, warnings } = await withTable(
      "cargo",
      "RLN,POE,POD,Sq Ft,RLD,ALD,LAD,RDD,Priority\nA,Ash,Yew Bay,900,2,5,,40,1\nB,Ash,Yew Bay,900,3,,30,35,2",
    );
    expect(value.cargo).toMatchObject([
      { readyDay: 5, dueDay: 40 },
      { readyDay: 3, dueDay: 30 },
    ]);
    expect(value.cargo.map(({ importance = 1 }) => importance)).toEqual([1, 1]);
    expect(warnings).toEqual([
      expect.stringContaining('"Priority" was not used'),
      expect.stringContaining('dueDay was taken from the column "RDD" in row 2'),
      expect.stringContaining('readyDay was taken from the column "RLD" in row 3'),
    ]);
  });

  test.each([
    ["A,Ash,Yew,900,1,30", /row 2, column C: POD .*"Yew".*"Yew Bay"/],
    ["A,Yew Bay,St. Elm,900,1,30", /row 2, column C: POD needs a route between "Yew Bay" and "St. Elm"/],
    ["A,Ash,Yew Bay,900,31,30", /row 2, column F: LAD .*before/],
  ])("name the row of the fault in %s", async (row, problem) => {
    const { problems } = await withTable("cargo", `ULN,POE,POD,Sq Ft,ALD,LAD\n${row}`);
    expect(problems[0]).toMatch(problem);
  });

  test.each([
    ["cargo", "ULN,POE,POD,Sq Ft,LAD\nA,Ash,Yew Bay,90000,TBD", /"LAD" has no number in row 2.* never late/],
    ["cargo", "ULN,POE,POD,Sq Ft,Need by\nA,Ash,Yew Bay,90000,30", /"Need by" was not used. If it is dueDay/],
    ["cargo", "ULN,POE,POD,Sq Ft,Cancelled\nA,Ash,Yew Bay,90000,Y", /"Cancelled" was not used/],
    ["cargo", "ULN,POE,POD,Alt POD,Sq Ft\nA,Ash,Yew Bay,St. Elm,90000", /not from "Alt POD"/],
    ["ports", "Port,Berths\nAsh,none\nYew Bay,1\nSt. Elm,-", /no number in row 2, .*"none".* no limit/],
    ["ports", "Port,State,Status\nAsh,TX,Open\nYew Bay,GA,Closed\nSt. Elm,SC,Open", /"Status" .* See row 3/],
    ["routes", "From,To,Round trip (nm)\nAsh,Yew Bay,4800\nAsh,St. Elm,9600", /distance is half of it/],
  ])("of %s get a warning for %j", async (part, text, warning) => {
    expect((await withTable(part, text)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test("are refused where a column of units says that the amounts are tons", async () => {
    const { problems } = await withTable("cargo", "ULN,POE,POD,Amount,Unit\nA,Ash,Yew Bay,90000,tons");
    expect(problems).toEqual([expect.stringContaining('the table says "tons"')]);
  });

  test("are refused with more than 50,000 lots", async () => {
    const rows = Array.from({ length: 56_000 }, (_, index) => `L${index},Ash,Yew Bay,100`);
    const { problems } = await withTable("cargo", ["ULN,POE,POD,Sq Ft", ...rows].join("\n"));
    expect(problems).toEqual([expect.stringContaining("50,000 lots")]);
  });

  test("of a planner, with square routes and 654 rows, state the same problem as large-2", async () => {
    const [tables, lists] = await Promise.all(
      ["tables/scenario.yaml", "large-2.json"].map((name) => loadScenario(fixture(`deployments/${name}`))),
    );
    const amountsOf = ({ cargo }) => {
      const amounts = {};
      for (const { from, to, readyDay, dueDay, importance = 1, amount } of cargo) {
        const key = JSON.stringify([from, to, readyDay, dueDay, importance]);
        amounts[key] = (amounts[key] ?? 0) + amount;
      }
      return amounts;
    };
    expect(tables.cargo).toHaveLength(654);
    expect(amountsOf(tables)).toEqual(amountsOf(lists));
    expect({ ...tables, name: "", cargo: [] }).toEqual({ ...lists, name: "", cargo: [] });
  });
});
