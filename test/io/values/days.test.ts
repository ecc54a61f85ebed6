import { describe, expect, it } from "vitest";
import { parseDayFlag } from "../../../src/io/inputs/changes.js";
import { parseSweepAxes } from "../../../src/io/inputs/sweep-axes.js";
import { dateOfSerial, dateOrderOf } from "../../../src/io/values/dates.js";
import { CALENDAR_DAY, PLAN_DAY, READY_DAY, readDay } from "../../../src/io/values/days.js";
import { Fault } from "../../../src/io/values/problems.js";
import { formatDay } from "../../../src/model/dates.js";

const startDate = "2027-02-28";
const textOf = (day: number | Fault): number | string => (day instanceof Fault ? day.text : day);

describe("days", () => {
  it.each([4, "4", "Day 4", "C+4", "C004", "c4", "C + 4", "C-day+4"])("reads %s as day 4", (typed) => {
    expect(readDay(typed, CALENDAR_DAY)).toBe(4);
  });

  it.each([
    "2027-03-04",
    "2027/3/4",
    "2027-03-04T23:30:00-08:00",
    "04 MAR 27",
    "04MAR27",
    "4-Mar-27",
    "4th March 2027",
    "Thursday, March 4, 2027",
    "Mar. 4 2027 6:00 PM",
    "041200Z MAR 27",
  ])("reads %s as day 4, or asks for a startDate", (typed) => {
    expect(readDay(typed, CALENDAR_DAY, { startDate })).toBe(4);
    expect(textOf(readDay(typed, CALENDAR_DAY))).toContain("add startDate");
  });

  it.each([
    [0, 0],
    ["C000", 0],
    ["C-2", -2],
    ["N002", -2],
    ["26 Feb 2027", -2],
  ])("takes %s for day 1 only where something becomes ready", (typed, day) => {
    expect(readDay(typed, READY_DAY, { startDate })).toBe(1);
    expect(readDay(typed, PLAN_DAY, { startDate })).toBe(day);
    expect(textOf(readDay(typed, CALENDAR_DAY, { startDate }))).toContain("from 1 to 3,650");
  });

  it("counts leap days, and two-digit years across a century", () => {
    expect(readDay("1 Mar 28", CALENDAR_DAY, { startDate: "2028-02-28" })).toBe(2);
    expect(readDay("02JAN00", CALENDAR_DAY, { startDate: "1999-12-31" })).toBe(2);
  });

  it("reads 03/04/2027 only when its column settles the order", () => {
    const read = (...column: string[]): number | string =>
      textOf(readDay(column[0], CALENDAR_DAY, { startDate, dateOrder: dateOrderOf(column) }));
    expect(read("03/04/2027", "25/03/2027")).toBe(34);
    expect(read("03/04/2027", "03/25/2027")).toBe(4);
    expect(read("03/04/2027", "03/05/2027")).toContain("could be 3 April or 4 March");
    expect(read("03/04/2027", "25/03/2027", "03/25/2027")).toContain("mixes");
  });

  it.each([
    ["29 Feb 2027", "does not exist"],
    ["2027-13-01", "does not exist"],
    ["Mar-27", "without its year"],
    ["D+4", "must be a whole number"],
    [4.5, "must be a whole number"],
    [46_450, "spreadsheet's date"],
  ])("refuses %s", (typed, cause) => {
    expect(textOf(readDay(typed, CALENDAR_DAY, { startDate }))).toContain(cause);
  });

  it("reads a spreadsheet's dates in both systems", () => {
    // Microsoft's own example: 5 July 2011 is 40729 from 1900, and 39267 from 1904.
    expect([dateOfSerial(40_729.75), dateOfSerial(39_267, true)]).toEqual(["2011-07-05", "2011-07-05"]);
  });

  it("shows a date beside a day", () => {
    expect([formatDay(4, startDate), formatDay(4, undefined)]).toEqual(["day 4 (4 Mar 2027)", "day 4"]);
  });
});

describe("days in flags", () => {
  const valuesOf = (flag: string): unknown[] => parseSweepAxes([flag])[0].values.map(Object.values);

  it("make ranges of C-days and of dates", () => {
    expect(valuesOf("ships.*.availableDay=C-2..C004:3")).toEqual([
      ["C-2", -2],
      ["C+1", 1],
      ["C+4", 4],
    ]);
    expect(valuesOf("dueDay=21FEB27..2027-03-07:7").flat()).toEqual([
      "2027-02-21",
      null,
      "2027-02-28",
      null,
      "2027-03-07",
      null,
    ]);
    expect(() => valuesOf("dueDay=C+4..2027-03-07")).toThrow("is no range");
  });

  it("count from the scenario's start date", () => {
    expect(parseDayFlag("day", "20 Mar 2027", startDate)).toBe(20);
    expect(() => parseDayFlag("day", "20 Mar 2027", undefined)).toThrow(
      /^--day is the date .* add startDate/,
    );
  });
});
