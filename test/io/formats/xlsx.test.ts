import { readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { fixture } from "../../support/cli.js";
import { ALDER, BIRCH, readFleet } from "../../support/files.js";
import { rowXml, xlsx } from "../../support/xlsx.js";

// The fixture's first sheet is prose. Its fleet has a title, formulas, merged cells, dates and a total.
const SAVED = readFileSync(fixture("files/saved-by-calc.xlsx"));
const SOURCE_NOTE = 'f.xlsx#Surge fleet: row 11 was left out as a note: "Source: made up".';
const sheetOf = (ship) => rowXml(Object.keys(ALDER)) + rowXml(Object.values(ship));

test("the first sheet that fits is read, and a warning names the others", async () => {
  const { value, warnings } = await readFleet(SAVED, "f.xlsx");
  expect(value).toHaveLength(5);
  expect(warnings).toEqual([
    expect.stringContaining('the sheet "Surge fleet", not from "Doubts" or "Faults"'),
    SOURCE_NOTE,
  ]);
});

test("a sheet is named in any case, and a wrong name gets the nearest", async () => {
  expect(await readFleet(SAVED, "f.xlsx#surge FLEET")).toMatchObject({
    value: { length: 5 },
    warnings: [SOURCE_NOTE],
  });
  expect((await readFleet(SAVED, "f.xlsx#Doubt")).problems).toEqual([
    'f.xlsx: has no sheet "Doubt". Did you mean "Doubts"?',
  ]);
});

test("a hidden sheet gives way to one that shows", async () => {
  const { value } = await readFleet(xlsx({ ".Old": sheetOf(ALDER), New: sheetOf(BIRCH) }), "f.xlsx");
  expect(value).toEqual([BIRCH]);
});

test("a unit in a cell's format counts, and hidden or struck rows get a warning", async () => {
  const { value, warnings } = await readFleet(SAVED, "f.xlsx#Doubts");
  // 13,935 m² at 10.76391 sq ft each.
  expect(value.map(({ capacity }) => Math.round(capacity))).toEqual([149995, 150000, 150000]);
  expect(warnings).toEqual([
    "f.xlsx#Doubts: hidden or filtered rows were read too: 4.",
    "f.xlsx#Doubts: rows that are struck through were read too: 3.",
  ]);
});

test("an error or a date is never taken for a number", async () => {
  expect((await readFleet(SAVED, "f.xlsx#Faults")).problems).toEqual([
    "f.xlsx#Faults, row 2, column C: Capacity is the spreadsheet error #DIV/0!.",
    expect.stringMatching(/row 3, column D: Available day is the date .* add startDate/),
  ]);
});

test("a formula that was never calculated is refused", async () => {
  const { problems } = await readFleet(readFileSync(fixture("files/uncalculated.xlsx")), "f.xlsx");
  expect(problems[0]).toMatch(/row 4, column D: .* is a formula without a saved value/);
});

test("text in several fonts is joined, without its phonetic guide, and a formula's noise is rounded", async () => {
  const strings = "<sst><si><r><t>Al</t></r><r><t>der &amp; Co</t></r><rPh><t>x</t></rPh></si></sst>";
  const ship = { ...ALDER, id: '<c t="s"><v>0</v></c>', transitDays: 8.000000000000002 };
  const { value } = await readFleet(
    xlsx({ Fleet: sheetOf(ship) }, { "xl/sharedStrings.xml": strings }),
    "f.xlsx",
  );
  expect(value).toEqual([{ ...ALDER, id: "Alder & Co" }]);
});

test("the content tells a workbook from text, whatever the file is called", async () => {
  expect((await readFleet(xlsx({ Fleet: sheetOf(ALDER) }), "f.csv")).value).toEqual([ALDER]);
  expect((await readFleet(`${Object.keys(ALDER)}\n${Object.values(ALDER)}`, "f.xlsx")).value).toEqual([
    ALDER,
  ]);
});

test("a workbook that was cut short is called damaged", async () => {
  expect((await readFleet(SAVED.subarray(0, 3000), "f.xlsx")).problems[0]).toMatch(/is a damaged workbook/);
});

test("a workbook whose parts are stored unpacked is read", async () => {
  const stored = zipSync(unzipSync(xlsx({ Fleet: sheetOf(ALDER) })), { level: 0 });
  expect((await readFleet(stored, "f.xlsx")).value).toEqual([ALDER]);
});

test("a part that unpacks to more than it declares is called damaged", async () => {
  const bytes = Buffer.from(xlsx({ Fleet: sheetOf(ALDER) + " ".repeat(1e5) }));
  // The sheet is the last entry of the ZIP's directory, where its unpacked size is 24 bytes in.
  bytes.writeUInt32LE(1000, bytes.lastIndexOf("PK\x01\x02") + 24);
  expect((await readFleet(bytes, "f.xlsx")).problems[0]).toMatch(/is a damaged workbook/);
});
