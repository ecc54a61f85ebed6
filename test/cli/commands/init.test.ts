import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { loadWhatIf } from "../../../src/io/inputs/what-if.js";
import { writeStarter } from "../../../src/io/outputs/starter.js";
import { scratch, sealiftInProcess } from "../../support/cli.js";
import { reading } from "../../support/files.js";

test("the starter files run as they are, and the workbook's plan goes back into check", async () => {
  const folder = scratch();
  expect((await sealiftInProcess(["init", "my plan"], folder)).status).toBe(0);
  const inside = join(folder, "my plan");
  const flags = ["--what-if", "what-if.yaml", "--gap", "0.01", "--replications", "20", "--json"];
  const results = (await sealiftInProcess(["run", "scenario.yaml", ...flags], inside)).json();
  expect(results.warnings).toEqual([]);
  const check = (
    await sealiftInProcess(
      ["check", "scenario.yaml", "sealift-out/sealift.xlsx#Light plan", "--json"],
      inside,
    )
  ).json();
  expect(check).toMatchObject({ feasible: true, meanArrivalDay: results.light.check.meanArrivalDay });
});

test("a file that is there is kept", async () => {
  const folder = scratch({ "fleet.csv": "mine" });
  expect((await sealiftInProcess(["init", "--json"], folder)).json()).toEqual({
    written: ["scenario.yaml", "what-if.yaml", "risks.csv"],
    kept: ["fleet.csv"],
  });
  expect(readFileSync(join(folder, "fleet.csv"), "utf8")).toBe("mine");
});

test("editors find each schema, and the examples in comments work once the # is taken away", async () => {
  const folder = scratch();
  await sealiftInProcess(["init"], folder);
  const [scenario, whatIf, fleet, risks] = ["scenario.yaml", "what-if.yaml", "fleet.csv", "risks.csv"].map(
    (name) => readFileSync(join(folder, name), "utf8"),
  );
  for (const text of [scenario, whatIf]) {
    expect(existsSync(new URL(/\$schema=(.*)/.exec(text)[1], pathToFileURL(join(folder, "x"))))).toBe(true);
  }
  const uncommented = (text) => text.replace(/# (?= *(- \{|[a-z]\w+:))/g, "").replace("berths: 2\n", "");
  const files = {
    "s.yaml": uncommented(scenario),
    "w.yaml": uncommented(whatIf),
    "fleet.csv": fleet,
    "risks.csv": risks,
  };
  const { value } = await reading(files, async (path) => {
    const read = await loadScenario(path("s.yaml"));
    return { ...read, ...(await loadWhatIf(path("w.yaml"), read)) };
  });
  expect(value).toMatchObject({
    berths: { length: 2 },
    lastBerthDay: 120,
    events: { length: 6 },
    variability: { breakdown: { probability: 0.02 } },
  });
});

test("the starter deployment is read from its one workbook with no warning", async () => {
  const folder = scratch();
  await writeStarter(folder, "deployment");
  const said = [];
  const options = { onWarning: (warning) => said.push(warning), onTable: ({ sheet }) => said.push(sheet) };
  const scenario = await loadScenario(join(folder, "scenario.yaml"), options);
  const { events } = await loadWhatIf(join(folder, "deployment.xlsx"), scenario, options);
  expect((await loadWhatIf(join(folder, "what-if.yaml"), scenario)).events).toEqual(events);
  expect(said).toEqual(["Ports", "Routes", "Movements", "Ships", "Risks"]);
  expect(scenario.cargo[1]).toMatchObject({ id: "N02A", to: ["Bremerhaven", "Gdynia"], readyDay: 3 });
  expect(events[0]).toMatchObject({ probability: 0.2, type: "berths", port: "Houston", count: 0 });
});
