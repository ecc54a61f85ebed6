import { expect, test } from "vitest";
import { berthCalendar, berthsOn } from "../../src/model/scenario.js";

test("there are no berths before the first step, and the last step lasts for good", () => {
  const steps = [
    { fromDay: 2, count: 3 },
    { fromDay: 4, count: 0 },
    { fromDay: 5, count: 1 },
  ];
  expect([...berthCalendar(steps, 6)]).toEqual([0, 0, 3, 3, 0, 1, 1]);
  expect([1, 3, 4, 900].map((day) => berthsOn(steps, day))).toEqual([0, 3, 0, 1]);
});
