import { formatCargo } from "../../src/model/format.js";
import type { Shortfall } from "../../src/model/solution.js";
import { addBars } from "../components/bars.js";
import { STRATEGY_LOOKS, STRATEGY_NAMES } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { briefCargo, cargoUnit, share } from "../text/numbers.js";

/** What each strategy can move when none can move the requirement. */
export function shortfallFigure(shortfalls: readonly Shortfall[]): Html {
  const { requirement } = shortfalls[0];
  const unit = cargoUnit(requirement);
  const missing = requirement - Math.max(...shortfalls.map(({ movable }) => movable));
  return figure({
    name: "shortfall",
    title: `The best schedule found leaves ${formatCargo(missing)} behind`,
    note: `The dashed line is the requirement, ${briefCargo(requirement)}.`,
    data: {
      rows: shortfalls,
      columns: [
        { label: "Strategy", value: (row) => STRATEGY_NAMES[row.strategy] },
        { label: "Best schedule found (sq ft)", value: (row) => Math.round(row.movable) },
        { label: "No schedule moves more than (sq ft)", value: (row) => Math.round(row.movableAtMost) },
        { label: "Requirement (sq ft)", value: (row) => row.requirement },
      ],
    },
    draw: (chart) =>
      addBars(chart, {
        groups: shortfalls.map(({ strategy, movable }) => ({
          label: STRATEGY_NAMES[strategy],
          bars: [
            {
              value: movable / unit.size,
              text: share(movable / requirement),
              look: STRATEGY_LOOKS[strategy],
            },
          ],
        })),
        axis: { label: `Cargo moved (${unit.name})` },
        rules: [requirement / unit.size],
      }),
  });
}
