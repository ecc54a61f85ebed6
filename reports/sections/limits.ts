import type { Scenario } from "../../src/model/scenario.js";
import type { Bottlenecks } from "../../src/model/solution.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { lead, sideBySide } from "../parts/blocks.js";
import type { Content } from "../parts/html.js";
import type { Series } from "../parts/series.js";
import { days, listOf } from "../words/numbers.js";
import { leading, ranking, shipLabel } from "./ranking.js";

/** What one more berth or one ship fewer would do, by the optimizer's prices. */
export function limits(scenario: Scenario, plans: readonly (Series & Bottlenecks)[]): Content {
  const savings = plans.map(
    ({ phrase, extraBerthDaysSaved: saved }) =>
      `${saved < TIE_DAYS ? "nothing" : `up to about ${days(saved)}`} in ${phrase}`,
  );
  const berthDays = plans.map((plan) =>
    leading(plan.berthDays, ({ day, daysSaved }) => ({ label: `Day ${day}`, days: daysSaved })),
  );
  const ships = plans.map((plan) =>
    leading(plan.ships, ({ ship, daysLost }) => ({ label: shipLabel(scenario, ship), days: daysLost })),
  );
  return [
    lead([
      "These figures are estimates, read from the optimizer’s prices and not from solving again. ",
      `One more berth on every day would save ${listOf(savings)}.`,
    ]),
    berthDays.flat().length > 0 &&
      sideBySide(
        "The days on which one more berth is worth most (estimates)",
        plans.map((plan, index) => ranking(plan, "Days saved", berthDays[index])),
        "Days of mean arrival saved by one more berth on that day alone.",
      ),
    ships.flat().length > 0 &&
      sideBySide(
        "The ships that are worth most (estimates)",
        plans.map((plan, index) => ranking(plan, "Days lost", ships[index])),
        "Days of mean arrival lost by planning without that ship.",
      ),
  ];
}
