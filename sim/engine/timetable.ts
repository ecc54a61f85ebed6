/** From a plan's names to the positions of an instance, and on to each ship's orders. */
import { HOME, THEATER, type Instance } from "../../src/model/instance.js";
import type { Plan, Sailing } from "../../src/model/plan.js";
import { exceeds, orderFor } from "./cargo.js";
import type { Order, Vessel } from "./vessel.js";

/** A sailing with the positions of its ship, ports and lots. One that the scenario does not have is undefined. */
export interface PlacedSailing {
  sailing: Sailing;
  ship: number | undefined;
  from: number | undefined;
  to: number | undefined;
  /** In the order of its manifest. */
  entries: { lot: number | undefined; cargo: number }[];
}

function positionsOf(names: readonly string[]): Map<string | undefined, number> {
  return new Map(names.map((name, position) => [name, position]));
}

/** The plan must have passed `validPlan`, so that it has manifests only if it is a deployment's. */
export function placeSailings({ ships, ports, lots }: Instance, { sailings }: Plan): PlacedSailing[] {
  const shipAt = positionsOf(ships.map(({ id }) => id));
  const portAt = positionsOf(ports.map(({ name }) => name));
  const lotAt = positionsOf(lots.map(({ id }) => id));
  return sailings.map((sailing) => {
    const { manifest, from, to, cargo } = sailing;
    const ship = shipAt.get(sailing.ship);
    if (!manifest) return { sailing, ship, from: HOME, to: THEATER, entries: [{ lot: 0, cargo }] };
    const entries = manifest.map((entry) => ({ lot: lotAt.get(entry.lot), cargo: entry.cargo }));
    return { sailing, ship, from: portAt.get(from), to: portAt.get(to), entries };
  });
}

/** Cargo that the sailing may not carry, or cannot load, is left off. Undefined if it cannot take place at all. */
function plannedOrder(instance: Instance, vessel: Vessel, placed: PlacedSailing): Order | undefined {
  const { sailing, from, to, entries } = placed;
  const { berthDay, loadDays, arrivalDay = 0, manifest } = sailing;
  if (from === undefined || to === undefined || loadDays < 1) return undefined;
  const order = orderFor(instance, vessel, from, to, loadDays);
  const allowed = entries.flatMap(({ lot, cargo }) =>
    lot !== undefined && instance.lots[lot].from.includes(from) && instance.lots[lot].to.includes(to)
      ? { lot, cargo }
      : [],
  );
  const total = allowed.reduce((sum, { cargo }) => sum + cargo, 0);
  let room = exceeds(total, order.limit) ? order.limit : Infinity;
  for (const { lot, cargo } of allowed) {
    if (room <= 0 && order.planned.size > 0) break;
    order.planned.add(lot, Math.min(cargo, room));
    order.readyDay = Math.max(order.readyDay, instance.lots[lot].readyDay);
    order.plannedCargo += Math.min(cargo, room);
    room -= cargo;
  }
  if (order.planned.size === 1) order.onlyLot = order.planned.lots[0];
  order.berthDay = berthDay;
  if (manifest && arrivalDay > berthDay + loadDays + order.outDays) order.anchorDay = arrivalDay;
  return order.planned.size > 0 ? order : undefined;
}

/** Gives each ship its planned sailings, and returns them all by berth day and then fleet order. */
export function giveOrders(instance: Instance, fleet: readonly Vessel[], plan: Plan): Order[] {
  const timetable = placeSailings(instance, plan)
    .flatMap((placed) => {
      if (placed.ship === undefined) return [];
      const vessel = fleet[placed.ship];
      const order = plannedOrder(instance, vessel, placed);
      return order ? { vessel, order } : [];
    })
    .sort((a, b) => a.order.berthDay - b.order.berthDay || a.vessel.index - b.vessel.index);
  for (const { vessel, order } of timetable.toReversed()) {
    order.next = vessel.firstOrder;
    vessel.firstOrder = order;
  }
  const turns = new Int32Array(instance.ports.length);
  for (const { order } of timetable) order.turn = turns[order.from]++;
  return timetable.map(({ order }) => order);
}
