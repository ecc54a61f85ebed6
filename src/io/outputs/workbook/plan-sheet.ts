import type { Scenario } from "../../../model/scenario.js";
import type { StrategyOutcome } from "../../../results/run.js";
import { figure, FORMAT, name, paragraph, type Sheet, text } from "./cells.js";

const MOST_DECIMALS = 5;

/** Excel saves CSV as the cells are shown, so hidden decimals would be lost and the plan would not add up. */
function formatShowing(values: readonly number[]): string {
  let decimals = 0;
  const hides = (value: number): boolean => Math.abs(Number(value.toFixed(decimals)) - value) > 1e-7;
  while (decimals < MOST_DECIMALS && values.some(hides)) decimals++;
  return decimals === 0 ? FORMAT.whole : `${FORMAT.whole}.${"0".repeat(decimals)}`;
}

/** The first four columns are the plan, and read back as one. The rest follow from them. */
export function planSheet(title: string, outcome: StrategyOutcome, { ships }: Scenario): Sheet {
  const widest = Math.max(10, ...ships.map(({ id }) => id.length + 2));
  const widths = [Math.min(40, widest), 11, 11, 16, 14, 12, 15, 9, 13];
  if (!outcome.feasible) return { name: title, widths, rows: [paragraph(outcome.shortfall.message, widths)] };

  const { voyages } = outcome.check;
  const types = new Map(ships.map(({ id, type }) => [id, type]));
  const cargoFormat = formatShowing(voyages.map(({ cargo }) => cargo));
  const plan = ["Ship", "Berth day", "Load days", "Cargo (sq ft)"];
  return {
    name: title,
    widths,
    header: [...plan, "Type", "Arrival day", "Ready again on", "Stow", "Light or full"],
    rows: voyages.map((voyage) => [
      name(voyage.ship),
      figure(voyage.berthDay, "0"),
      figure(voyage.loadDays, "0"),
      figure(voyage.cargo, cargoFormat),
      text(types.get(voyage.ship) ?? "", { align: "right" }),
      figure(voyage.arrivalDay, "0"),
      figure(voyage.readyDay, "0"),
      figure(voyage.stow, FORMAT.share),
      text(voyage.light ? "light" : "full", { align: "right" }),
    ]),
  };
}
