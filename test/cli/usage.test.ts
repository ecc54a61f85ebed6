import { expect, test } from "vitest";
import { wholeNumberOption } from "../../src/cli/options.js";
import { fixture, sealift } from "../support/cli.js";

test("help before a command shows that command's options", () => {
  const { status, stdout } = sealift(["help", "optimize"]);
  expect(status).toBe(0);
  expect(stdout).toContain("--strategy");
  expect(stdout).not.toContain("[string]");
});

test("the help groups the commands by the question that they answer", () => {
  const groups = sealift(["--help"])
    .stdout.split("\n\n")
    .filter((group) => group.includes("\n  sealift "));
  const commands = groups.map((group) => [...group.matchAll(/^ {2}sealift (\w+)/gm)].map(([, name]) => name));
  expect(groups.filter((group) => !/^.*\?\n/.test(group))).toEqual([]);
  expect(commands).toContainEqual(["check", "simulate", "replan"]);
});

test("a number may have thousands commas, but a decimal comma is not taken for one", () => {
  const { coerce } = wholeNumberOption("replications", "", 0, 10_000_000);
  expect(["2,000", "1,500,000", "2000"].map(coerce)).toEqual([2000, 1_500_000, 2000]);
  for (const typed of ["0,001", "2,5", "20,00"]) expect(() => coerce(typed)).toThrow(`not "${typed}"`);
});

test("a run of the paper that --set has changed does not pass for the paper's own", () => {
  const nameWith = (change) =>
    sealift(["check", "paper:11", fixture("replay/full.plan.csv"), "--json", "--set", change]).json().scenario
      .name;
  expect(["berths=8", "name=Mine"].map(nameWith)).toEqual(["Paper run 11, changed", "Mine"]);
});
