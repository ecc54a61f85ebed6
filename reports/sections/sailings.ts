import type { Voyage } from "../../sim/check/types.js";
import { formatCount, formatPercent } from "../../src/model/format.js";
import { folded } from "../components/blocks.js";
import type { Content } from "../components/html.js";
import { dayColumn, table, type Column } from "../components/table.js";
import { firstFew } from "../text/numbers.js";

export function stowPercent(stow: number): string {
  return formatPercent(stow, 1);
}

/** A deployment's sailings also have their ports and lots. */
export function voyageColumns(voyages: readonly Voyage[], startDate?: string): Column<Voyage>[] {
  const ported = voyages.some((voyage) => voyage.manifest);
  const columns: (Column<Voyage> | false)[] = [
    { label: "Ship", value: (voyage) => voyage.ship },
    ported && { label: "From", value: (voyage) => voyage.from ?? null },
    ported && { label: "To", value: (voyage) => voyage.to ?? null },
    { label: "Load", value: (voyage) => (voyage.light ? "light" : "full") },
    dayColumn("Berth day", (voyage) => voyage.berthDay, startDate),
    { label: "Load days", value: (voyage) => voyage.loadDays },
    { label: "Cargo (sq ft)", value: (voyage) => Math.round(voyage.cargo) },
    { label: "Stow", value: (voyage) => Number(voyage.stow.toFixed(6)), format: stowPercent },
    dayColumn("Arrival day", (voyage) => voyage.arrivalDay, startDate),
    ported
      ? { label: "Lots", value: lotsAboard }
      : dayColumn("Ready again (day)", (voyage) => voyage.readyDay, startDate),
  ];
  return columns.filter((column) => column !== false);
}

export function lotsAboard({ manifest = [] }: Voyage): string {
  return firstFew(
    manifest.map(({ lot }) => lot),
    2,
  );
}

/** Every sailing of a plan, folded. */
export function sailingList(name: string, voyages: readonly Voyage[], startDate?: string): Content {
  const caption = `${name}: the list of ${formatCount(voyages.length, "sailing")}`;
  const columns = voyageColumns(voyages, startDate);
  return voyages.length > 0 && folded(caption, table({ caption, hideCaption: true, rows: voyages, columns }));
}
