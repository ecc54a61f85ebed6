import { Occupancy } from "./occupancy.js";
import { seeksMostCargo, type Network } from "../network/network.js";
import { NEVER, routePricesOf, type Multipliers } from "../lagrangian/multipliers.js";
import { logBetween, pick, type Random } from "./random.js";
import { lastPayingDay, RouteSubproblem, type RoutePrices } from "../lagrangian/subproblem.js";
import { dayOf, readyAfter, type Call, type Route, type Schedule } from "../network/schedule.js";

/** Temperatures, in days × loads like every cost. */
const HOT = 0.2;
const COLD = 0.02;
/** The largest perturbation of a berth's price, as a share of what a load from that day earns. */
const NOISE = 0.04;
const NOISY_PRICE_SETS = 32;
/** A move that delays closure by more days than this is not worth costing. */
const LONGEST_SLIP = 200;

/** The berth days whose calls a move replaces. */
interface Window {
  from: number;
  to: number;
}

/**
 * Improves a feasible schedule. A move takes out a few ships that berth near one day, and puts each back on its
 * best route through the berths still free.
 */
export class RuinAndRecreate {
  private readonly routes: Schedule;
  private readonly occupancy: Occupancy;
  private readonly subproblem: RouteSubproblem;
  private readonly noisyPrices: RoutePrices[];
  /** The last ship to go back leaves no berth for another, so it pays for none. */
  private readonly lastShipPrices: RoutePrices;
  private readonly meanCycle: number;
  private closureDay: number;
  private visits = 0;

  constructor(
    private readonly network: Network,
    private readonly prices: Multipliers,
    start: Schedule,
    private readonly random: Random,
  ) {
    this.routes = start.slice();
    this.subproblem = new RouteSubproblem(network);
    this.occupancy = new Occupancy(network);
    start.forEach((route, ship) => this.occupancy.book(ship, route, 1));
    this.closureDay = network.lastArrival;
    this.cost();
    this.closureDay = this.occupancy.closureDay;

    const perturbed = (): RoutePrices => {
      const size = NOISE * random();
      const perturbation = (price: number, day: number): number =>
        price +
        size *
          Math.max(0, prices.cargo - network.arrivalCost[day]) *
          (day <= this.closureDay ? random() - 0.5 : 0);
      return routePricesOf({ ...prices, berths: prices.berths.map(perturbation) });
    };
    this.noisyPrices = Array.from({ length: NOISY_PRICE_SETS }, perturbed);
    this.lastShipPrices = routePricesOf({ ...prices, berths: new Float64Array(prices.berths.length) });
    const cycles = network.classOf.map(({ transitDays, loadDays }) => 2 * (transitDays + loadDays[0]) + 1);
    this.meanCycle = cycles.reduce((sum, cycle) => sum + cycle) / cycles.length;
  }

  /** Makes moves until `steps` of work are spent, and returns the best schedule met. */
  run(steps: number): Schedule {
    const { routes, occupancy, random } = this;
    let cost = this.cost();
    let best = { routes: routes.slice(), cost };
    for (let spent = 0; spent < steps; spent = this.visits + this.subproblem.visits) {
      const { ships, window } = this.chooseMove();
      const before = ships.map((ship) => routes[ship]);
      const taken = before.map((route) =>
        route.filter((call) => dayOf(call) >= window.from && dayOf(call) <= window.to),
      );
      ships.forEach((ship, index) => occupancy.book(ship, taken[index], -1));
      const added = this.putBack(ships, window);

      const moved = this.cost();
      const temperature = logBetween(HOT, COLD, spent / steps);
      if (moved < Infinity && moved <= cost - temperature * Math.log(random())) {
        cost = moved;
        this.closureDay = occupancy.closureDay;
        if (cost < best.cost - 1e-9) best = { routes: routes.slice(), cost };
      } else {
        ships.forEach((ship, index) => {
          occupancy.book(ship, added[index], -1);
          occupancy.book(ship, taken[index], 1);
          routes[ship] = before[index];
        });
      }
      this.visits += 250 * ships.length + this.closureDay / 2;
    }
    return best.routes;
  }

  private cost(): number {
    const { occupancy, network } = this;
    const cost = occupancy.settle(this.closureDay + LONGEST_SLIP, network.shortfallCost);
    const surplus = Math.max(0, occupancy.sailingsUsed - network.maxSailings);
    return cost + surplus * (2 * this.prices.sailing + 1);
  }

  private chooseMove(): { ships: number[]; window: Window } {
    const { routes, random, meanCycle, closureDay } = this;
    const seed = pick(routes, random);
    const centre = seed.length > 0 ? dayOf(pick(seed, random)) : Math.floor(random() * closureDay);
    const radius = 1 + 3 * random();
    const count = Math.min(routes.length, 2 + Math.floor(5 * random()));
    const ships: number[] = [];
    for (let tries = 0; ships.length < count && tries < 100; tries++) {
      const ship = Math.floor(random() * routes.length);
      if (ships.includes(ship)) continue;
      if (random() < 0.02 || berthsNear(routes[ship], centre, radius)) ships.push(ship);
    }
    // The more voyages a ship makes, the less likely it is that changing all of them pays.
    if (random() < Math.min(0.5, (2 * meanCycle) / closureDay))
      return { ships, window: { from: 0, to: NEVER } };
    const reach = (): number => Math.ceil(radius + 1.5 * meanCycle * random());
    return { ships, window: { from: centre - reach(), to: centre + reach() } };
  }

  /** Routes the ships through the window one after another, and returns the calls that each gains. */
  private putBack(ships: readonly number[], { from, to }: Window): Route[] {
    const { network, routes, random, prices } = this;
    const closing = seeksMostCargo(network) ? network.shortfallCost : this.closureDay;
    const cargoPrice = Math.max(closing, prices.cargo) - 0.4 + 1.2 * random();
    const sailingPrice = prices.sailing * (0.7 + 0.6 * random());
    return ships.map((ship, index) => {
      const shipClass = network.classOf[ship];
      const head = routes[ship].filter((call) => dayOf(call) < from);
      const tail = routes[ship].filter((call) => dayOf(call) > to);
      const ready =
        head.length > 0 ? readyAfter(network, shipClass, head[head.length - 1]) : shipClass.firstDay;
      const span = {
        first: Math.max(from, ready),
        last: Math.min(to, lastPayingDay(network, shipClass, cargoPrice)),
        readyBy: tail.length > 0 ? dayOf(tail[0]) : NEVER,
      };
      const routePrices = index === ships.length - 1 ? this.lastShipPrices : pick(this.noisyPrices, random);
      routePrices.cargo = cargoPrice;
      routePrices.sailing = sailingPrice;
      const middle: Call[] = [];
      this.subproblem.solve(shipClass, routePrices, this.occupancy.free, span, middle);
      this.occupancy.book(ship, middle, 1);
      routes[ship] = head.concat(middle, tail);
      return middle;
    });
  }
}

function berthsNear(route: Route, day: number, radius: number): boolean {
  for (const call of route) if (dayOf(call) >= day - radius) return dayOf(call) <= day + radius;
  return false;
}
