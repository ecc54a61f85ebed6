import { Arrivals } from "../cargo/arrivals.js";
import { dayCostOf } from "../cargo/commodities.js";
import { selectArcs } from "../lagrangian/reduced-costs.js";
import { Occupancy } from "./occupancy.js";
import { seeksMostCargo, type Network } from "../network/network.js";
import { closingDay, type Multipliers } from "../lagrangian/multipliers.js";
import { logUniform, type Random } from "./random.js";
import { type Route, type Schedule } from "../network/schedule.js";
import { CandidateList, type Perturbation, type Quote } from "./candidate-list.js";

/** The penalty for crowding a day, in days × loads. It creeps up while any day is overbooked, and else drops. */
const PENALTY = { first: 0.05, least: 0.02, most: 30, leastRise: 0.003, drop: 0.9 };
/** A day that stays overbooked has its own share of the penalty raised, and then the rise fades. */
const CONTENTION = { rise: 0.05, fade: 0.01 };
/** After each sweep of the fleet, a day's price moves by this share of its penalty for each ship too many or few. */
const BERTH_PACE = 0.2;
/** It also moves this share of the way back to the bound's price. */
const PULL = 0.007;
/** The price of cargo stays within so many days of the bound's. */
const CARGO_LEEWAY = 3;
const MOST_ARCS = 500_000;

/**
 * By day, the factor that scales noise and penalties to what a berth-day is worth then: about 1 in the middle of a
 * deployment of a hundred days. A load that is held up is missed until closure, so early days count for more.
 */
function dayScalesOf(arrivalCost: Float64Array, cargoPrice: number): Float64Array {
  return arrivalCost.map((cost) => 0.4 + 0.012 * Math.max(0, cargoPrice - cost));
}

/**
 * Lets ships overbook the berths, and has them bargain: each in turn takes its best route, at prices that rise
 * on crowded days, until for a moment no day is overbooked. This is an augmented Lagrangian, minimized one ship at
 * a time. Ships can push past each other, which a search among feasible plans does not allow. It is a shortcut for a
 * single lot, whose manifests need no solving.
 */
export class AugmentedLagrangian {
  private readonly candidateLists: CandidateList[] = [];
  private readonly routes: Schedule;
  private readonly occupancy: Occupancy;
  private readonly arrivals: Arrivals;
  /** What the lot costs for arriving a day later, near closure. */
  private readonly dayCost: number;
  /** By day: the slowly moving price, and what a ship is asked just now, with the penalty. */
  private readonly standing: Float64Array;
  private readonly asked: Quote;
  /** By day: its share of the penalty, and what that fades back to. */
  private readonly weights: Float64Array;
  private readonly dayScales: Float64Array;
  private readonly perturbation: Perturbation;
  private readonly lastDay: number;
  private penalty = PENALTY.first;
  /** No one setting of these suits every problem, so each run draws its own. */
  private readonly noise: number;
  private readonly cargoPace: number;

  constructor(
    private readonly network: Network,
    arrivalCost: Float64Array,
    private readonly prices: Multipliers,
    private readonly random: Random,
  ) {
    const closing = closingDay(network, prices.cargo);
    this.lastDay = Math.min(closing + CARGO_LEEWAY, network.lastArrival);
    this.dayCost = seeksMostCargo(network) ? 1 : dayCostOf(network, network.commodities[0], closing);
    const scales = (this.dayScales = dayScalesOf(arrivalCost, prices.cargo[0]));
    this.weights = scales.slice();
    const { arcs } = selectArcs(network, prices, {
      groups: network.classes.map((shipClass) => [shipClass]),
      lastArrival: this.lastDay,
      limit: logUniform(1.5, 6, random),
      dayScales: scales,
      most: MOST_ARCS,
    });
    for (const [[shipClass], calls] of arcs) {
      const candidates = new CandidateList(network, shipClass, calls, { scales, arrivalCost });
      for (const ship of shipClass.ships) this.candidateLists[ship] = candidates;
    }
    this.routes = network.classOf.map(() => []);
    this.occupancy = new Occupancy(network);
    this.arrivals = new Arrivals(network, arrivalCost);
    this.standing = prices.berths.slice(0, network.days);
    this.asked = { cargo: prices.cargo[0], berths: this.standing.slice(), sailing: prices.sailing };
    this.perturbation = {
      table: Float64Array.from({ length: 4096 }, () => 2 * random() - 1),
      offset: 0,
      size: 0,
    };
    this.noise = logUniform(0.15, 0.5, random);
    this.cargoPace = logUniform(0.6, 12, random) / Math.max(100, network.requirement);
  }

  /** Spends about `steps` of work. Returns the best draft met, which may still lack a little cargo or a berth. */
  run(steps: number): Schedule {
    const { routes, occupancy, arrivals, random, network, perturbation } = this;
    const capped = network.maxSailings < Infinity;
    const callSteps = 12 * network.requirement;
    const sweepSteps = this.candidateLists.reduce(
      (sum, { length }) => sum + 2 * length + 30,
      callSteps + this.lastDay,
    );
    const sweeps = Math.ceil(steps / sweepSteps);
    const rise = 1 + Math.max(PENALTY.leastRise, 15 / sweeps);
    // Cargo that is missing can go on one more sailing, unless their number is capped.
    const lateCost = capped
      ? Infinity
      : Math.min(network.shortfallCost, this.prices.cargo[0] + 1.5 * this.dayCost);
    let best = { routes, cost: Infinity };
    for (let sweep = 0; sweep < sweeps; sweep++) {
      perturbation.size = this.noise * this.penalty;
      for (let day = 1; day <= this.lastDay; day++) this.quote(day);
      for (let turn = 0; turn < routes.length; turn++) {
        const ship = Math.floor(random() * routes.length);
        this.book(routes[ship], -1);
        perturbation.offset = Math.floor(random() * perturbation.table.length);
        routes[ship] = this.candidateLists[ship].bestRoute(this.asked, perturbation);
        this.book(routes[ship], 1);
        if (occupancy.overbooked > 0 || sweep < 3) continue;
        const cost = arrivals.settle(this.lastDay, lateCost);
        if (cost < best.cost && arrivals.sailingsUsed <= network.maxSailings)
          best = { routes: routes.slice(), cost };
      }
      this.movePrices();
      const penalty = this.penalty * (occupancy.overbooked > 0 ? rise : PENALTY.drop);
      this.penalty = Math.max(PENALTY.least, Math.min(PENALTY.most, penalty));
    }
    return best.routes;
  }

  /** The day's standing price, and what one more ship would add to a penalty on the square of its overbooking. */
  private quote(day: number): void {
    const crowding = this.penalty * this.weights[day] * (1 - 2 * this.occupancy.free[day]);
    this.asked.berths[day] = Math.max(0, this.standing[day] + crowding);
  }

  private book(route: Route, sign: 1 | -1): void {
    this.occupancy.book(route, sign);
    this.arrivals.book(route, sign);
    for (const { day, service } of route) {
      for (let held = day + service.loadDays - 1; held >= day; held--) this.quote(held);
    }
  }

  private movePrices(): void {
    const { standing, weights, dayScales, asked, occupancy, prices, network, cargoPace } = this;
    for (let day = 1; day <= this.lastDay; day++) {
      const demand = -BERTH_PACE * this.penalty * weights[day] * occupancy.free[day];
      standing[day] = Math.max(0, standing[day] + demand + PULL * (prices.berths[day] - standing[day]));
      const rise =
        occupancy.free[day] < 0 && weights[day] < 100 * dayScales[day] ? CONTENTION.rise * weights[day] : 0;
      weights[day] += rise + CONTENTION.fade * (dayScales[day] - weights[day]);
    }
    const wanted = asked.cargo + cargoPace * this.dayCost * (network.requirement - this.arrivals.carried);
    const leeway = CARGO_LEEWAY * this.dayCost;
    asked.cargo = Math.max(prices.cargo[0] - leeway, Math.min(prices.cargo[0] + leeway, wanted));
    if (network.maxSailings < Infinity) {
      asked.sailing = Math.max(0, asked.sailing + cargoPace * (occupancy.sailings - network.maxSailings));
    }
  }
}
