import { expect, test } from "vitest";
import { readStudyFile } from "../../../src/io/inputs/study.js";
import { reading } from "../../support/files.js";

test("a level that adds, subtracts or multiplies is called by its sign", async () => {
  const factors = [
    { name: "Due", low: { "cargo.*.dueDay-": 2 }, high: { "cargo.*.dueDay+": 3 } },
    { name: "Speed", low: { "ships.*.speed": 20 }, high: { "ships.*.speed*": 1.5 } },
  ];
  const { value } = await reading({ "s.json": { scenario: "paper:1", factors } }, (path) =>
    readStudyFile(path("s.json")),
  );
  expect(value.factors.flatMap(({ low, high }) => [low, high])).toEqual(["-2", "+3", "20", "×1.5"]);
});
