/** What a plan as written asks of each port's berths, and where that is too much. */
import { formatCount } from "../../src/model/format.js";
import { UNLIMITED } from "../engine/disruptions.js";
import type { PortUse } from "../lots/types.js";
import type { AsWritten } from "./as-written.js";
import type { PlanCheck, Violation } from "./types.js";

/** A ship on a berth, from `firstDay` until the day before `endDay`. */
interface Stay {
  ship: string;
  firstDay: number;
  endDay: number;
}

export interface PortDays {
  /** By first day. */
  stays: Stay[];
  berthUse: PortUse["berthUse"];
}

/** By port. */
export function portDaysOf({ instance, timeline, trips }: AsWritten): PortDays[] {
  const ports = instance.ports.map((): PortDays => ({ stays: [], berthUse: [] }));
  for (const { from, to, voyage } of trips) {
    ports[from].stays.push({ ship: voyage.ship, firstDay: voyage.berthDay, endDay: voyage.departDay });
    ports[to].stays.push({ ship: voyage.ship, firstDay: voyage.arrivalDay, endDay: voyage.returnDay });
  }
  ports.forEach(({ stays, berthUse }, port) => {
    stays.sort((a, b) => a.firstDay - b.firstDay);
    const lastDay = stays.reduce((day, { endDay }) => Math.max(day, endDay - 1), 0);
    const change = new Int32Array(lastDay + 2);
    for (const { firstDay, endDay } of stays) {
      change[firstDay]++;
      change[endDay]--;
    }
    for (let day = 1, used = 0; day <= lastDay; day++) {
      if (day === 1 || day === timeline.nextChange) timeline.moveTo(day);
      used += change[day];
      berthUse.push({
        day,
        used,
        available: timeline.berths[port] === UNLIMITED ? null : timeline.berths[port],
      });
    }
  });
  return ports;
}

/** Summed over the ports that have a limit of their own. */
export function totalBerthUse(
  { instance, timeline }: AsWritten,
  ports: readonly PortDays[],
): PlanCheck["berthUse"] {
  const limited = [...ports.keys()].filter((port) => instance.ports[port].berths);
  const lastDay = Math.max(0, ...limited.map((port) => ports[port].berthUse.length));
  return Array.from({ length: lastDay }, (_, index) => {
    const total = { day: index + 1, used: 0, available: 0 };
    if (index === 0 || total.day === timeline.nextChange) timeline.moveTo(total.day);
    for (const port of limited) {
      total.used += ports[port].berthUse.at(index)?.used ?? 0;
      total.available += timeline.berths[port];
    }
    return total;
  });
}

const MOST_SHIPS_NAMED = 12;

/**
 * `doing` says what the ships do there, and `port` names it in a deployment. With `keepsBerth`, as in a replay, a ship
 * may stay on a berth that closes under it, so only a day on which a ship takes a berth can break the limit.
 */
export function* berthViolations(
  { stays, berthUse }: PortDays,
  { doing, port, keepsBerth }: { doing: string; port?: string; keepsBerth: boolean },
): Generator<Violation> {
  let onBerth: Stay[] = [];
  let next = 0;
  for (const { day, used, available } of berthUse) {
    if (available === null || used <= available) continue;
    while (next < stays.length && stays[next].firstDay <= day) onBerth.push(stays[next++]);
    onBerth = onBerth.filter(({ endDay }) => endDay > day);
    if (keepsBerth && onBerth.at(-1)?.firstDay !== day) continue;
    const names = onBerth.slice(0, MOST_SHIPS_NAMED).map(({ ship }) => ship);
    if (used > names.length) names.push("…");
    const message = `Day ${day} has ${formatCount(used, "ship")} ${doing} (${names.join(", ")}) and ${formatCount(available, "berth")}.`;
    const size = used - available;
    yield { rule: "berth-limit", message, day, ...(port !== undefined && { port }), size, unit: "ships" };
  }
}
