/** What the plan offered changes for lots and units. */
import { isDeployment, type AnyScenario } from "../../model/deployment.js";
import { CARGO_TOLERANCE, type Sailing } from "../../model/plan.js";
import type { Course, Diversion, Replan } from "../../results/replan.js";

/** By lot, end and port. */
function trafficOf(sailings: readonly Sailing[]): Map<string, Diversion> {
  const traffic = new Map<string, Diversion>();
  for (const sailing of sailings) {
    for (const { lot, cargo } of sailing.manifest ?? []) {
      for (const end of ["from", "to"] as const) {
        const port = sailing[end] ?? "";
        const key = JSON.stringify([lot, end, port]);
        traffic.set(key, { lot, end, port, cargo: cargo + (traffic.get(key)?.cargo ?? 0) });
      }
    }
  }
  return traffic;
}

/** The largest first. A lot with only one port at an end is never diverted there. */
export function diversionsOf(
  scenario: AnyScenario,
  old: readonly Sailing[],
  offered: readonly Sailing[],
): Pick<Replan, "diversions"> {
  if (!isDeployment(scenario)) return {};
  const lots = new Map(scenario.cargo.map((lot) => [lot.id, lot]));
  const before = trafficOf(old);
  const diversions = [...trafficOf(offered)]
    .map(([key, now]) => ({ ...now, cargo: now.cargo - (before.get(key)?.cargo ?? 0) }))
    .filter(({ lot, end, cargo }) => cargo > CARGO_TOLERANCE && (lots.get(lot)?.[end].length ?? 0) > 1);
  return { diversions: diversions.sort((a, b) => b.cargo - a.cargo || a.lot.localeCompare(b.lot, "en")) };
}

export function gainOf(before: number | null | undefined, after: number | null | undefined): number | null {
  return typeof before === "number" && typeof after === "number" ? before - after : null;
}

export function unitChanges(
  held: Course,
  offered: Course,
): Pick<Replan, "objectiveRecovered" | "unitsRecovered" | "unitsLost"> {
  if (!held.units) return {};
  const onTimeOnlyIn = (one: Course, other: Course): string[] =>
    (one.units ?? []).flatMap(({ unit, daysLate }, index) =>
      daysLate === 0 && other.units?.[index].daysLate !== 0 ? unit : [],
    );
  return {
    objectiveRecovered: gainOf(held.objective, offered.objective),
    unitsRecovered: onTimeOnlyIn(offered, held),
    unitsLost: onTimeOnlyIn(held, offered),
  };
}
