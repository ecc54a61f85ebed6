import { max, range } from "d3";
import { formatCount, formatNumber } from "../../src/model/format.js";
import type { AnyScenario } from "../../src/model/deployment.js";
import {
  fitSideBySide,
  MOST_NAMED_SHIPS,
  shipDaysFigure,
  shipsInOrder,
  type Timetable,
} from "../charts/ship-days.js";
import { folded } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import { capitalized, listOf } from "../text/numbers.js";

function titleOf(plans: readonly Timetable[]): string {
  const each = plans.map(({ phrase, voyages }, index) => {
    const ships = formatCount(new Set(voyages.map((voyage) => voyage.ship)).size, "ship");
    return index === 0
      ? `${phrase} makes ${formatCount(voyages.length, "sailing")} with ${ships}`
      : `${phrase} ${formatNumber(voyages.length)} with ${ships}`;
  });
  return capitalized(listOf(each));
}

/** A large fleet gets an overview, and then folded sheets on which every ship has its name. */
function figuresOf(
  scenario: AnyScenario,
  plans: readonly Timetable[],
  name: string,
  lastDay: number,
  markedDay?: number,
): Content {
  const ships = shipsInOrder(plans);
  if (ships.length === 0) return null;
  const idle = scenario.ships.length - ships.length;
  const noteFor = (order: string): string =>
    [
      `Ships are in order of their first berth day${plans.length > 1 ? order : ""}.`,
      idle > 0 && `Not shown: ${formatCount(idle, "ship")} with no sailing.`,
      markedDay !== undefined && `The dashed line is the morning of day ${markedDay}.`,
    ]
      .filter(Boolean)
      .join(" ");
  const common = {
    plans,
    lastDay,
    markedDay,
    startDate: scenario.startDate,
    note: noteFor(` in ${plans[0].phrase}`),
  };
  if (ships.length <= MOST_NAMED_SHIPS)
    return shipDaysFigure({ ...common, name, title: titleOf(plans), ships });

  const perSheet = Math.ceil(ships.length / Math.ceil(ships.length / MOST_NAMED_SHIPS));
  const sheets = range(0, ships.length, perSheet).map((start, index) => {
    const sheet = ships.slice(start, start + perSheet);
    const title = `Rows ${formatNumber(start + 1)} to ${formatNumber(start + sheet.length)} of ${formatNumber(ships.length)}`;
    return shipDaysFigure({ ...common, name: `${name}-sheet-${index + 1}`, title, ships: sheet });
  });
  return [
    shipDaysFigure({ ...common, name, title: titleOf(plans), ships, note: noteFor(" in each plan") }),
    folded(`In detail, with every ship named, in ${formatCount(sheets.length, "sheet")}`, sheets),
  ];
}

/** The ship-by-day charts of these plans, all on one time axis. */
export function timetables(scenario: AnyScenario, plans: readonly Timetable[], markedDay?: number): Content {
  const lastDay = max(plans, (plan) => max(plan.voyages, (voyage) => voyage.readyDay)) ?? 1;
  const together = plans.length === 1 || fitSideBySide(plans, lastDay);
  if (together) return figuresOf(scenario, plans, "ship-days", lastDay, markedDay);
  return plans.map((plan, index) =>
    figuresOf(scenario, [plan], `ship-days-${index + 1}`, lastDay, markedDay),
  );
}
