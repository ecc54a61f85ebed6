import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { scratch, sealiftInProcess } from "../../support/cli.js";
import { readFleet, SCENARIO } from "../../support/files.js";
import { rowXml, xlsx } from "../../support/xlsx.js";

const FLEET = `Surge fleet
Ship,Flag,Type,Capacity,Available day,Transit (hours)
Alder,US,FSS,200000,C+3,72
Birch,US,FSS,100000,5,100
Total,,,300000,,
Source: <b>made up</b>
`;
const files = { "s.json": { ...SCENARIO, ships: "fleet.csv" }, "fleet.csv": FLEET };

test("a reading names each field's column and unit, and all that was not used", async () => {
  const folder = scratch(files);
  const readings = [];
  await loadScenario(join(folder, "s.json"), { onTable: (reading) => readings.push(reading) });
  expect(readings).toEqual([
    {
      noun: "ships",
      file: join(folder, "fleet.csv"),
      rowCount: 2,
      headerRow: 2,
      columns: [
        { field: "id", column: "A", header: "Ship" },
        { field: "type", column: "C", header: "Type" },
        {
          field: "capacity",
          column: "D",
          header: "Capacity",
          unit: "square feet",
          range: { min: 1e5, max: 2e5 },
        },
        {
          field: "availableDay",
          column: "E",
          header: "Available day",
          unit: "C-days and days",
          range: { min: 3, max: 5 },
        },
        // 100 hours are 4.17 days, rounded up.
        {
          field: "transitDays",
          column: "F",
          header: "Transit (hours)",
          unit: "hours",
          convertedTo: "days",
          range: { min: 3, max: 5 },
        },
      ],
      unusedColumns: [{ column: "B", header: "Flag" }],
      unusedRows: [
        { firstRow: 5, lastRow: 5, reason: "a total that adds up", text: "Total" },
        { firstRow: 6, lastRow: 6, reason: "a note", text: "Source: <b>made up</b>" },
      ],
    },
  ]);
});

test("check with no plan prints the reading, and with a plan puts it in the results and the page", async () => {
  const folder = scratch({ ...files, "plan.csv": "ship,berthDay,loadDays,cargo\nAlder,3,1,1000\n" });
  const alone = await sealiftInProcess(["check", "s.json"], folder);
  expect(alone.status).toBe(0);
  expect(alone.stdout).toMatch(/transitDays +F +Transit \(hours\) +hours, converted to days +3 to 5/);
  expect(alone.stdout).toContain('Columns not used: B ("Flag")');

  const { stderr, json } = await sealiftInProcess(
    ["check", "s.json", "plan.csv", "--out", "out", "--json"],
    folder,
  );
  expect(stderr).toContain("Read ships from fleet.csv: 2 rows.");
  expect(json().tables.map(({ file }) => file)).toEqual(["fleet.csv", "plan.csv"]);
  const page = readFileSync(join(folder, "out/report.html"), "utf8");
  expect(page).toContain("hours, converted to days");
  expect(page).not.toContain("<b>made up");
});

describe("a column of dates", () => {
  const HEADER = ["Ship", "Type", "Capacity", "Available", "Transit"];
  const startDate = "2027-03-01";
  const daysOf = ({ value, problems }) => problems ?? value.map(({ availableDay }) => availableDay);
  const read = async (dates, fields = { startDate }) => {
    const rows = dates.map((date, index) => `S${index},FSS,200000,"${date}",5`);
    return daysOf(await readFleet([HEADER, ...rows].join("\n"), "f.csv", fields));
  };

  test.each([
    [
      ["2027-03-04", "05 MAR 27", "06MAR27", "March 7, 2027", "C-2", "1 Mar 2027"],
      [3, 4, 5, 6, 1, 1],
    ],
    [
      ["03/04/2027", "13/04/2027"],
      [33, 43],
    ],
    [
      ["03/04/2027", "03/14/2027"],
      [3, 13],
    ],
  ])("%j is the days %j", async (dates, days) => {
    expect(await read(dates)).toEqual(days);
  });

  test("is refused where nothing settles the order of day and month, or there is no start date", async () => {
    expect(await read(["03/04/2027"])).toEqual([expect.stringMatching(/row 2, column D: .*03\/04\/2027/)]);
    expect(await read(["2027-03-04"], {})).toEqual([expect.stringContaining("add startDate")]);
  });

  // 4 March 2027 is 46,450 days after 30 December 1899, and 1,462 fewer after 1 January 1904.
  test.each([
    [46450, false],
    [44988, true],
  ])("takes Excel's date %d, with the 1904 system %s", async (serial, date1904) => {
    const rows = rowXml(HEADER) + rowXml(["A", "FSS", 200000, `<c s="1"><v>${serial}</v></c>`, 5]);
    const book = xlsx({ Fleet: rows }, {}, { date1904, numberFormats: [0, 14] });
    expect(daysOf(await readFleet(book, "f.xlsx", { startDate }))).toEqual([3]);
  });
});
