import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseSetFlags } from "../../../src/io/inputs/changes.js";
import { loadPlan } from "../../../src/io/inputs/plan.js";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { solve } from "../../../src/workflows/solve.js";
import { fixture } from "../../support/cli.js";
import { readFleet, reading } from "../../support/files.js";

/** The case's scenario, or with `plan` that plan. */
function readCase(folder, { set, plan } = {}) {
  const names = readdirSync(fixture(`misreads/${folder}`));
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(fixture(`misreads/${folder}/${name}`))]),
  );
  return reading(files, async (path, options) => {
    const scenario = await loadScenario(path("scenario.yaml"), { ...options, changes: parseSetFlags(set) });
    return plan ? loadPlan(path(plan), { ...options, scenario }) : scenario;
  });
}

const meanArrivalOf = async (scenario) => (await solve(scenario, "full")).solution.meanArrivalDay;

describe("a table that is easy to misread", () => {
  // Every ship sails once and loads for a day, so T = available day + 1 + transit days.
  test.each([
    ["two-speeds", 12, /speed was read from the column "Service speed \(kn\)", not from "Max speed/],
    ["round-trip", 10, /gives a round trip/, "ships.columns.transitDays=Round trip (days)"],
    ["named-hours", 5, undefined, "ships.columns.transitDays=Transit (hours)"],
    ["marked-names", 10],
    ["unit-in-format", 10],
    ["unit-in-group-heading", 5, /distance has no effect/],
    ["value-and-inline-text", 12],
    ["fractional-transit", 10, /"Transit days" was rounded up to whole days in row 2/],
    ["c-days", 13],
  ])("%s gives T = %d", async (folder, right, warning = undefined, set = undefined) => {
    const { value, warnings } = await readCase(folder, { set: set && [set] });
    expect(await meanArrivalOf(value)).toBe(right);
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });

  test.each([
    ["hidden-old-sheet", 31, /#Fleet, row 1: the header has no column "availableDay"/, "C-day"],
    ["flag-or-day", 29, /"Available"\) and E \("Start day"\) could each be availableDay/, "Start day"],
  ])("%s is refused, and gives T = %d once its column is named", async (folder, right, problem, header) => {
    expect((await readCase(folder)).problems[0]).toMatch(problem);
    const { value } = await readCase(folder, { set: [`ships.columns.availableDay=${header}`] });
    expect(await meanArrivalOf(value)).toBe(right);
  });

  test.each([
    ["count-column", /the column "Ship count" was not used: each row is one ship/],
    ["links-saved-as-zero", /row 3 was left out as zeros or errors/],
    ["status-column", /the column "Status" was not used: .* See row 3/],
  ])("%s is warned of", async (folder, warning) => {
    expect((await readCase(folder)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    ["other-plan-sheet", /#Light plan, row 1: the header has no column "cargo"/, "plans.xlsx"],
    ["merged-over-two-columns", /\(Near port\).*\(Far port\).* could each be transitDays/],
    ["ditto-marks", /row 2, column F: Notes has a quote mark/],
    ["struck-digit", /row 2, column D: .* a part is struck through/],
    ["tons-in-format", /row 2, column C: Capacity is shown as "25000 tons", which cannot be converted/],
  ])("%s is refused", async (folder, problem, plan = undefined) => {
    expect((await readCase(folder, { plan })).problems[0]).toMatch(problem);
  });

  test("wrong-advice takes the berth day from Berth on, not from Arrival day", async () => {
    const { value } = await readCase("wrong-advice", { plan: "plan.csv" });
    expect(value.sailings).toEqual([{ ship: "Alder", berthDay: 1, loadDays: 1, cargo: 100000 }]);
  });
});

test.each([
  ["other-main-part", "A"],
  ["spaces-in-attribute", "Alder"],
  ["utf16be-part", "A"],
  ["leading-zeros", "007"],
])("the rare but legal workbook %s has the ship %s", async (name, id) => {
  const { value } = await readFleet(readFileSync(fixture(`workbooks/${name}.xlsx`)), "f.xlsx", {
    loadCurves: { R: [1] },
  });
  expect(value.map((ship) => ship.id)).toContain(id);
});
