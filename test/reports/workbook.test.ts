import { strFromU8, unzipSync } from "fflate";
import { expect, test, vi } from "vitest";
import { parseScenario } from "../../src/io/inputs/scenario.js";
import { workbookGrids } from "../../src/io/formats/xlsx/xlsx.js";
import { runWorkbook } from "../../reports/workbook/workbook.js";
import { run } from "../../src/workflows/run.js";
import { readPlan } from "../support/files.js";

const ship = (id) => ({ id, type: "T", capacity: 100001, availableDay: 1, transitDays: 2 });

// One berth. Light: 60,000.6 sq ft berths on day 1 and arrives on day 4, and the other 39,999.4 a day later: T = 4.40.
// Full: 65,000.65 arrives on day 5, and the other 34,999.35 on day 7: T = 5.70.
const SCENARIO = { requirement: 100000, berths: 1, loadCurves: { T: [0.6, 0.65] } };
const solved = (fields = {}) =>
  run(parseScenario({ ...SCENARIO, ships: ["=1+1", "007 _x0041_ <b>\u0001"].map(ship), ...fields }), {
    replications: 10,
    workers: 1,
    whatIf: { variability: { sailTime: { distribution: "fixed", value: 2 } } },
  });
const results = { ...(await solved()), marking: "DRAFT" };

async function sheetsOf(content) {
  const grids = await workbookGrids(Buffer.from(content), "w.xlsx");
  const entries = grids.map(async ({ sheet, rows }) => [sheet, (await rows(1000)).map(({ cells }) => cells)]);
  return Object.fromEntries(await Promise.all(entries));
}

const figures = (rows, label) => rows.find(([first]) => first === label).slice(1);
const near = (...values) => values.map((value) => expect.closeTo(value, 3));

test("the workbook has the summary, both plans, the delivery curves and the risks, each under the marking", async () => {
  const sheets = await sheetsOf(await runWorkbook(results));
  expect(Object.keys(sheets)).toEqual([
    "Summary",
    "Light plan",
    "Full plan",
    "Deliveries",
    "Closure",
    "Risk ranking",
  ]);
  for (const rows of Object.values(sheets)) expect(rows[0]).toEqual(["DRAFT"]);
  expect(figures(sheets.Summary, "Mean arrival day (T)")).toEqual(near(4.4, 5.7, 5.7));
  expect(figures(sheets.Summary, "Days sooner on average")).toEqual(near(1.3));
  // Every voyage takes 2 days longer.
  expect(figures(sheets.Summary, "Their mean arrival day")).toEqual(near(6.4, 7.7, 7.7));
  expect(sheets["Risk ranking"].slice(2, 4).map((row) => row[3])).toEqual(near(2, 2));
  const column = (title) => sheets.Deliveries.slice(2).map((row) => row[sheets.Deliveries[1].indexOf(title)]);
  expect(column("Light loads, as planned (sq ft)")).toEqual(near(0, 0, 0, 60000.6, 1e5, 1e5, 1e5, 1e5, 1e5));
  expect(column("Full loads, P50 under stress (sq ft)")).toEqual(
    near(0, 0, 0, 0, 0, 0, 65000.65, 65000.65, 1e5),
  );
});

test.each(["light", "full"])(
  "the %s plan reads back exactly, whatever its ships are called",
  async (strategy) => {
    const read = await readPlan(await runWorkbook(results), `w.xlsx#${strategy} plan`);
    expect(read).toEqual({ value: results[strategy].solution.sailings, warnings: [] });
  },
);

test("no cell is a formula, and cargo shows its decimals, which saving as CSV would otherwise drop", async () => {
  const xml = Object.values(unzipSync(await runWorkbook(results)))
    .map((part) => strFromU8(part))
    .join("");
  expect(xml).not.toMatch(/<f[ >]/);
  expect(xml).toContain('formatCode="#,##0.0"');
});

test("the same results give the same bytes at another time", async () => {
  const now = await runWorkbook(results);
  vi.setSystemTime(new Date(2031, 5, 1));
  const later = await runWorkbook(results).finally(() => vi.useRealTimers());
  expect(later).toEqual(now);
});

test("a strategy without a plan says why, and has no figures", async () => {
  // By day 2, only light loads can berth both ships.
  const partial = await solved({ lastBerthDay: 2 });
  const sheets = await sheetsOf(await runWorkbook(partial));
  expect(figures(sheets.Summary, "Mean arrival day (T)")).toEqual([...near(4.4), "no plan", "no plan"]);
  expect(sheets["Full plan"]).toEqual([[partial.full.shortfall.message]]);
});
