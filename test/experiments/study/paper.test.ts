import { expect, test } from "vitest";
import { renderReport } from "../../../reports/render.js";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { analyseResponse } from "../../../src/experiments/study/analyse-response.js";
import { groupShips } from "../../../src/experiments/study/analyse-ships.js";
import { loadStudy } from "../../../src/experiments/study/load-study.js";
import { loadPaperFigures, paperFiguresFor } from "../../../src/experiments/study/paper.js";
import { runStudy } from "../../../src/experiments/study/run-study.js";
import { describeInBrowser, layoutFaults, openReport } from "../../reports/browser.js";

const [study, paper] = [await loadStudy(), await loadPaperFigures()];
const scenarios = study.runs.map(({ scenario }) => scenario);

let solving;
/** The bundled study at the paper's own gap. */
const solved = () => (solving ??= runStudy(study, { gap: 0.01 }));

test("the bundled study's runs are the paper's, in its order", async () => {
  expect(scenarios).toHaveLength(16);
  const { ships, berths, requirement, loadCurves } = await loadScenario("paper:11");
  expect(scenarios[10]).toMatchObject({ ships, berths, requirement, loadCurves });
  expect(study.idleFactors).toEqual({ light: [], full: [4] });
});

test("the paper's figures are withheld once any input differs from the paper's", async () => {
  expect(await paperFiguresFor(scenarios.with(1, { ...scenarios[1], lastBerthDay: 149 }))).toBeNull();
});

test.each([
  // F by SciPy, from the paper's rounded Table 5.
  ["lightMeanArrivalDay", 143.03],
  ["lightShare", 18.7],
  ["fullMeanArrivalDay", 442.15],
])("the bundled design and terms turn the paper's Table 5 into its model of %s", (response, f) => {
  const runs = paper.runs.map(({ run, light, full }) => ({
    run,
    levels: study.runs[run - 1].levels,
    light: { feasible: true, ...light },
    full: { feasible: true, ...full },
  }));
  const names = study.factors.map(({ name }) => name);
  const idle = study.idleFactors[response.startsWith("full") ? "full" : "light"];
  const { regression } = analyseResponse(response, runs, names, study.regressions[response], idle);
  const theirs = paper.regressions.find((model) => model.response === response).coefficients;
  expect(regression.coefficients).toMatchObject(
    theirs.map(({ term, value }) => ({ term, value: expect.closeTo(value, 2) })),
  );
  expect(regression.fit.f).toBeCloseTo(f, 2);
});

test("the bundled groups turn the paper's Table 7 into its Table 9", () => {
  const ships = scenarios[10].ships.map((ship, index) => {
    const { sailingCount, lightShare } = paper.ships[index];
    return { ...ship, sailingCount, lightCount: Math.round(sailingCount * lightShare) };
  });
  for (const { by, groups } of paper.groupings)
    expect(groupShips(ships, by, study.groups[by]).groups).toEqual(groups);
});

test("each of the paper's full-load T lies between our bound and 1% above our plan", async () => {
  const results = await solved();
  for (const [index, { full }] of results.runs.entries()) {
    const theirs = paper.runs[index].full.meanArrivalDay;
    expect(full.lowerBound).toBeLessThanOrEqual(theirs + 0.005);
    expect(full.meanArrivalDay).toBeGreaterThanOrEqual(theirs * 0.99);
    expect(full.gap).toBeLessThanOrEqual(0.01);
  }
  expect(results.paper).toEqual(paper);
});

describeInBrowser("the bundled study's report", () => {
  test("tells validation from fit, and is laid out cleanly on a phone and a desktop", async () => {
    const { page, complaints } = await openReport(renderReport(await solved()), { width: 390 });
    expect(await page.locator("#paper h3").allTextContents()).toEqual([
      "Full loads: a validation",
      "Light loads: a fit",
    ]);
    const faults = await layoutFaults(page);
    await page.setViewportSize({ width: 1280, height: 900 });
    expect([...complaints, ...faults, ...(await layoutFaults(page))]).toEqual([]);
  });
});
