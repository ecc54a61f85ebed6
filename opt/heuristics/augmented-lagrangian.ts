import { selectArcs } from "../lagrangian/reduced-costs.js";
import { Occupancy } from "./occupancy.js";
import { seeksMostCargo, type Network } from "../network/network.js";
import { dayScalesOf, type Multipliers } from "../lagrangian/multipliers.js";
import { logUniform, type Random } from "./random.js";
import { dayOf, optionOf, type Route, type Schedule } from "../network/schedule.js";
import { CandidateList, type Perturbation } from "./candidate-list.js";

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
 * Lets ships overbook the berths, and has them bargain: each in turn takes its best route, at prices that rise
 * on crowded days, until for a moment no day is overbooked. This is an augmented Lagrangian, minimized one ship at
 * a time. Ships can push past each other, which a search among feasible plans does not allow.
 */
export class AugmentedLagrangian {
  private readonly candidateLists: CandidateList[] = [];
  private readonly routes: Schedule;
  private readonly occupancy: Occupancy;
  /** By day: the slowly moving price, and what a ship is asked just now, with the penalty. */
  private readonly standing: Float64Array;
  private readonly asked: Multipliers;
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
    private readonly prices: Multipliers,
    private readonly random: Random,
  ) {
    const closure = seeksMostCargo(network) ? Infinity : Math.ceil(prices.cargo) + CARGO_LEEWAY;
    this.lastDay = Math.min(closure, network.lastArrival);
    this.dayScales = dayScalesOf(network, prices);
    this.weights = this.dayScales.slice();
    const criteria = { lastArrival: this.lastDay, limit: logUniform(1.5, 6, random), most: MOST_ARCS };
    for (const [shipClass, arcs] of selectArcs(network, prices, { ...criteria, dayScales: this.dayScales })
      .arcs) {
      const candidates = new CandidateList(network, shipClass, arcs, this.dayScales);
      for (const ship of shipClass.ships) this.candidateLists[ship] = candidates;
    }
    this.routes = network.classOf.map(() => []);
    this.occupancy = new Occupancy(network);
    this.standing = prices.berths.slice();
    this.asked = { cargo: prices.cargo, berths: prices.berths.slice(), sailing: prices.sailing };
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
    const { routes, occupancy, random, network, perturbation } = this;
    const capped = network.maxSailings < Infinity;
    const callSteps = 12 * network.requirement;
    const sweepSteps = this.candidateLists.reduce(
      (sum, { length }) => sum + 2 * length + 30,
      callSteps + this.lastDay,
    );
    const sweeps = Math.ceil(steps / sweepSteps);
    const rise = 1 + Math.max(PENALTY.leastRise, 15 / sweeps);
    // Cargo that is missing can go on one more sailing, unless their number is capped.
    const lateCost = capped ? Infinity : Math.min(network.shortfallCost, this.prices.cargo + 1.5);
    let best = { routes, cost: Infinity };
    for (let sweep = 0; sweep < sweeps; sweep++) {
      perturbation.size = this.noise * this.penalty;
      for (let day = 1; day <= this.lastDay; day++) this.quote(day);
      for (let turn = 0; turn < routes.length; turn++) {
        const ship = Math.floor(random() * routes.length);
        this.book(ship, routes[ship], -1);
        perturbation.offset = Math.floor(random() * perturbation.table.length);
        routes[ship] = this.candidateLists[ship].bestRoute(this.asked, perturbation);
        this.book(ship, routes[ship], 1);
        if (occupancy.overbooked > 0 || sweep < 3) continue;
        const cost = occupancy.settle(this.lastDay, lateCost);
        if (cost < best.cost && occupancy.sailingsUsed <= network.maxSailings)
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

  private book(ship: number, route: Route, sign: 1 | -1): void {
    this.occupancy.book(ship, route, sign);
    const { loadDays } = this.network.classOf[ship];
    for (const call of route) {
      for (let day = dayOf(call) + loadDays[optionOf(call)] - 1; day >= dayOf(call); day--) this.quote(day);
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
    const wanted = asked.cargo + cargoPace * (network.requirement - occupancy.carried);
    asked.cargo = Math.max(prices.cargo - CARGO_LEEWAY, Math.min(prices.cargo + CARGO_LEEWAY, wanted));
    if (network.maxSailings < Infinity) {
      asked.sailing = Math.max(0, asked.sailing + cargoPace * (occupancy.sailings - network.maxSailings));
    }
  }
}
