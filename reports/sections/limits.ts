import type { AnyScenario } from "../../src/model/deployment.js";
import type { Bottlenecks } from "../../src/model/solution.js";
import { berthWorthFigure } from "../charts/berth-worth.js";
import { lead, sideBySide } from "../components/blocks.js";
import { html, type Content } from "../components/html.js";
import type { Series } from "../components/series.js";
import { leading, rankings, shipLabel } from "./ranking.js";

/** Where the optimizer's shadow prices are highest. They overstate a whole berth, so only their ratios are shown. */
export function limits(scenario: AnyScenario, plans: readonly (Series & Bottlenecks)[]): Content {
  const ships = plans.map((plan) =>
    leading(plan.ships, ({ ship, daysLost }) => ({ label: shipLabel(scenario, ship), days: daysLost })).map(
      ({ label, days }, _, [dearest]) => ({ label, days: days / dearest.days }),
    ),
  );
  const berths = berthWorthFigure(plans, scenario.startDate);
  return [
    lead([
      !berths && "The optimizer’s prices show no day on which berths are scarce. ",
      "This section estimates where the plan is tight, not how many days more berths or ships would save. ",
      html`For those, <code>sealift remedies</code> solves again with each.`,
    ]),
    berths,
    ships.flat().length > 0 &&
      sideBySide(
        "The ships that the plan leans on most (estimates)",
        rankings(plans, "Relative worth", ships),
        "By the optimizer’s shadow prices. In each plan, the ship that is worth most counts as 1.",
      ),
  ];
}
