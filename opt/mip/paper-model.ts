import { instanceOf } from "../../src/model/instance.js";
import { berthsOn, type Scenario } from "../../src/model/scenario.js";
import { LinearModel, type Column } from "./linear-model.js";
import { loadOptions, type LoadRules } from "../network/fleet.js";

/**
 * Equations 1-10 (light loads) or 11-19 (full loads) of Longhorn et al. (2022), over berth days 1 to `lastDay`, with
 * rows named by equation. Cargo is in `unit` square feet, and the objective is divided by the requirement to give T.
 */
export function paperModel(
  problem: LoadRules & { scenario: Scenario },
  lastDay: number,
  unit: number,
): LinearModel {
  const { scenario, strategy } = problem;
  const model = new LinearModel();
  const light = strategy === "light";
  const equation = light
    ? { total: 2, load: 3, link: 4, available: 5, berths: 7, busy: 8 }
    : { total: 12, load: 13, link: 14, available: 15, berths: 16, busy: 17 };
  const rows = new Map<string, number>();
  /** The row of this name, which is at most `upper`. It is added on first use, so that no row is empty. */
  const row = (name: string, upper: number, lower = -Infinity): number => {
    const index = rows.get(name) ?? model.addRow(name, lower, upper);
    rows.set(name, index);
    return index;
  };
  const requirement = scenario.requirement / unit;
  const fleet = instanceOf(scenario).ships.map((ship, position) => ({
    ship: scenario.ships[position],
    options: loadOptions(problem, ship),
  }));
  const loadM = Math.max(...fleet.map(({ options }) => options[options.length - 1].load)) / unit;

  fleet.forEach(({ ship, options }, position) => {
    const cycle = (loadDays: number): number => 2 * loadDays + 2 * ship.transitDays;
    const busyM = cycle(options[options.length - 1].days);
    const indexOf = (day: number, loadDays: number): string =>
      `s${position + 1}_${day}${light ? `_${loadDays}` : ""}`;
    const busyRow = (day: number, loadDays: number): number =>
      row(`eq${equation.busy}_${indexOf(day, loadDays)}`, busyM);

    for (let day = 1; day <= lastDay; day++) {
      for (const { days, load } of options) {
        const index = indexOf(day, days);
        const link = row(`eq${equation.link}_${index}`, 0);
        model.addColumn({
          name: `x_${index}`,
          cost: (day + days + ship.transitDays) / requirement,
          entries: [
            [row(`eq${equation.total}`, requirement, requirement), 1],
            [row(`eq${equation.load}_${index}`, load / unit), 1],
            [link, 1],
          ],
        });

        const entries: Column["entries"] = [
          [link, -loadM],
          [busyRow(day, days), busyM],
        ];
        if (day < ship.availableDay) entries.push([row(`eq${equation.available}`, 0, 0), 1]);
        if (light) entries.push([row(`eq6_s${position + 1}_${day}`, 1), 1]);
        for (let held = day; held < day + days; held++) {
          entries.push([row(`eq${equation.berths}_${held}`, berthsOn(scenario.berths, held)), 1]);
        }
        for (const earlier of options) {
          for (let since = Math.max(1, day - cycle(earlier.days)); since < day; since++) {
            entries.push([busyRow(since, earlier.days), 1]);
          }
        }
        model.addColumn({ name: `y_${index}`, upper: 1, integer: true, entries });
      }
    }
  });
  return model;
}
