import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { loadWhatIf } from "../../../src/io/inputs/what-if.js";
import { scratch, sealift } from "../../support/cli.js";
import { reading } from "../../support/files.js";

test("the starter files run as they are, and the workbook's plan goes back into check", () => {
  const folder = scratch();
  expect(sealift(["init", "my plan"], folder).status).toBe(0);
  const inside = join(folder, "my plan");
  const flags = ["--what-if", "what-if.yaml", "--gap", "0.01", "--replications", "20", "--json"];
  const results = sealift(["run", "scenario.yaml", ...flags], inside).json();
  expect(results.warnings).toEqual([]);
  const check = sealift(
    ["check", "scenario.yaml", "sealift-out/sealift.xlsx#Light plan", "--json"],
    inside,
  ).json();
  expect(check).toMatchObject({ feasible: true, meanArrivalDay: results.light.check.meanArrivalDay });
});

test("a file that is there is kept", () => {
  const folder = scratch({ "fleet.csv": "mine" });
  expect(sealift(["init", "--json"], folder).json()).toEqual({
    written: ["scenario.yaml", "what-if.yaml"],
    kept: ["fleet.csv"],
  });
  expect(readFileSync(join(folder, "fleet.csv"), "utf8")).toBe("mine");
});

test("editors find each schema, and the examples in comments work once the # is taken away", async () => {
  const folder = scratch();
  sealift(["init"], folder);
  const [scenario, whatIf, fleet] = ["scenario.yaml", "what-if.yaml", "fleet.csv"].map((name) =>
    readFileSync(join(folder, name), "utf8"),
  );
  for (const text of [scenario, whatIf]) {
    expect(existsSync(new URL(/\$schema=(.*)/.exec(text)[1], pathToFileURL(join(folder, "x"))))).toBe(true);
  }
  const uncommented = (text) => text.replace(/# (?= *(- \{|[a-z]\w+:))/g, "").replace("berths: 2\n", "");
  const files = { "s.yaml": uncommented(scenario), "w.yaml": uncommented(whatIf), "fleet.csv": fleet };
  const { value } = await reading(files, async (path) => {
    const read = await loadScenario(path("s.yaml"));
    return { ...read, ...(await loadWhatIf(path("w.yaml"), read)) };
  });
  expect(value).toMatchObject({
    berths: { length: 2 },
    lastBerthDay: 120,
    events: { length: 5 },
    variability: { breakdown: { probability: 0.02 } },
  });
});
