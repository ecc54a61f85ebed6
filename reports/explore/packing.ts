/** A briefing as JSON that compresses well: lots and manifests go column by column, and a lot by its position. */
import { isDeployment, type Lot } from "../../src/model/deployment.js";
import type { ManifestEntry } from "../../src/model/plan.js";
import type { Briefing } from "./briefing.js";

type LotColumns = Record<string, unknown[]>;

/** Each lot as its distance from the one before, or by name if the scenario lacks it. */
type ManifestColumns = [lots: (number | string)[], cargo: number[]];

function lotColumns(lots: readonly Lot[]): LotColumns {
  const keys = new Set(lots.flatMap((lot) => Object.keys(lot) as (keyof Lot)[]));
  return Object.fromEntries([...keys].map((key) => [key, lots.map((lot) => lot[key] ?? null)]));
}

function lotsFrom(columns: LotColumns): Lot[] {
  const entries = Object.entries(columns);
  const lotAt = (row: number): unknown =>
    Object.fromEntries(
      entries.map(([key, values]) => [key, values[row]]).filter(([, value]) => value !== null),
    );
  return columns.id.map((_, row) => lotAt(row) as Lot);
}

export function pack(briefing: Briefing): string {
  const { scenario } = briefing;
  if (!isDeployment(scenario)) return JSON.stringify(briefing);
  const lots = scenario.cargo;
  const positions = new Map(lots.map(({ id }, position) => [id, position]));
  const manifestColumns = (manifest: readonly ManifestEntry[]): ManifestColumns => {
    let last = 0;
    const steps = manifest.map(({ lot }) => {
      const position = positions.get(lot);
      if (position === undefined) return lot;
      const step = position - last;
      last = position;
      return step;
    });
    // Most lots go whole, which -1 stands for.
    return [
      steps,
      manifest.map(({ lot, cargo }) => (cargo === lots[positions.get(lot) ?? -1]?.amount ? -1 : cargo)),
    ];
  };
  const plans = briefing.plans.map((briefed) => {
    const sailings = briefed.plan.sailings.map(({ manifest, ...sailing }) => ({
      ...sailing,
      manifest: manifest && manifestColumns(manifest),
    }));
    return { ...briefed, plan: { ...briefed.plan, sailings } };
  });
  return JSON.stringify({ ...briefing, plans, scenario: { ...scenario, cargo: lotColumns(lots) } });
}

export function unpack(text: string): Briefing {
  const briefing = JSON.parse(text) as Briefing;
  const { scenario, plans } = briefing;
  if (!isDeployment(scenario)) return briefing;
  const lots = (scenario.cargo = lotsFrom(scenario.cargo as unknown as LotColumns));
  for (const sailing of plans.flatMap(({ plan }) => plan.sailings)) {
    if (!sailing.manifest) continue;
    const [steps, amounts] = sailing.manifest as unknown as ManifestColumns;
    let position = 0;
    sailing.manifest = steps.map((step, index) => {
      if (typeof step === "string") return { lot: step, cargo: amounts[index] };
      const { id, amount } = lots[(position += step)];
      return { lot: id, cargo: amounts[index] === -1 ? amount : amounts[index] };
    });
  }
  return briefing;
}
