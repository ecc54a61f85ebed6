import { expect, test } from "vitest";
import {
  betaQuantile,
  chiSquareTail,
  normalCdf,
  normalQuantile,
  studentQuantile,
  studentTwoTails,
} from "../../src/stats/distributions.js";

// Every expected value is SciPy 1.10's.

test("quantiles agree with SciPy, from one degree of freedom to ten million", () => {
  expect(normalQuantile(0.975)).toBeCloseTo(1.959963984540054, 9);
  expect(studentQuantile(0.975, 1)).toBeCloseTo(12.706204736432095, 6);
  expect(studentQuantile(0.975, 2.3333)).toBeCloseTo(3.7641651643135443, 6);
  expect(studentQuantile(0.975, 1999)).toBeCloseTo(1.9611514201705613, 6);
  expect(studentQuantile(0.975, 1e7)).toBeCloseTo(1.959964221767205, 6);
  expect(betaQuantile(0.5, 2.2, 3.8)).toBeCloseTo(0.3509994849491181, 8);
});

test("tail chances agree with SciPy, and a tiny one keeps its digits", () => {
  expect(normalCdf(-3)).toBeCloseTo(0.0013498980316300933, 12);
  expect(studentTwoTails(-3, 10)).toBeCloseTo(0.013343655022569565, 8);
  expect(studentTwoTails(18.8, 10) / 3.9262365962882016e-9).toBeCloseTo(1, 6);
  expect(studentTwoTails(0, 10)).toBe(1);
  expect(chiSquareTail(33.505, 1) / 7.108102693745842e-9).toBeCloseTo(1, 6);
  expect(chiSquareTail(0, 2)).toBe(1);
});
