import { beforeAll, describe, expect, test } from "vitest";
import { optimize } from "../../../opt/node/optimize.js";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { pair, ship } from "../cases.js";

const GAP = 0.0005;

describe("the estimates agree with solving again", () => {
  let scenario;
  let base;
  const berthsOn = (day) => (day === 20 ? 0 : 6);
  const withBerths = (countOn) => ({
    berths: Array.from({ length: 160 }, (_, index) => ({ fromDay: index + 1, count: countOn(index + 1) })),
  });
  const daysSavedBy = async (change) =>
    base.meanArrivalDay - (await optimize({ ...scenario, ...change }, "light", { gap: GAP })).meanArrivalDay;
  /** Within a third of the figure, and what the two solves' gaps leave open. */
  const expectNear = (estimate, measured) =>
    expect(Math.abs(estimate - measured)).toBeLessThan(Math.abs(measured) / 3 + GAP * base.meanArrivalDay);

  beforeAll(async () => {
    scenario = { ...(await loadScenario("paper:10")), ...withBerths(berthsOn) };
    base = await optimize(scenario, "light", { gap: GAP });
  });

  test("for one more berth on the best day, a closed day and the least of days", async () => {
    const { berthDays } = base.bottlenecks;
    expect(berthDays[0].daysSaved).toBeGreaterThan(0.1);
    for (const { day, daysSaved } of [
      berthDays[0],
      berthDays.find(({ day }) => day === 20),
      berthDays.at(-1),
    ]) {
      expectNear(
        daysSaved,
        await daysSavedBy(withBerths((other) => berthsOn(other) + Number(other === day))),
      );
    }
  });

  test("for one more berth throughout", async () => {
    expectNear(
      base.bottlenecks.extraBerthDaysSaved,
      await daysSavedBy(withBerths((day) => berthsOn(day) + 1)),
    );
  });

  test("for losing the dearest ship and the cheapest", async () => {
    const { ships } = base.bottlenecks;
    for (const { ship, daysLost } of [ships[0], ships.at(-1)]) {
      expectNear(daysLost, -(await daysSavedBy({ ships: scenario.ships.filter(({ id }) => id !== ship) })));
    }
  });
});

test("with a berth for every ship, one more is worth nothing, and a ship that comes too late is too", async () => {
  const scenario = pair({ berths: 3, ships: [ship("a"), ship("b"), ship("late", { availableDay: 50 })] });
  const { bottlenecks } = await optimize(scenario, "light");
  expect(bottlenecks).toMatchObject({ berthDays: [], extraBerthDaysSaved: 0 });
  expect(bottlenecks.ships.at(-1)).toEqual({ ship: "late", daysLost: 0 });
});
