/** The sailings of a deployment's plan: joined from a table's rows, and given the deployment's own names. */
import type { Deployment } from "../../model/deployment.js";
import type { ManifestEntry, Sailing } from "../../model/plan.js";
import type { TableRecord } from "../tables/spec.js";
import type { Problems } from "../values/problems.js";
import { listed, nameFinder, quote } from "../values/words.js";
import type { ManifestRow } from "./plan-table.js";
import { looseId } from "./ship-ids.js";

const ENDS = ["from", "to"] as const;

/** A manifest's total, without the binary noise of adding decimals. */
export function cargoOf(manifest: readonly ManifestEntry[]): number {
  const total = manifest.reduce((sum, { cargo }) => sum + cargo, 0);
  return manifest.length > 1 ? Number(total.toPrecision(15)) : total;
}

/** Finds the deployment's spelling of a name. One that it does not have is kept, for the checker to name. */
export class DeploymentNames {
  private readonly lots;
  private readonly findLot;
  private readonly findPort;

  constructor({ cargo = [], ports = [] }: Partial<Deployment> = {}) {
    this.lots = new Map(cargo.map((lot) => [lot.id, lot]));
    this.findLot = nameFinder([...this.lots.keys()], looseId);
    this.findPort = nameFinder(ports.map(({ name }) => name));
  }

  lot(typed: string): string {
    return this.findLot(typed) ?? typed;
  }

  port(typed: string): string {
    return this.findPort(typed) ?? typed;
  }

  /** Spells a sailing's lots and ports, and fills in a blank port where its lots allow only one. */
  complete(sailing: Sailing, place: (end: "from" | "to") => string, problems: Problems): void {
    const { manifest = [] } = sailing;
    for (const entry of manifest) entry.lot = this.lot(entry.lot);
    const lots = manifest.flatMap(({ lot }) => this.lots.get(lot) ?? []);
    for (const end of ENDS) {
      const typed = sailing[end];
      const choices =
        typed === undefined
          ? (lots.at(0)?.[end].filter((port) => lots.every((lot) => lot[end].includes(port))) ?? [])
          : [this.port(typed)];
      if (choices.length === 1) sailing[end] = choices[0];
      if (choices.length > 1) {
        problems.add(
          () =>
            `${place(end)} is blank, but the sailing's cargo may use ${listed(choices.map(quote), "or")}. Name one.`,
        );
      }
    }
  }
}

function joinRows(
  rows: readonly TableRecord<ManifestRow>[],
  names: DeploymentNames,
  problems: Problems,
): Sailing {
  const { ship, berthDay, loadDays } = rows[0].values as ManifestRow;
  const sailing: Sailing = { ship, berthDay, loadDays, cargo: 0 };
  for (const field of ["loadDays", ...ENDS, "arrivalDay"] as const) {
    const stated = rows.flatMap(({ values: { [field]: typed }, label, place }) =>
      typed === undefined
        ? []
        : [{ value: typeof typed === "string" ? names.port(typed) : typed, label, place }],
    );
    if (stated.length === 0) continue;
    const [first] = stated;
    Object.assign(sailing, { [field]: first.value });
    for (const { value, place } of stated.filter((other) => other.value !== first.value)) {
      problems.add(
        () =>
          `${place(field)} is ${quote(value)}, but ${first.label} has ${quote(first.value)}. Rows with the same ship and berth day are one sailing, so they must agree.`,
      );
    }
  }
  const shares = new Map<string, number>();
  for (const { values } of rows) {
    const { lot: typed, cargo } = values as ManifestRow;
    const lot = names.lot(typed);
    shares.set(lot, (shares.get(lot) ?? 0) + cargo);
  }
  sailing.manifest = [...shares].map(([lot, cargo]) => ({ lot, cargo }));
  sailing.cargo = cargoOf(sailing.manifest);
  names.complete(sailing, rows[0].place, problems);
  return sailing;
}

/** Rows with the same ship and berth day are one sailing. A port or arrival day need stand in only one of them. */
export function joinManifestRows(
  rows: readonly TableRecord<ManifestRow>[],
  names: DeploymentNames,
  problems: Problems,
): Sailing[] {
  const sailings = new Map<string, TableRecord<ManifestRow>[]>();
  for (const row of rows.filter(({ faulty }) => !faulty)) {
    const key = `${row.values.berthDay} ${row.values.ship}`;
    const own = sailings.get(key) ?? [];
    own.push(row);
    sailings.set(key, own);
  }
  return [...sailings.values()].map((own) => joinRows(own, names, problems));
}
