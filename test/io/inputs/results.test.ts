import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { resultsSchema, SCHEMA_FILE } from "../../../scripts/results-schema.js";
import { loadResults } from "../../../src/io/inputs/results.js";
import { InputError } from "../../../src/model/errors.js";
import { read, saved, SAVED } from "../../reports/samples.js";
import { fixture, scratch } from "../../support/cli.js";

const load = (content) => loadResults(join(scratch({ "results.json": content }), "results.json"));

test("the published schema is that of the types (after a change: node scripts/results-schema.js)", () => {
  expect(JSON.parse(readFileSync(SCHEMA_FILE, "utf8"))).toEqual(JSON.parse(resultsSchema()));
});

test("there is a saved file of every kind", () => {
  const kinds = JSON.parse(readFileSync(SCHEMA_FILE, "utf8")).definitions.Results.properties.kind.enum;
  expect(kinds.map((kind) => saved(kind).kind)).toEqual(kinds);
});

test.each(SAVED)("the saved %s still opens and draws", async (path) => {
  const results = await loadResults(fixture(path));
  const { texts } = read(results);
  expect(texts("h1")).toEqual([results.name ?? results.scenario.name]);
  expect(texts("figure svg.wide").length).toBeGreaterThan(0);
  expect(texts("body")[0]).not.toMatch(/NaN|Infinity|\[object/);
});

test("a field that a later release adds is kept", async () => {
  expect(await load({ ...saved("check"), later: 1 })).toMatchObject({ kind: "check", later: 1 });
});

test("results far larger than any other input are read", async () => {
  expect(await load(JSON.stringify(saved("check")) + " ".repeat(21_000_000))).toMatchObject({
    kind: "check",
  });
});

test.each([
  ["a file cut short", () => '{"kind": "run", "formatVers', /results\.json: is not complete, valid JSON/],
  ["a scenario", () => saved("run").scenario, /is not a results file, since it has no formatVersion/],
  ["null", () => "null", /is not a results file/],
  ["a newer format", () => ({ ...saved("run"), formatVersion: 2 }), /format 2, from a newer sealift/],
  ["an unknown kind", () => ({ ...saved("run"), kind: "tour" }), /kind must be one of .*run.*, not "tour"/],
  ["a missing part", () => ({ ...saved("run"), yardstick: undefined }), /required property 'yardstick'/],
  ["text for a number", () => ({ ...saved("replan"), day: "<b>" }), /day must be number, not "<b>"/],
])("%s is refused with the cause", async (_, content, message) => {
  const error = await load(content()).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
