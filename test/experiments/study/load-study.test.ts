import { expect, test } from "vitest";
import { InputError } from "../../../src/model/errors.js";
import { loadStudy } from "../../../src/experiments/study/load-study.js";
import { BERTHS, ROUTE, studyFile, TINY } from "./support.js";

const scenariosOf = (study) => study.runs.map(({ scenario }) => scenario);
const factor = (name, field) => ({ name, low: { [field]: 100_000 }, high: { [field]: 120_000 } });
const CARGO = factor("Cargo", "requirement");

test("a study is a full factorial unless it says otherwise, and its levels are named after their values", async () => {
  const study = await loadStudy(studyFile());
  expect(study.factors).toMatchObject([
    { name: "Berths", low: "1", high: "2" },
    { name: "Route", low: "short", high: "long" },
  ]);
  const inputs = scenariosOf(study).map(({ berths, ships }) => `${berths[0].count} ${ships[1].transitDays}`);
  expect(inputs).toEqual(["1 5", "2 5", "1 9", "2 9"]);
});

test("a factor that replaces the fleet, from a file beside the study, never undoes one that changes its ships", async () => {
  const fleet = { name: "Fleet", low: {}, high: { ships: "big.csv" } };
  const table = "id,type,capacity,availableDay,transitDays\nz,RO/RO,300000,1,5\n";
  const study = await loadStudy(studyFile({ factors: [ROUTE, fleet] }, { "big.csv": table }));
  expect(study.runs[3].scenario.ships).toMatchObject([{ id: "z", transitDays: 9 }]);
});

test("a factor that changes nothing draws a warning", async () => {
  const warnings = [];
  const idle = { name: "Distance", low: { distance: 3000 }, high: { distance: 6000 } };
  await loadStudy(studyFile({ factors: [BERTHS, idle] }), { onWarning: (text) => warnings.push(text) });
  expect(warnings.filter((text) => text.includes("The factor"))).toEqual([
    expect.stringContaining("Distance changes nothing"),
  ]);
});

test("a factor of load rates is idle under full loads, unless it changes how long a full load takes", async () => {
  const idleWith = async (curve) => {
    const rates = { name: "Rates", low: {}, high: { "loadCurves.RO/RO": curve } };
    return (await loadStudy(studyFile({ factors: [BERTHS, rates] }))).idleFactors;
  };
  expect(await idleWith([0.3, 0.6])).toEqual({ light: [], full: [1] });
  expect(await idleWith([0.3, 0.5, 0.6])).toEqual({ light: [], full: [] });
});

test.each([
  [{ factors: [] }, "factors must not be empty"],
  [{ desing: "half" }, 'Did you mean "design"?'],
  [{ design: "Half" }, "needs at least 3 factors"],
  [{ factors: [BERTHS, { ...ROUTE, name: "Berths" }] }, "which an earlier factor has too"],
  [{ factors: [BERTHS, { ...BERTHS, name: "Piers" }] }, "one would undo the other"],
  [{ factors: [{ ...BERTHS, high: BERTHS.low }] }, "has the same low and high"],
  [{ factors: [{ ...BERTHS, low: 1 }] }, "factors[0].low must be a set of keys and values, not 1"],
  [{ factors: [{ ...BERTHS, high: { berths: -2 } }] }, /run 2: .*berths must be a whole number/],
  [{ factors: [{ ...BERTHS, high: { berth: 2 } }] }, 'Did you mean "berths"?'],
  [{ regressions: { lightShare: ["Berth"] } }, 'names "Berth", which is no factor. Did you mean "Berths"?'],
  [{ regressions: { lightShare: ["Berths*Route", "route × berths"] } }, "twice"],
  [{ regressions: { lightShare: ["Berths*Berths"] } }, "two different ones"],
  [
    {
      design: "half",
      factors: [BERTHS, ROUTE, CARGO],
      regressions: { daysSooner: ["Cargo", "Berths*Route"] },
    },
    "Cargo and Berths × Route, which the half fraction cannot tell apart",
  ],
  [{ groups: { speed: [{ under: 20 }, { under: 15 }] } }, "groups.speed must rise"],
  [{ groups: { speed: [{ under: 20, upTo: 21 }] } }, 'either "under" or "upTo"'],
])("the study %j is refused", async (fields, message) => {
  const loading = loadStudy(studyFile(fields));
  await expect(loading).rejects.toThrow(InputError);
  await expect(loading).rejects.toThrow(message);
});

test("a scenario given in place of a study is named as such", async () => {
  for (const path of ["paper:11", studyFile().replace("study.json", "tiny.json")]) {
    await expect(loadStudy(path)).rejects.toThrow("is a scenario, not a study");
  }
});

test("a change to the base reaches every run, unless a factor would override it in all of them", async () => {
  const study = await loadStudy(studyFile(), { changes: [{ requirement: TINY.requirement * 2 }] });
  expect(scenariosOf(study).map(({ requirement }) => requirement)).toEqual(Array(4).fill(200_000));
  await expect(loadStudy(studyFile(), { changes: [{ berths: 5 }] })).rejects.toThrow(
    "the factor Berths sets it",
  );
});
