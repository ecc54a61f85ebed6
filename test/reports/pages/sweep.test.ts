import { expect, test } from "vitest";
import { renderReport } from "../../../reports/render.js";
import { parseSweepAxes } from "../../../src/io/inputs/sweep-axes.js";
import { parseScenario } from "../../../src/io/inputs/scenario.js";
import { resultsHeader } from "../../../src/workflows/header.js";
import { sweepFindings } from "../../../src/experiments/sweep/findings.js";
import { describeInBrowser, layoutFaults, openReport } from "../browser.js";
import { runsOf, TINY } from "../../experiments/study/support.js";

/** A sweep with made-up results. The first value of the first input has no plan, and the second no full-load one. */
function sweepReport(vary) {
  const axes = parseSweepAxes(vary);
  const [first, second = { values: [null] }] = axes;
  const design = second.values.flatMap((_, row) => first.values.map((_, column) => [column, row]));
  const trials = runsOf(design, ([column, row]) => {
    const light = 40 + 3 * row + 20 / column;
    return { light: column > 0 ? light : null, full: column > 1 ? light + 8 / column : null };
  });
  const points = trials.map(({ levels, light, full, comparison }) => {
    const closed = (plan) => ({ ...plan, closureDay: Math.round(2 * plan.meanArrivalDay), lightShare: 0.5 });
    const values = axes.map((axis, index) => axis.values[levels[index]].label);
    return { values, light: closed(light), full: closed(full), comparison };
  });
  const findings = sweepFindings(axes, points);
  return renderReport({
    kind: "sweep",
    ...resultsHeader(),
    scenario: parseScenario(TINY),
    settings: {},
    axes,
    points,
    findings,
  });
}

describeInBrowser("a sweep's report", () => {
  test.each([
    [["berths=0..39"]],
    [["ships=<b>.csv,the fleet as it stood last year.csv,the fleet as planned.csv", "berths=4,6"]],
    [["berths=0..19", "requirement=20M..45M:5M"]],
  ])("of %j has its three charts, laid out cleanly on a phone and a desktop", async (vary) => {
    const { page, complaints } = await openReport(sweepReport(vary), { width: 390 });
    expect(await page.locator("figure").count()).toBe(3);
    expect(await page.locator("main").innerHTML()).not.toMatch(/\bNaN|undefined|<b>/);
    const faults = await layoutFaults(page);
    await page.setViewportSize({ width: 1280, height: 900 });
    expect([...complaints, ...faults, ...(await layoutFaults(page))]).toEqual([]);
  });
});
