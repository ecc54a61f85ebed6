import type { Voyage } from "../../sim/check/types.js";
import { formatCount, formatPercent } from "../../src/model/format.js";
import { folded } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import { table, type Column } from "../components/table.js";

export function stowPercent(stow: number): string {
  return formatPercent(stow, 1);
}

export const VOYAGE_COLUMNS: Column<Voyage>[] = [
  { label: "Ship", value: (voyage) => voyage.ship },
  { label: "Load", value: (voyage) => (voyage.light ? "light" : "full") },
  { label: "Berth day", value: (voyage) => voyage.berthDay },
  { label: "Load days", value: (voyage) => voyage.loadDays },
  { label: "Cargo (sq ft)", value: (voyage) => Math.round(voyage.cargo) },
  { label: "Stow", value: (voyage) => Number(voyage.stow.toFixed(6)), format: stowPercent },
  { label: "Arrival day", value: (voyage) => voyage.arrivalDay },
  { label: "Ready again (day)", value: (voyage) => voyage.readyDay },
];

/** Every sailing of a plan, folded. */
export function sailingList(name: string, voyages: readonly Voyage[]): Content {
  const caption = `${name}: the list of ${formatCount(voyages.length, "sailing")}`;
  return (
    voyages.length > 0 &&
    folded(caption, table({ caption, hideCaption: true, rows: voyages, columns: VOYAGE_COLUMNS }))
  );
}
