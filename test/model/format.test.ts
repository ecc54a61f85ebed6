import { expect, test } from "vitest";
import { formatCount, formatGap, formatNumber, formatSetting } from "../../src/model/format.js";

test("numbers are grouped in thousands and never read minus zero", () => {
  expect(formatNumber(31_500_000)).toBe("31,500,000");
  expect(formatNumber(-1234.5678, 2)).toBe("-1,234.57");
  expect(formatNumber(-0.001, 2)).toBe("0.00");
  expect(formatCount(1, "day")).toBe("1 day");
});

test("a gap is rounded up, so that it never claims more than was proved", () => {
  expect(formatGap(0.0000012)).toBe("0.001%");
  expect(formatGap(0.01)).toBe("1.000%");
  expect(formatGap(0)).toBe("0.000%");
});

test("a setting is written as it was typed", () => {
  expect(formatSetting("berths", 3)).toBe("berths = 3");
  expect(formatSetting("cargo.*.dueDay+", 3)).toBe("cargo.*.dueDay += 3");
});
