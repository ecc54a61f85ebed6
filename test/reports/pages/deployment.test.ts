import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { runBottomLine } from "../../../reports/pages/run.js";
import { renderReport } from "../../../reports/render.js";
import { proof } from "../../../reports/text/timeliness.js";
import { runWorkbook } from "../../../reports/workbook/workbook.js";
import { runSummary } from "../../../src/cli/summaries/run.js";
import { run } from "../../../src/index.js";
import { workbookGrids } from "../../../src/io/formats/xlsx/xlsx.js";
import { loadPlan } from "../../../src/io/inputs/plan.js";
import { simulateResults } from "../../../src/workflows/simulate.js";
import { scratch } from "../../support/cli.js";
import { manyUnits, MARKUP, read, TWO_SHIPS, TWO_UNITS } from "../samples.js";

// Every leg takes 4 days in place of 2, so everything arrives 2 days later than planned.
const SETTINGS = {
  gap: 0,
  workers: 1,
  replications: 10,
  whatIf: { events: [{ type: "reroute", extraDays: 2 }] },
};
const results = await run(TWO_UNITS, SETTINGS);
const page = read(results);
const figureRows = ({ document }, name) =>
  JSON.parse(document.querySelector(`[data-name="${name}"] script`).textContent).rows.slice(1);

describe("a deployment's briefing", () => {
  test("leads with the units on time, and names the late ones", () => {
    expect(page.texts(".headline")).toEqual([
      "As planned, 1 of 2 units is on time in the light-load plan and none in the full-load plan.",
    ]);
    expect(page.verdict).toContain("none of the 2 units are on time in either plan");
    expect(page.texts(".finding").slice(0, 2)).toEqual([
      "Late as planned In the light-load plan: Bravo (1 day). In the full-load plan: Bravo (3 days) and Alpha (1 day).",
      "Late in the what-if In the light-load plan: Bravo (3 days) and Alpha (2 days). In the full-load plan: Bravo (5 days) and Alpha (3 days).",
    ]);
    expect(page.verdict).toContain("on day 5 (6 Mar 2027) in the light-load plan and on day 7 (8 Mar 2027)");
    expect(runSummary(results)).toMatch(/Units on time, of 2 +1 +0\n[^]*Bravo \(1 day\)/);
  });

  test("says how much of a unit is late, where only a part is", async () => {
    const cargo = TWO_UNITS.cargo.map((lot) => ({ ...lot, unit: "All" }));
    const { verdict } = read(await run({ ...TWO_UNITS, cargo }, { ...SETTINGS, replications: 0 }));
    expect(verdict).toContain(
      "In the light-load plan: All (50% of its cargo, by 1 day). In the full-load plan: All (3 days).",
    );
    expect(verdict).not.toContain("small remainder");
  });

  test("explains a sliver that is late, and rounds none of it away", async () => {
    // The first light load lands 60,000 sq ft on day 4, and the second the last 20 a day late.
    const cargo = [{ ...TWO_UNITS.cargo[2], amount: 60_020 }];
    const sliver = await run(
      { ...TWO_UNITS, cargo, loadCurves: { "RO/RO": [0.6] } },
      { ...SETTINGS, replications: 0 },
    );
    const { verdict, rows } = read({ ...sliver, explore: false });
    expect(verdict).toMatch(
      /Bravo \(<1% of its cargo, by 1 day\)\. The optimizer weighs late cargo, not late units/,
    );
    expect(
      rows("#comparison")
        .slice(2, 4)
        .map((row) => row[1]),
    ).toEqual([">99%", "<0.01"]);
    expect(strFromU8(unzipSync(await runWorkbook(sliver))["xl/styles.xml"])).toContain('formatCode="0.0000"');
  });

  test("says how many units its count leaves out for want of a due day", () => {
    const scenario = {
      ...TWO_UNITS,
      cargo: TWO_UNITS.cargo.with(2, { ...TWO_UNITS.cargo[2], dueDay: undefined }),
    };
    expect(runBottomLine({ ...results, scenario }).verdict[1]).toBe(
      "That leaves out 1 unit without a due day.",
    );
  });

  test("has a milestone that is missed as planned in its headline", () => {
    const scenario = { ...TWO_UNITS, milestones: [{ cargo: 120_000, day: 5 }] };
    expect(runBottomLine({ ...results, scenario, simulation: null }).verdict[0]).toMatch(
      /^As planned, 1 of 2 units .*\. The full-load plan misses the milestone .* by 2 days; the light-load plan meets it\.$/,
    );
  });

  test("compares the strategies by their objective", () => {
    // Light: (2 × 4 + 15) ÷ 3. Full: (2 × 15 + 37) ÷ 3.
    expect(results.comparison).toMatchObject({
      objectiveLead: expect.closeTo(44 / 3, 6),
      proved: true,
      moreUnitsOnTime: 1,
      daysSooner: expect.closeTo(1.5, 6),
    });
    expect(page.verdict).toMatch(/The bounds prove light loads better .* differ by 14\.67 days/);
  });

  test.each([
    [
      { objectiveLead: 2, proved: false, daysSoonerRange: { low: 0, high: 5 } },
      /only found, not proved\. .* 0\.00 to 5\.00 days/,
    ],
    [{ objectiveLead: 0, proved: false, daysSoonerRange: { low: 0, high: 5 } }, /no tie is proved/],
    [
      { objectiveLead: 0, proved: false, daysSoonerRange: { low: 0, high: 0 } },
      /prove that light and full loads tie/,
    ],
  ])("claims no more than the bounds give, case %#", (comparison, words) => {
    expect(proof(TWO_UNITS, { ...comparison, extraSailings: 1 }).join(" ")).toMatch(words);
  });

  test("shows each unit, each receiving port, the berths and the flows", () => {
    expect(page.rows("#units > .table")[0]).toEqual([
      "Bravo",
      "4 5 Mar 2027",
      "1 day late day 5",
      "3 days late day 7",
      "3 days late day 7",
      "5 days late day 9",
    ]);
    // Port, plan, day, due, delivered as planned.
    expect(
      figureRows(page, "port-delivery")
        .filter(([port, plan]) => port === "Yew" && plan === "Light loads")
        .map((row) => row.slice(2, 5)),
    ).toEqual([
      [4, 60_000, 0],
      [5, 60_000, 60_000],
      [7, 60_000, 60_000],
    ]);
    expect(figureRows(page, "berth-use")).toContainEqual(["Full loads", "Ash", 1, 4, 1, 1]);
    expect(figureRows(page, "port-flow")).toContainEqual(["Light loads", "Ash", "Zelkova", 60_000, 1]);
  });

  test("without due days speaks of arrival, by importance where that differs", async () => {
    const undated = (change) => ({
      ...TWO_UNITS,
      cargo: TWO_UNITS.cargo.map((lot) => ({ ...lot, dueDay: undefined, ...change })),
    });
    const headline = async (change) =>
      read(await run(undated(change), { ...SETTINGS, replications: 0 })).texts(".headline")[0];
    expect(await headline({})).toMatch(
      /weighted by importance.* day 4\.33 in the light-load plan .* day 5\.67/,
    );
    expect(await headline({ importance: 1 })).toMatch(/^Light loads deliver the cargo 1\.5 days sooner/);
  });

  test("of one requirement with a due day tells how much cargo is on time", async () => {
    const { texts } = read(await run({ ...TWO_SHIPS, dueDay: 4 }, SETTINGS));
    expect(texts(".headline")).toEqual([
      "As planned, 50% of the cargo arrives by its due day, day 4, in the light-load plan and 0% in the full-load plan.",
    ]);
  });

  test("keeps the names of units, lots and ports as text", () => {
    const odd = JSON.parse(
      JSON.stringify(results).replace(/Bravo|B1|Yew/g, (name) => JSON.stringify(MARKUP + name).slice(1, -1)),
    );
    const { document, verdict } = read(odd);
    expect(document.querySelector("img")).toBeNull();
    expect(verdict).toContain(`${MARKUP}Bravo (1 day)`);
  });

  test("of 2,040 units stays short and small, and its panel adds under 300 KB", async () => {
    const { scenario, plan } = manyUnits(34);
    const many = await simulateResults(scenario, [plan], { replications: 20, workers: 1, delay: false });
    const [whole, bare] = [many, { ...many, explore: false }].map(renderReport);
    // The plan has 3 of its 60 lots late.
    expect(whole).toContain("1,938 of 2,040 units are on time");
    expect(whole.length).toBeLessThan(2_000_000);
    expect(whole.length - bare.length).toBeLessThan(300_000);
    expect(whole).toContain("these are the worst 15");
  });
});

test("the workbook has a row for each unit and lot, and manifests that read back as the plans", async () => {
  const content = await runWorkbook(results);
  const grids = await workbookGrids(Buffer.from(content), "w.xlsx");
  const records = async (name) => {
    const [header, ...rows] = (await grids.find(({ sheet }) => sheet === name).rows(100)).map(
      ({ cells }) => cells,
    );
    return rows.map((row) => Object.fromEntries(header.map((title, column) => [title, row[column]])));
  };
  const lateness = (row) => [row["Light loads: days late"], row["Full loads: days late"]];
  expect((await records("Units")).map(lateness)).toEqual([
    [0, 1],
    [1, 3],
  ]);
  expect((await records("Lots")).map((row) => [row.Lot, ...lateness(row)])).toEqual([
    ["A1", 0, 1],
    ["A2", 0, 1],
    ["B1", 1, 3],
  ]);
  expect(JSON.stringify((await records("Lots"))[0]["Due date"])).toContain("2027-03-05");

  const warnings = [];
  const options = { scenario: TWO_UNITS, onWarning: (warning) => warnings.push(warning) };
  const plan = await loadPlan(`${scratch({ "w.xlsx": content })}/w.xlsx#Light plan`, options);
  expect(plan.sailings).toEqual(results.light.solution.sailings);
  expect(warnings).toEqual([]);
});
