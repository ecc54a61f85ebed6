/** What a plan has done by the morning of a day, and what it has still to do. */
import type { Voyage } from "../../../sim/check/types.js";
import { addsUp, negligibleCargo } from "../../../sim/engine/cargo.js";
import { placeSailings } from "../../../sim/engine/timetable.js";
import { sailingOf } from "../../../sim/engine/voyages.js";
import type { Instance } from "../../model/instance.js";
import type { Sailing } from "../../model/plan.js";
import type { Replay } from "./course.js";

/** Calls `pick` with each sailing, by berth day, and the number of sailings that its ship makes before it. */
function mapInTurn<Result>(
  sailings: readonly Sailing[],
  pick: (sailing: Sailing, before: number) => Result[],
): Result[] {
  const counts = new Map<string, number>();
  return sailings
    .toSorted((a, b) => a.berthDay - b.berthDay)
    .flatMap((sailing) => {
      const before = counts.get(sailing.ship) ?? 0;
      counts.set(sailing.ship, before + 1);
      return pick(sailing, before);
    });
}

/** The sailings begun before `day`. Each keeps a planned wait at anchor, and otherwise unloads as soon as it can. */
export function keptSailings({ ships }: Instance, { begun, anchorDays }: Replay, day: number): Sailing[] {
  const anchorDaysOf = new Map(ships.map(({ id }, ship) => [id, anchorDays[ship]]));
  return mapInTurn(begun, (voyage, before) => {
    if (voyage.berthDay >= day) return [];
    return [sailingOf({ ...voyage, arrivalDay: anchorDaysOf.get(voyage.ship)?.[before] || undefined })];
  });
}

/** Each ship's planned sailings after the ones that it has begun. */
export function unsailed(sailings: readonly Sailing[], kept: readonly Sailing[]): Sailing[] {
  const begun = new Map<string, number>();
  for (const { ship } of kept) begun.set(ship, (begun.get(ship) ?? 0) + 1);
  return mapInTurn(sailings, (sailing, before) => (before < (begun.get(sailing.ship) ?? 0) ? [] : [sailing]));
}

function cargoByLot(instance: Instance, sailings: Sailing[]): Float64Array {
  const totals = new Float64Array(instance.lots.length);
  for (const { entries } of placeSailings(instance, { sailings })) {
    for (const { lot, cargo } of entries) if (lot !== undefined) totals[lot] += cargo;
  }
  return totals;
}

/** By lot. A plan may be a square foot off a lot's amount. The new one moves the same total, so that the two compare exactly. */
export function cargoLeftOf(instance: Instance, { begun }: Replay, day: number): number[] {
  const loaded = cargoByLot(
    instance,
    begun.filter(({ berthDay }) => berthDay < day),
  );
  const later = cargoByLot(
    instance,
    begun.filter(({ berthDay }) => berthDay >= day),
  );
  return instance.lots.map(({ amount }, lot) => {
    if (addsUp(loaded[lot] + later[lot], amount)) return later[lot];
    return amount - loaded[lot] > negligibleCargo(amount) ? amount - loaded[lot] : 0;
  });
}

/** Whether two replays agree on all that was loaded or had arrived before `day`. */
export function samePast(one: Replay, other: Replay, day: number): boolean {
  const pastOf = ({ begun }: Replay): string =>
    begun
      .filter(({ berthDay }) => berthDay < day)
      .map(({ ship, berthDay, arrivalDay }: Voyage) => [ship, berthDay, Math.min(arrivalDay, day)].join())
      .join(";");
  return pastOf(one) === pastOf(other);
}
