/** What a scenario rules out before anything is solved. */
import { type Instance, type InstanceLot, stowLimit } from "../../model/instance.js";

/** For each number of days at sea, the first day on which a ship that takes so long can berth to load. */
type Departures = Map<number, number>;

function keepEarlier(departures: Departures, legDays: number, berthDay: number): void {
  departures.set(legDays, Math.min(berthDay, departures.get(legDays) ?? Infinity));
}

function departuresBetween({ ships, ports }: Instance, from: number, to: number): Departures {
  const departures: Departures = new Map();
  for (const ship of ships) {
    if (stowLimit(ship, ports[from], ports[to]) <= 0) continue;
    const { availableDay, startPort = from, legDays } = ship;
    keepEarlier(departures, legDays[from][to], availableDay + legDays[startPort][from]);
  }
  return departures;
}

/**
 * For each lot, the first day on which any of it could arrive if it had every ship and berth to itself and loaded
 * for one day. It is Infinity for a lot that no ship can carry.
 */
export function earliestArrivals(instance: Instance): number[] {
  const known = new Map<string, Departures>();
  // Thousands of lots share a few sets of ports.
  const departuresOf = ({ from, to }: Pick<InstanceLot, "from" | "to">): Departures => {
    const key = `${from.join()}>${to.join()}`;
    let departures = known.get(key);
    if (departures) return departures;
    if (from.length === 1 && to.length === 1) {
      departures = departuresBetween(instance, from[0], to[0]);
    } else {
      departures = new Map();
      const choices =
        from.length > 1 ? from.map((one) => ({ from: [one], to })) : to.map((one) => ({ from, to: [one] }));
      for (const choice of choices) {
        for (const [legDays, berthDay] of departuresOf(choice)) keepEarlier(departures, legDays, berthDay);
      }
    }
    known.set(key, departures);
    return departures;
  };
  return instance.lots.map((lot) => {
    let earliest = Infinity;
    for (const [legDays, berthDay] of departuresOf(lot)) {
      earliest = Math.min(earliest, Math.max(berthDay, lot.readyDay) + 1 + legDays);
    }
    return Math.max(earliest, lot.earliestDay);
  });
}
