import { LIMITS } from "../../src/model/limits.js";
import { arrivalDay, readyDay, type Network, type ShipClass } from "../network/network.js";
import { payingSpan, routePricesOf, type Multipliers } from "../lagrangian/multipliers.js";
import { RouteSubproblem } from "../lagrangian/subproblem.js";
import {
  arrivalOf,
  callOn,
  dayOf,
  optionOf,
  readyAfter,
  type Call,
  type Schedule,
} from "../network/schedule.js";

/** How much a ship gains by berthing on a day with a load option. At 0 or less it waits. */
type Appraisal = (shipClass: ShipClass, day: number, option: number) => number;

/** Walks through the days, and gives each day's free berths to the ready ships that gain most. It adds to the routes `begun`. */
function dispatch(network: Network, appraise: Appraisal, begun: Schedule = []): Schedule {
  const { classOf } = network;
  const schedule = classOf.map((): Call[] => []);
  const ready = classOf.map((shipClass) => shipClass.firstDay);
  const free = network.berths.slice();
  const arriving = new Float64Array(free.length);
  let arrived = 0;
  let sailings = 0;

  const book = (ship: number, call: Call): void => {
    const shipClass = classOf[ship];
    const day = dayOf(call);
    for (let held = day; held < day + shipClass.loadDays[optionOf(call)]; held++) free[held]--;
    arriving[arrivalOf(network, shipClass, call)] += shipClass.loads[optionOf(call)];
    ready[ship] = readyAfter(network, shipClass, call);
    schedule[ship].push(call);
    sailings++;
  };
  const freeDaysFrom = (day: number): number => {
    let days = 0;
    while (days < LIMITS.loadDays && free[day + days] > 0) days++;
    return days;
  };
  const bestOffer = (
    ship: number,
    day: number,
    freeDays: number,
  ): { ship: number; option: number; gain: number } => {
    const shipClass = classOf[ship];
    const offer = { ship, option: 0, gain: 0 };
    for (
      let option = 0;
      option < shipClass.loadDays.length && shipClass.loadDays[option] <= freeDays;
      option++
    ) {
      const gain = appraise(shipClass, day, option);
      if (gain > offer.gain) [offer.option, offer.gain] = [option, gain];
    }
    return offer;
  };

  begun.forEach((route, ship) => {
    for (const call of route) {
      if (freeDaysFrom(dayOf(call)) >= classOf[ship].loadDays[optionOf(call)]) book(ship, call);
    }
  });
  for (let day = 1; day <= network.lastDay && sailings <= 2 * LIMITS.sailings; day++) {
    arrived += arriving[day];
    if (arrived >= network.requirement - network.cargoEpsilon) break;
    if (free[day] === 0) continue;
    const freeDays = freeDaysFrom(day);
    const offers = [];
    for (let ship = 0; ship < classOf.length; ship++) {
      if (ready[ship] <= day && day <= classOf[ship].lastDay) offers.push(bestOffer(ship, day, freeDays));
    }
    for (const { ship } of offers.sort((a, b) => b.gain - a.gain)) {
      if (free[day] === 0) break;
      const { option, gain } = bestOffer(ship, day, freeDaysFrom(day));
      if (gain > 0) book(ship, callOn(day, option));
    }
  }
  return schedule;
}

/** A first schedule when berths are the scarce thing: the most cargo a berth-day goes first. */
export function dispatchByLoadRate(network: Network): Schedule {
  return dispatch(network, (shipClass, _, option) => shipClass.loads[option] / shipClass.loadDays[option]);
}

/** A first schedule when ships are the scarce thing: the largest load goes first. */
export function dispatchByLoad(network: Network): Schedule {
  return dispatch(network, (shipClass, _, option) => shipClass.loads[option]);
}

/** A schedule guided by the bound: a ship gains what berthing today earns it over waiting, today's berth being free. */
export function dispatchByPrices(network: Network, prices: Multipliers): Schedule {
  const routePrices = routePricesOf(prices);
  const subproblem = new RouteSubproblem(network);
  const outlooks = new Map(
    network.classes.map((shipClass) => {
      const span = payingSpan(network, shipClass, prices.cargo);
      subproblem.solve(shipClass, routePrices, network.berths, span, []);
      return [shipClass, subproblem.earnings.slice(0, span.last < span.first ? 0 : span.last + 1)];
    }),
  );
  return dispatch(network, (shipClass, day, option) => {
    const days = shipClass.loadDays[option];
    const load = shipClass.loads[option];
    const arrival = arrivalDay(network, shipClass, day, days);
    const outlook = outlooks.get(shipClass);
    const worth = prices.cargo - network.arrivalCost[arrival];
    // Past the bound's closure day nothing earns, yet cargo may be left: then the soonest arrival goes first.
    if (worth <= 0) return (1e-6 * load) / (arrival - day);
    const fees = routePrices.berthsBefore[day + days] - routePrices.berthsBefore[day + 1] + prices.sailing;
    const later = outlook?.at(readyDay(network, shipClass, arrival, days)) ?? 0;
    return worth * load - fees + later - (outlook?.at(day + 1) ?? 0) + 1e-9;
  });
}

/** A draft less the calls that find no berth. */
export function withinBerths(network: Network, draft: Schedule): Schedule {
  return dispatch(network, () => 0, draft);
}

/** The same, with calls added at the ends of the routes until the cargo has all moved, best by `closureDay`. */
export function complete(network: Network, draft: Schedule, closureDay: number): Schedule {
  const appraise: Appraisal = (shipClass, day, option) => {
    const arrival = arrivalDay(network, shipClass, day, shipClass.loadDays[option]);
    return (
      shipClass.loads[option] *
      Math.max(closureDay + 1 - network.arrivalCost[arrival], 1e-6 / (arrival - day))
    );
  };
  return dispatch(network, appraise, draft);
}
