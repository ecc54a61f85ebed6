import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { planCsv, toCsv } from "../../../src/io/outputs/csv.js";
import { loadPlan } from "../../../src/io/inputs/plan.js";
import { fixture } from "../../support/cli.js";
import { readPlan } from "../../support/files.js";

const SAILINGS = [
  { ship: "7", berthDay: 7, loadDays: 1, cargo: 87750 },
  { ship: "Birch", berthDay: 8, loadDays: 2, cargo: 92197.95 },
];
const AS_JSON = JSON.stringify({ status: "optimal", sailings: [{ ...SAILINGS[0], ship: 7 }, SAILINGS[1]] });

test.each([
  ["plan.csv", "ship,berthDay,loadDays,cargo,remark\n7,7,1,87750,first\nBirch,8,2,92197.95,\n"],
  [
    "plan.csv",
    "Cargo (sq ft);Days loading;Day;Vessel\n87.750;1;Day 7;7\n92.197,95;2;8;Birch\n179.947,95;3;;Total\n",
  ],
  [
    "plan.csv",
    "Ship,Berth day,Load days,Cargo\n7,7,1,87750\n7 Total,,,87750\nBirch,8,2,92197.95\nBirch Total,,,92198\n",
  ],
  ["plan.csv", "Sailing,Ship,Start,Days,Cargo\n1,7,7,1,87750\n2,Birch,8,2,92197.95\n"],
  ["plan.json", AS_JSON],
  ["plan.json", JSON.stringify(SAILINGS)],
  ["redirected.txt", iconv.encode(AS_JSON, "utf-16le", { addBOM: true })],
])("form %# of a plan, in %s, gives its sailings", async (name, content) => {
  expect(await readPlan(content, name)).toEqual({ value: SAILINGS, warnings: [] });
});

test("a plan is named after its file", async () => {
  const plan = await loadPlan(fixture("replay/light.plan.csv"));
  expect(plan).toMatchObject({ name: "light", sailings: { length: 271 } });
});

test("a ship is found after Excel drops its zeros, unless two could be meant", async () => {
  const scenario = { ships: ["007", "Birch", "01", "001"].map((id) => ({ id })) };
  const table = "ship,berthDay,loadDays,cargo\n7,1,1,5000\nBIRCH,1,1,5000\n1,1,1,5000\n";
  expect((await readPlan(table, "plan.csv", scenario)).value.map(({ ship }) => ship)).toEqual([
    "007",
    "Birch",
    "1",
  ]);
});

test("days that break a rule are read, for the checker to name", async () => {
  const { value } = await readPlan("ship,berthDay,loadDays,cargo\nA,0,99,5000\n");
  expect(value).toEqual([{ ship: "A", berthDay: 0, loadDays: 99, cargo: 5000 }]);
});

test("every fault of a plan is reported, and a half-filled row is not taken for a total", async () => {
  expect(
    (await readPlan("ship,berthDay,loadDays,cargo\nA,7,1,5000\n,,1,5000\nB,7.5,1,0\n")).problems,
  ).toEqual([
    "plan.csv, row 3, column A: ship is blank.",
    "plan.csv, row 3, column B: berthDay is blank.",
    'plan.csv, row 4, column B: berthDay must be a whole number up to 3,650, not "7.5".',
    'plan.csv, row 4, column D: cargo must be a number of square feet above 0, not "0".',
  ]);
});

test("in CSV, text never becomes a formula, and a negative number stays a number", () => {
  expect(toCsv([["=1+1", "@A", "-x", -2, "a;b", null, true]])).toBe(`'=1+1,'@A,'-x,-2,"a;b",,true\n`);
});

test("a plan file reads in Excel: accents get a byte-order mark, and 512.345 cannot be 512,345", () => {
  expect(planCsv([{ ship: "Île", berthDay: 7, loadDays: 1, cargo: 512.345 }])).toBe(
    "\ufeffship,berthDay,loadDays,cargo\nÎle,7,1,512.3450\n",
  );
});
