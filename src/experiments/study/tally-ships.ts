import type { Voyage } from "../../../sim/check/types.js";
import type { Ship } from "../../model/scenario.js";
import type { StudyShip, TypeStow } from "../../results/study.js";
import { notDefined, varies, centered, dot, mean } from "../../stats/vectors.js";
import { studentQuantile } from "../../stats/distributions.js";

/** One run's light-load plan. */
export interface SailedFleet {
  ships: readonly Pick<Ship, "id" | "type" | "capacity" | "speed">[];
  voyages: readonly Pick<Voyage, "ship" | "light" | "stow">[];
}

/** Each ship's sailings over all the plans, in the order in which the ships first appear. */
export function tallyShips(fleets: readonly SailedFleet[]): StudyShip[] {
  const rows = new Map<string, StudyShip>();
  for (const { ships, voyages } of fleets) {
    const rowOf = new Map<string, StudyShip>();
    for (const { id, type, capacity, speed = null } of ships) {
      const key = JSON.stringify([id, type, capacity, speed]);
      const blank = { ship: id, type, capacity, speed, runCount: 0, sailingCount: 0, lightCount: 0 };
      const row = rows.get(key) ?? { ...blank, lightShare: null };
      row.runCount += 1;
      rows.set(key, row);
      rowOf.set(id, row);
    }
    for (const { ship, light } of voyages) {
      const row = rowOf.get(ship);
      if (!row) continue;
      row.sailingCount += 1;
      row.lightCount += Number(light);
      row.lightShare = row.lightCount / row.sailingCount;
    }
  }
  return [...rows.values()];
}

function summarizeStow(type: string | null, stows: readonly number[]): TypeStow {
  const sailingCount = stows.length;
  if (sailingCount < 2) {
    const reason = sailingCount === 0 ? "there are no sailings" : "there is only one sailing";
    return { type, sailingCount, meanStow: stows.at(0) ?? null, interval: notDefined(reason) };
  }
  const meanStow = mean(stows);
  if (!varies(stows))
    return { type, sailingCount, meanStow, interval: notDefined("every sailing has the same stow") };
  const deviations = centered(stows);
  const standardError = Math.sqrt(dot(deviations, deviations) / (sailingCount - 1) / sailingCount);
  const reach = studentQuantile(0.975, sailingCount - 1) * standardError;
  const interval = { defined: true as const, low: meanStow - reach, high: meanStow + reach };
  return { type, sailingCount, meanStow, interval };
}

/** Mean stow with its 95% t interval for each ship type, then for all sailings together. */
export function stowByType(fleets: readonly SailedFleet[]): TypeStow[] {
  const stows = new Map<string, number[]>();
  for (const { ships, voyages } of fleets) {
    for (const { type } of ships) stows.set(type, stows.get(type) ?? []);
    const stowsOf = new Map(ships.map(({ id, type }) => [id, stows.get(type)]));
    for (const { ship, stow } of voyages) stowsOf.get(ship)?.push(stow);
  }
  return [
    ...[...stows].map(([type, values]) => summarizeStow(type, values)),
    summarizeStow(null, [...stows.values()].flat()),
  ];
}
