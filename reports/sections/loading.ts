import type { AnyScenario } from "../../src/model/deployment.js";
import { loadingByShip, shipsByKind, stowByShipFigure } from "../charts/stow-by-ship.js";
import { stowByTypeFigure } from "../charts/stow-by-type.js";
import { facts, folded } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import type { CheckedPlan } from "../components/series.js";
import { table } from "../components/table.js";
import { formatCount } from "../../src/model/format.js";
import { sailingList } from "./sailings.js";

/** More names than this are a wall of text; the table by ship has them all. */
const MOST_NAMES = 80;

/** How the first plan loads its ships, against any others, and every plan's sailings. */
export function loading(scenario: AnyScenario, plans: readonly CheckedPlan[]): Content {
  const [first] = plans;
  const byShip = loadingByShip(scenario, first.check);
  const anyLight = first.check.voyages.some((voyage) => voyage.light);
  const names = shipsByKind(byShip.rows).map(({ label, ships }) => {
    const listed = `${formatCount(ships.length, "ship")}: ${ships.map((row) => row.ship).join(", ")}.`;
    return [
      label,
      ships.length <= MOST_NAMES ? listed : `${formatCount(ships.length, "ship")}: see the table by ship.`,
    ] as const;
  });
  const caption = `${first.name}: stow by ship`;
  return [
    stowByTypeFigure(plans),
    anyLight && [stowByShipFigure(scenario, first), facts(names)],
    folded(caption, table({ ...byShip, caption, hideCaption: true })),
    plans.map((plan) => sailingList(plan.name, plan.check.voyages, scenario.startDate)),
  ];
}
