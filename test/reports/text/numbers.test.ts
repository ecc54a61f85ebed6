import { expect, test } from "vitest";
import { strategySeries } from "../../../reports/components/series.js";
import { rankings } from "../../../reports/sections/ranking.js";
import {
  briefCargo,
  days,
  lowerBound,
  meanCount,
  outOf,
  share,
  twoDecimals,
} from "../../../reports/text/numbers.js";

test("a share reads 0% only for none and 100% only for all", () => {
  expect([0, 0.0001, 0.005, 0.994, 0.9995, 1].map(share)).toEqual(["0%", "<1%", "1%", "99%", ">99%", "100%"]);
});

test("a mean count reads as none or all only if it always is", () => {
  expect([0, 0.04, 12.82, 19.95, 20].map((mean) => meanCount(mean, 20))).toEqual([
    "0",
    "<0.1",
    "12.8",
    ">19.9",
    "20",
  ]);
});

test("the last bit of a sum does not change how a half rounds", () => {
  expect([7.124999999999999, 7.125, 7.1249].map(twoDecimals)).toEqual(["7.13", "7.13", "7.12"]);
});

test("a lower bound is rounded down", () => {
  expect([48.679, 48.68, 0.29].map(lowerBound)).toEqual(["48.67", "48.68", "0.29"]);
});

test("days keep two figures", () => {
  expect([0.042, -0.42, 0.996, 8.28].map(days)).toEqual(["0.04 days", "0.42 days", "1.0 days", "8.3 days"]);
});

test("cargo in brief drops only the zeros after the point", () => {
  expect([950, 10e6, 31.5e6, 100e6].map(briefCargo)).toEqual([
    "950 sq ft",
    "10 million sq ft",
    "31.5 million sq ft",
    "100 million sq ft",
  ]);
});

test.each([
  [0, 1, "no ship"],
  [1, 1, "the one ship"],
  [2, 2, "both ships"],
  [0, 3, "none of the 3 ships"],
  [1, 3, "1 of 3 ships"],
  [3, 3, "all 3 ships"],
])("%i out of %i is “%s”", (count, total, words) => {
  expect(outOf(count, total, "ship")).toBe(words);
});

test("lists that stand side by side have the same decimals", () => {
  const plans = ["light", "full"].map(strategySeries);
  const lists = [[{ label: "Alder", days: 1.31 }], [{ label: "Birch", days: 0.042 }]];
  const [first, second] = rankings(plans, "Days", lists).map((list) => JSON.stringify(list));
  expect(first).toContain(">1.310<");
  expect(second).toContain(">0.042<");
});
