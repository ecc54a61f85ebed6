import { arrivalDay, readyDay, type Network, type ShipClass } from "./network.js";

/** A berth call packed in one number: its day, and which of the ship's load options it uses. */
export type Call = number;

/** One ship's calls in order. */
export type Route = readonly Call[];

/** Every ship's route, by position in the fleet. Cargo is left out: given the calls, earliest first is best. */
export type Schedule = Route[];

const OPTION_BITS = 6;

export const callOn = (day: number, option: number): Call => (day << OPTION_BITS) | option;
export const dayOf = (call: Call): number => call >> OPTION_BITS;
export const optionOf = (call: Call): number => call & ((1 << OPTION_BITS) - 1);

export function arrivalOf(network: Network, shipClass: ShipClass, call: Call): number {
  return arrivalDay(network, shipClass, dayOf(call), shipClass.loadDays[optionOf(call)]);
}

export function readyAfter(network: Network, shipClass: ShipClass, call: Call): number {
  return readyDay(
    network,
    shipClass,
    arrivalOf(network, shipClass, call),
    shipClass.loadDays[optionOf(call)],
  );
}

export interface Shipment {
  ship: number;
  call: Call;
  arrival: number;
  cargo: number;
}

/** A schedule with its cargo put aboard, and without the calls that carry none. */
export interface Loaded {
  schedule: Schedule;
  shipments: Shipment[];
  /** The objective; Infinity if the schedule falls short where it may not, or has too many sailings. */
  cost: number;
  shortfall: number;
  closureDay: number;
}

/** Fills the earliest arrivals first, and on one day the largest ships first, which spares sailings. */
export function loadSchedule(network: Network, schedule: Schedule): Loaded {
  const offers = schedule.flatMap((route, ship) => {
    const shipClass = network.classOf[ship];
    return route.map((call) => {
      return {
        ship,
        call,
        arrival: arrivalOf(network, shipClass, call),
        cargo: shipClass.loads[optionOf(call)],
      };
    });
  });
  offers.sort((a, b) => a.arrival - b.arrival || b.cargo - a.cargo || a.ship - b.ship);

  const shipments: Shipment[] = [];
  const used = schedule.map((): Call[] => []);
  let left = network.requirement;
  let cost = 0;
  for (const offer of offers) {
    if (left <= network.cargoEpsilon) break;
    offer.cargo = Math.min(offer.cargo, left);
    left -= offer.cargo;
    cost += offer.cargo * network.arrivalCost[offer.arrival];
    shipments.push(offer);
    used[offer.ship].push(offer.call);
  }
  const shortfall = left > network.cargoEpsilon ? left : 0;
  if (shortfall > 0) cost += shortfall * network.shortfallCost;
  if (shipments.length > network.maxSailings) cost = Infinity;
  return { schedule: used, shipments, cost, shortfall, closureDay: shipments.at(-1)?.arrival ?? 0 };
}
