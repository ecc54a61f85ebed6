import type { Selection } from "./arcs.js";
import { Ledger } from "./ledger.js";
import type { Network } from "./network.js";
import type { Prices } from "./prices.js";
import { ratioPerStep, type Random } from "./random.js";
import { dayOf, optionOf, type Route, type Schedule } from "./schedule.js";
import { Shortlist, type Shake } from "./shortlist.js";

/** How a negotiation is run. Amounts are in days × loads, like every cost. */
export interface Terms {
  /** The penalty for crowding a day, at the start and at the end. */
  firstPenalty: number;
  lastPenalty: number;
  /** The shake of each call's earnings, as a share of the penalty. */
  noise: number;
  /** After each sweep of the fleet, a day's price moves by this share of the penalty for each ship too many or few. */
  berthPace: number;
  /** And it moves this share of the way back to the bound's price. */
  pull: number;
  /** The days by which the price of cargo moves for each load that is missing or spare. */
  cargoPace: number;
}

/** The price of cargo stays within so many days of the bound's. */
export const CARGO_LEEWAY = 3;

/**
 * Lets ships overbook the berths, and has them bargain: each in turn takes its best route, at prices that rise
 * on crowded days. The penalty for crowding grows until none is left. This is an augmented Lagrangian, minimized
 * one ship at a time. Ships can push past each other, which a search among feasible plans does not allow.
 */
export class Negotiation {
  private readonly shortlists: Shortlist[];
  private readonly routes: Schedule;
  private readonly ledger: Ledger;
  /** The slowly moving price of each day, and what a ship is asked now, with the penalty. */
  private readonly standing: Float64Array;
  private readonly asked: Prices;
  private readonly shake: Shake;
  private readonly lastDay: number;
  private penalty: number;

  constructor(
    private readonly network: Network,
    private readonly prices: Prices,
    selection: Selection,
    private readonly terms: Terms,
    private readonly random: Random,
  ) {
    const byShip = [...selection.arcs].flatMap(([shipClass, arcs]) => {
      const shortlist = new Shortlist(network, shipClass, arcs);
      return shipClass.ships.map((ship) => ({ ship, shortlist }));
    });
    this.shortlists = byShip.sort((a, b) => a.ship - b.ship).map(({ shortlist }) => shortlist);
    this.routes = network.classOf.map(() => []);
    this.ledger = new Ledger(network);
    this.standing = prices.berths.slice();
    this.asked = { cargo: prices.cargo, berths: prices.berths.slice(), sailing: prices.sailing };
    this.shake = { table: Float64Array.from({ length: 4096 }, () => 2 * random() - 1), offset: 0, size: 0 };
    this.lastDay = Math.min(selection.lastArrival, network.berths.length - 1);
    this.penalty = terms.firstPenalty;
  }

  /** Spends about `steps` of work. Returns the best draft met, which may still lack a little cargo or a berth. */
  run(steps: number): Schedule {
    const { routes, ledger, terms, random, network, asked } = this;
    const sweepSteps = this.shortlists.reduce((sum, { length }) => sum + 2 * length + 50, this.lastDay);
    const sweeps = Math.max(10, Math.round(steps / sweepSteps));
    const growth = ratioPerStep(terms.firstPenalty, terms.lastPenalty, sweeps);
    const lateCost = Math.min(network.shortfallCost, this.prices.cargo + 1.5);
    let best = { routes, cost: Infinity };
    for (let sweep = 0; sweep < sweeps; sweep++, this.penalty *= growth) {
      this.shake.size = terms.noise * this.penalty;
      for (let day = 1; day <= this.lastDay; day++) this.quote(day);
      for (let turn = 0; turn < routes.length; turn++) {
        const ship = Math.floor(random() * routes.length);
        this.book(ship, routes[ship], -1);
        this.shake.offset = Math.floor(random() * this.shake.table.length);
        routes[ship] = this.shortlists[ship].bestRoute(asked, this.shake);
        this.book(ship, routes[ship], 1);
        if (ledger.overbooked > 0) continue;
        const cost = ledger.settle(this.lastDay, lateCost);
        if (cost < best.cost && ledger.sailingsUsed <= network.maxSailings)
          best = { routes: routes.slice(), cost };
      }
      this.movePrices();
    }
    return best.routes;
  }

  /** What one more ship adds to the day's squared penalty. */
  private quote(day: number): void {
    this.asked.berths[day] = Math.max(0, this.standing[day] + this.penalty * (1 - 2 * this.ledger.free[day]));
  }

  private book(ship: number, route: Route, sign: 1 | -1): void {
    this.ledger.book(ship, route, sign);
    const { loadDays } = this.network.classOf[ship];
    for (const call of route) {
      for (let day = dayOf(call) + loadDays[optionOf(call)] - 1; day >= dayOf(call); day--) this.quote(day);
    }
  }

  private movePrices(): void {
    const { standing, asked, ledger, terms, prices, network } = this;
    for (let day = 1; day <= this.lastDay; day++) {
      const drift = terms.pull * (prices.berths[day] - standing[day]);
      standing[day] = Math.max(0, standing[day] + drift - terms.berthPace * this.penalty * ledger.free[day]);
    }
    const wanted = asked.cargo + terms.cargoPace * (network.requirement - ledger.carried);
    asked.cargo = Math.max(prices.cargo - CARGO_LEEWAY, Math.min(prices.cargo + CARGO_LEEWAY, wanted));
    if (network.maxSailings < Infinity) {
      asked.sailing = Math.max(0, asked.sailing + terms.cargoPace * (ledger.sailings - network.maxSailings));
    }
  }
}
