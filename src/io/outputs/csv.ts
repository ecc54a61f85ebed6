import { stringify } from "csv-stringify/sync";
import type { Voyage } from "../../../sim/check/types.js";
import type { Sailing } from "../../model/plan.js";
import { guardFormula } from "../formats/formula-guard.js";

export type CsvCell = string | number | boolean | null;

/** CSV in which no text is a formula. Excel needs a byte-order mark to read anything beyond ASCII. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  // Semicolons and tabs are quoted too, since Excel splits on them in some regions.
  const text = stringify(rows as CsvCell[][], {
    cast: { string: guardFormula, boolean: String },
    quoted_match: /[;\t\r]/,
  });
  return /[\u0080-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

/** 512.345 could be read as 512,345; 512.3450 cannot. */
function unmistakable(cargo: number): number | string {
  return /^\d{1,3}\.\d{3}$/.test(String(cargo)) ? `${cargo}0` : cargo;
}

/** A deployment's plan has a row for each lot of each sailing. */
function manifestRows(sailings: readonly Sailing[]): CsvCell[][] {
  return [
    ["ship", "berthDay", "loadDays", "cargo", "lot", "from", "to", "arrivalDay"],
    ...sailings.flatMap(
      ({ ship, berthDay, loadDays, from = null, to = null, arrivalDay = null, manifest = [] }) =>
        manifest.map(({ lot, cargo }) => [
          ship,
          berthDay,
          loadDays,
          unmistakable(cargo),
          lot,
          from,
          to,
          arrivalDay,
        ]),
    ),
  ];
}

/** A plan as a table. Without manifests, voyages add the columns that follow from the plan, which readers ignore. */
export function planRows(sailings: readonly (Sailing | Voyage)[]): CsvCell[][] {
  if (sailings.some(({ manifest }) => manifest)) return manifestRows(sailings);
  const detailed = sailings.length > 0 && sailings.every((sailing) => "arrivalDay" in sailing);
  const details = (voyage: Voyage): CsvCell[] => [
    voyage.arrivalDay,
    voyage.readyDay,
    Number(voyage.stow.toFixed(4)),
    voyage.light,
  ];
  return [
    [
      "ship",
      "berthDay",
      "loadDays",
      "cargo",
      ...(detailed ? ["arrivalDay", "readyDay", "stow", "light"] : []),
    ],
    ...sailings.map((sailing) => [
      sailing.ship,
      sailing.berthDay,
      sailing.loadDays,
      unmistakable(sailing.cargo),
      ...(detailed ? details(sailing as Voyage) : []),
    ]),
  ];
}

export function planCsv(sailings: readonly (Sailing | Voyage)[]): string {
  return toCsv(planRows(sailings));
}
