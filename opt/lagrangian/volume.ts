import { LIMITS } from "../../src/model/limits.js";
import { seeksMostCargo, type Network } from "../network/network.js";
import { payingSpan, type Bound } from "./multipliers.js";
import { RouteSubproblem, type RoutePrices } from "./subproblem.js";
import { dayOf, optionOf, type Call } from "../network/schedule.js";

/** The share of each new subgradient in the running average: where it starts, how it fades, where it ends. */
const MEMORY = { first: 0.1, fade: 0.998, least: 0.005 };
/** The length of a move, as a share of the way to the target. It grows on a gain and shrinks after so many misses. */
const STRIDE = { first: 0.1, most: 2, growth: 1.1, shrinkage: 0.66, misses: 20 };
/** The prices of cargo and of sailings touch every sailing, so they move this much slower than a berth's. */
const GLOBAL_PACE = 0.02;

const START_HALVINGS = 9;

/** Where the prices lie in the vector that the ascent moves: cargo, sailings, then the berth of each day. */
const CARGO = 0;
const SAILING = 1;
const BERTHS = 2;

/**
 * Raises the Lagrangian bound by the volume algorithm: each move leaves the best
 * prices so far along a running average of subgradients.
 */
export class VolumeAlgorithm {
  private value = -Infinity;
  private readonly best: Float64Array;
  private readonly trial: Float64Array;
  private readonly slope: Float64Array;
  private readonly direction: Float64Array;
  private readonly subproblem: RouteSubproblem;
  private readonly routePrices: RoutePrices;
  /** Entries from here on are for days that no sailing has reached, and stay 0. */
  private size = BERTHS;
  private stride = STRIDE.first;
  private memory = MEMORY.first;
  private misses = 0;
  private evaluations = 0;

  /** `cargoPrice` is a first guess, such as a plan's closure day. */
  constructor(
    private readonly network: Network,
    cargoPrice: number,
  ) {
    this.subproblem = new RouteSubproblem(network);
    this.routePrices = {
      cargo: cargoPrice,
      sailing: 0,
      berthsBefore: new Float64Array(network.berths.length + 1),
    };
    this.best = new Float64Array(BERTHS + network.berths.length);
    this.trial = this.best.slice();
    this.slope = this.best.slice();
    this.direction = this.best.slice();
    this.start(cargoPrice);
  }

  /** Starts from one rent for all berths, found by bisection: a share of what a load from that day earns. */
  private start(cargoPrice: number): void {
    const { network, trial, slope } = this;
    const ways = network.classOf.map(({ transitDays, loadDays }) => transitDays + loadDays[0]);
    const way = seeksMostCargo(network) ? 0 : ways.reduce((sum, days) => sum + days) / ways.length;
    const worth = network.arrivalCost.map((cost, day) =>
      day > network.lastDay || network.berths[day] === 0 ? 0 : Math.max(0, cargoPrice - cost - way),
    );
    let low = 0;
    let high = Math.max(
      ...network.classes.map(({ loads, loadDays }) =>
        Math.max(...loads.map((load, option) => load / loadDays[option])),
      ),
    );
    trial[CARGO] = cargoPrice;
    for (let halving = 0; halving < START_HALVINGS; halving++) {
      const rent = halving === 0 ? 0 : (low + high) / 2;
      trial.set(
        worth.map((days) => rent * days),
        BERTHS,
      );
      const value = this.evaluate();
      if (value > this.value) {
        this.value = value;
        this.best.set(trial);
        this.direction.set(slope);
      }
      if (worth.reduce((sum, days, day) => sum + days * slope[BERTHS + day], 0) > 0) low = rent;
      else high = rent;
      if (high === 0) return;
    }
  }

  get bound(): Bound {
    const { best, value } = this;
    return { value, cargo: best[CARGO], sailing: best[SAILING], berths: best.slice(BERTHS) };
  }

  /** The work done so far. */
  get steps(): number {
    return 2 * this.subproblem.visits;
  }

  get stepsPerMove(): number {
    return this.steps / this.evaluations;
  }

  /** The bound at the trial prices. Leaves in `slope` how far the ships' choices overdraw each rule. */
  private evaluate(): number {
    const { network, trial, slope, routePrices } = this;
    const { berthsBefore } = routePrices;
    this.evaluations++;
    const capped = network.maxSailings < Infinity;
    routePrices.cargo = trial[CARGO];
    routePrices.sailing = trial[SAILING];
    const reach = seeksMostCargo(network) ? Infinity : Math.ceil(routePrices.cargo) + LIMITS.loadDays;
    this.size = Math.min(trial.length, Math.max(this.size, BERTHS + reach));

    let value =
      routePrices.cargo * network.requirement - (capped ? routePrices.sailing * network.maxSailings : 0);
    for (let day = 0; day < this.size - BERTHS; day++) {
      berthsBefore[day + 1] = berthsBefore[day] + trial[BERTHS + day];
      value -= trial[BERTHS + day] * network.berths[day];
      slope[BERTHS + day] = -network.berths[day];
    }
    let carried = 0;
    let sailings = 0;
    for (const shipClass of network.classes) {
      const count = shipClass.ships.length;
      const route: Call[] = [];
      const span = payingSpan(network, shipClass, routePrices.cargo);
      value -= count * this.subproblem.solve(shipClass, routePrices, network.berths, span, route);
      for (const call of route) {
        const start = BERTHS + dayOf(call);
        for (let index = start; index < start + shipClass.loadDays[optionOf(call)]; index++)
          slope[index] += count;
        carried += count * shipClass.loads[optionOf(call)];
        sailings += count;
      }
    }
    slope[CARGO] = network.requirement - carried;
    slope[SAILING] = capped ? sailings - network.maxSailings : 0;
    return value;
  }

  /** How readily a price moves: not at all when it is pressed against 0. */
  private pace(index: number): number {
    const { best, direction } = this;
    if (best[index] <= 0 && direction[index] < 0) return 0;
    if (index >= BERTHS) return 1;
    // Where only the cargo left behind counts, its price is known. Let free, it could sink to 0 and prove nothing.
    return index === CARGO && seeksMostCargo(this.network) ? 0 : GLOBAL_PACE;
  }

  /** `target` is a value that the bound cannot pass, such as a plan's cost. */
  climb(moves: number, target: number): void {
    const { best, trial, slope, direction } = this;
    for (let move = 0; move < moves && this.value < target; move++) {
      let norm = 0;
      for (let index = 0; index < this.size; index++)
        norm += this.pace(index) * direction[index] * direction[index];
      const length = (this.stride * (target - this.value)) / Math.max(norm, 1e-9);
      for (let index = 0; index < this.size; index++) {
        trial[index] = Math.max(0, best[index] + length * this.pace(index) * direction[index]);
      }
      trial[CARGO] = Math.min(trial[CARGO], 2 * best[CARGO] + 1);
      const value = this.evaluate();

      // Blend in the share of the new slope that makes the direction shortest, within the memory's limits.
      let across = 0;
      let apart = 0;
      let agreement = 0;
      for (let index = 0; index < this.size; index++) {
        const change = slope[index] - direction[index];
        const scale = this.pace(index);
        across -= scale * direction[index] * change;
        apart += scale * change * change;
        agreement += scale * slope[index] * direction[index];
      }
      const share = Math.min(this.memory, Math.max(this.memory / 10, apart > 0 ? across / apart : 1));
      for (let index = 0; index < this.size; index++)
        direction[index] += share * (slope[index] - direction[index]);
      this.memory = Math.max(MEMORY.least, this.memory * MEMORY.fade);

      if (value > this.value) {
        this.value = value;
        best.set(trial.subarray(0, this.size));
        this.misses = 0;
        if (agreement >= 0) this.stride = Math.min(STRIDE.most, this.stride * STRIDE.growth);
      } else if (++this.misses >= STRIDE.misses) {
        this.misses = 0;
        this.stride *= STRIDE.shrinkage;
      }
    }
  }
}
