import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { inputSchemas } from "../../../scripts/input-schemas.js";
import { ROOT } from "../../support/cli.js";
import { SCENARIO } from "../../support/files.js";

const read = (path) => parse(readFileSync(join(ROOT, path), "utf8"));
const ajv = new Ajv();
const validators = Object.fromEntries(
  ["scenario", "what-if", "study"].map((name) => [name, ajv.compile(read(`schemas/${name}.schema.json`))]),
);

test("the published schemas are up to date (npm run schemas)", () => {
  for (const { path, content } of inputSchemas()) expect(readFileSync(path, "utf8"), path).toBe(content);
});

test.each([
  ["scenario", "scenarios/starter/scenario.yaml"],
  ["scenario", "scenarios/starter-deployment/scenario.yaml"],
  ["scenario", "test/fixtures/deployments/large-2.json"],
  ["scenario", "test/fixtures/replay/run-11.json"],
  ["what-if", "scenarios/starter/what-if.yaml"],
  ...readdirSync(join(ROOT, "scenarios/what-if")).map((name) => ["what-if", `scenarios/what-if/${name}`]),
  ["study", "scenarios/paper-study.yaml"],
])("the %s schema accepts %s", (name, path) => {
  validators[name](read(path));
  expect(validators[name].errors).toBeNull();
});

test.each([
  ["scenario", { ...SCENARIO, berths: undefined }],
  ["scenario", { ...SCENARIO, ships: undefined }],
  ["scenario", { ...SCENARIO, berths: 1.5 }],
  ["scenario", { ...SCENARIO, distanse: 100 }],
  ["what-if", { events: [{ type: "berths", fromDay: 1 }] }],
  ["what-if", { events: [{ type: "withdraw", share: { distribution: "uniform", min: 0, max: 2 } }] }],
  ["what-if", { variability: { loadTime: { distribution: "empirical" } } }],
  ["study", { scenario: "paper:11" }],
])("the %s schema marks fault %#", (name, data) => {
  expect(validators[name](data)).toBe(false);
});
