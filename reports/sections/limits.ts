import type { AnyScenario } from "../../src/model/deployment.js";
import type { Bottlenecks } from "../../src/model/solution.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { berthWorthFigure } from "../charts/berth-worth.js";
import { lead, sideBySide } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import type { Series } from "../components/series.js";
import { days, listOf } from "../text/numbers.js";
import { leading, rankings, shipLabel } from "./ranking.js";

/** What one more berth or one ship fewer would do, by the optimizer's prices. */
export function limits(scenario: AnyScenario, plans: readonly (Series & Bottlenecks)[]): Content {
  const savings = plans.map(({ extraBerthDaysSaved: saved }) =>
    saved < TIE_DAYS ? "next to nothing" : `up to about ${days(saved)}`,
  );
  const saving =
    plans.length > 1 && new Set(savings).size === 1
      ? `${savings[0]} in either plan`
      : listOf(plans.map(({ phrase }, index) => `${savings[index]} in ${phrase}`));
  const ships = plans.map((plan) =>
    leading(plan.ships, ({ ship, daysLost }) => ({ label: shipLabel(scenario, ship), days: daysLost })),
  );
  return [
    lead([
      `One more berth on every day would save ${saving}. `,
      "All figures in this section are estimates from the optimizer’s prices, not from solving again.",
    ]),
    berthWorthFigure(plans, scenario.startDate),
    ships.flat().length > 0 &&
      sideBySide(
        "The ships that are worth most (estimates)",
        rankings(plans, "Days lost", ships),
        "Days of mean arrival lost by planning without that ship. The prices understate it for a ship that carries much of the cargo.",
      ),
  ];
}
