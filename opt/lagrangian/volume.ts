import { arrivalCostOf } from "../../src/model/instance.js";
import { soonestArrival } from "../cargo/commodities.js";
import { Knapsack } from "../cargo/knapsack.js";
import { seeksMostCargo, type Network } from "../network/network.js";
import type { Call } from "../network/schedule.js";
import { lastPricedDay, type Bound, type Multipliers, type RoutePrices } from "./multipliers.js";
import { RouteSubproblem, wholeSpan } from "./subproblem.js";

/**
 * `memory` is the share of each new subgradient in the running average, and fades. `stride` is the length of a move, as
 * a share of the way to the target. It grows on a gain, and shrinks after a run of misses, which lengthens each time.
 * With many lots the target starts far above the bound.
 */
const TEMPO = {
  oneLot: { memory: 0.1, fade: 0.998, stride: 0.1, growth: 1.1, misses: 20 },
  manyLots: { memory: 0.3, fade: 0.997, stride: 0.01, growth: 1.3, misses: 8 },
};
const LEAST_MEMORY = 0.005;
const STRIDE = { most: 2, shrinkage: 0.66, mostMisses: 20, resumed: 0.001 };
/** A price that touches every sailing, as that of a single lot does, moves this much slower than a berth's. */
const GLOBAL_PACE = 0.02;
/** The pace of a lot's price, divided by its amount. It starts above the least cost by a share of the days to closure. */
const CARGO = { pace: 5, surplus: 0.2 };

const START_HALVINGS = 9;

/**
 * Raises the Lagrangian bound by the volume algorithm: each move leaves the best prices so far along a running average
 * of subgradients. It moves one vector: the commodities' prices, that of a sailing, and then day by day the berths'.
 */
export class VolumeAlgorithm {
  private value = -Infinity;
  private readonly best: Float64Array;
  private readonly trial: Float64Array;
  private readonly slope: Float64Array;
  private readonly direction: Float64Array;
  private readonly paces: Float64Array;
  private readonly subproblem: RouteSubproblem;
  private readonly routePrices: RoutePrices;
  private readonly sailingAt: number;
  /** By port: where the price of its day 0 lies, or -1 for a port without a limit. */
  private readonly portsAt: Int32Array;
  /** Entries from here on are for days that no sailing has reached, and stay 0. */
  private size = 0;
  private readonly tempo: typeof TEMPO.oneLot;
  private misses = 0;
  private evaluations = 0;
  private ownSteps = 0;

  /** It starts from given prices, or else from a guess at the closure day, such as a plan's. */
  constructor(
    private readonly network: Network,
    guess: number | Multipliers,
  ) {
    const { commodities, limitedPorts, berths, days } = network;
    this.tempo = { ...TEMPO[network.singleLot ? "oneLot" : "manyLots"] };
    this.subproblem = new RouteSubproblem(network);
    this.routePrices = {
      cargo: new Knapsack(network),
      sailing: 0,
      berthsBefore: new Float64Array(berths.length),
    };
    this.sailingAt = commodities.length;
    this.portsAt = new Int32Array(berths.length / days).fill(-1);
    limitedPorts.forEach((port, place) => (this.portsAt[port] = this.sailingAt + 1 + place));
    this.best = new Float64Array(this.sailingAt + 1 + limitedPorts.length * days);
    this.trial = this.best.slice();
    this.slope = this.best.slice();
    this.direction = this.best.slice();
    this.paces = this.best.slice().fill(1);
    this.paces[this.sailingAt] = GLOBAL_PACE;
    commodities.forEach(({ amount }, index) => {
      this.paces[index] = amount > 0 ? Math.max(GLOBAL_PACE, CARGO.pace / amount) : 0;
    });
    // Where only the cargo left behind counts, a single lot's price is known. Let free, it could sink to 0 and prove nothing.
    if (network.singleLot) this.paces[0] = seeksMostCargo(network) ? 0 : GLOBAL_PACE;
    if (typeof guess === "number") this.start(guess);
    else this.resume(guess);
  }

  private resume({ cargo, berths, sailing }: Multipliers): void {
    const { network, trial, portsAt } = this;
    const { limitedPorts, days } = network;
    trial.set([...cargo, sailing]);
    for (const port of limitedPorts) {
      for (let day = 0; day < days; day++)
        trial[portsAt[port] + day * limitedPorts.length] = berths[port * days + day];
    }
    this.value = this.evaluate();
    this.best.set(trial.subarray(0, this.size));
    this.direction.set(this.slope);
    this.tempo.stride = STRIDE.resumed;
  }

  /** Starts from one rent for all berths, found by bisection: a share of what a load from that day earns. */
  private start(closureDay: number): void {
    const { network, trial, slope, sailingAt } = this;
    const { commodities, classOf, limitedPorts, days, singleLot, lateWeight, shortfallCost } = network;
    const isMost = seeksMostCargo(network);
    commodities.forEach((commodity, index) => {
      const soonest = Math.min(closureDay, soonestArrival(network, commodity));
      const surplus = CARGO.surplus * (closureDay - soonest) * commodity.importance;
      const price = singleLot?.[closureDay] ?? arrivalCostOf(commodity, lateWeight, soonest) + surplus;
      trial[index] = isMost ? shortfallCost : price;
    });
    const ways = classOf.flatMap(({ hull }) => (hull.services.length > 0 ? [hull.shortestWay] : []));
    const way = ways.reduce((sum, each) => sum + each, 0) / Math.max(1, ways.length);
    const worth = new Float64Array(limitedPorts.length * days).map((_, index) => {
      const day = Math.floor(index / limitedPorts.length);
      const port = limitedPorts[index % limitedPorts.length];
      if (day > network.lastDay || network.berths[port * days + day] === 0) return 0;
      return isMost ? shortfallCost : Math.max(0, closureDay - day - way);
    });
    let low = 0;
    let high = network.sisters
      .flatMap(([{ hull }]) => hull.services)
      .reduce((most, { load, loadDays }) => Math.max(most, load / loadDays), 0);
    for (let halving = 0; halving < START_HALVINGS; halving++) {
      const rent = halving === 0 ? 0 : (low + high) / 2;
      worth.forEach((each, index) => (trial[sailingAt + 1 + index] = rent * each));
      const value = this.evaluate();
      if (value > this.value) {
        this.value = value;
        this.best.set(trial.subarray(0, this.size));
        this.direction.set(slope);
      }
      if (worth.reduce((sum, each, index) => sum + each * slope[sailingAt + 1 + index], 0) > 0) low = rent;
      else high = rent;
      if (high === 0) return;
    }
  }

  get bound(): Bound {
    const { best, value, sailingAt, portsAt } = this;
    const { limitedPorts, days } = this.network;
    const berths = new Float64Array(this.network.berths.length);
    for (const port of limitedPorts) {
      for (let at = portsAt[port], day = 0; at < this.size; at += limitedPorts.length)
        berths[port * days + day++] = best[at];
    }
    return { value, cargo: best.slice(0, sailingAt), sailing: best[sailingAt], berths };
  }

  /** The work done so far. */
  get steps(): number {
    return 2 * this.subproblem.visits + this.routePrices.cargo.visits + this.ownSteps;
  }

  get stepsPerMove(): number {
    return this.steps / this.evaluations;
  }

  /** The bound at the trial prices. Leaves in `slope` how far the ships' choices overdraw each rule. */
  private evaluate(): number {
    const { network, trial, slope, routePrices, subproblem, sailingAt, portsAt } = this;
    const { commodities, limitedPorts, berths, days, maxSailings, singleLot } = network;
    const { berthsBefore, cargo } = routePrices;
    const ports = limitedPorts.length;
    this.evaluations++;
    cargo.reprice(trial.subarray(0, sailingAt));
    routePrices.sailing = trial[sailingAt];
    this.size = Math.max(this.size, sailingAt + 1 + ports * (lastPricedDay(network, cargo.prices) + 1));
    if (!singleLot) this.ownSteps += 8 * this.size;

    const isCapped = maxSailings < Infinity;
    let value = isCapped ? -routePrices.sailing * maxSailings : 0;
    commodities.forEach(({ amount }, index) => {
      value += trial[index] * amount;
      slope[index] = amount;
    });
    for (const port of limitedPorts) {
      for (let at = portsAt[port], index = port * days; at < this.size; at += ports, index++) {
        berthsBefore[index + 1] = berthsBefore[index] + trial[at];
        value -= trial[at] * berths[index];
        slope[at] = -berths[index];
      }
    }
    let sailings = 0;
    let count = 0;
    const hold = (port: number, from: number, loadDays: number): void => {
      if (portsAt[port] < 0) return;
      for (let day = from; day < from + loadDays; day++) slope[portsAt[port] + day * ports] += count;
    };
    const carry = (commodity: number, amount: number): void => void (slope[commodity] -= count * amount);
    for (const classes of network.sisters) {
      subproblem.solve(classes[0].hull, routePrices, wholeSpan(classes[0].hull));
      for (const shipClass of classes) {
        const route: Call[] = [];
        count = shipClass.ships.length;
        value -= count * subproblem.trace(shipClass, 0, undefined, route);
        for (const call of route) {
          const { from, to, loadDays, load } = call.service;
          hold(from, call.day, loadDays);
          hold(to, call.arrival, loadDays);
          if (singleLot) carry(0, load);
          else cargo.forEachTaken(call, carry);
          sailings += count;
        }
      }
    }
    slope[sailingAt] = isCapped ? sailings - maxSailings : 0;
    return value;
  }

  /** How readily a price moves: not at all when it is pressed against 0, or against the cost of leaving cargo behind. */
  private pace(index: number): number {
    const price = this.best[index];
    const isPressed =
      this.direction[index] < 0 ? price <= 0 : index < this.sailingAt && price >= this.network.shortfallCost;
    return isPressed ? 0 : this.paces[index];
  }

  /** `target` is a value that the bound cannot pass, such as a plan's cost. */
  climb(moves: number, target: number): void {
    const { best, trial, slope, direction, sailingAt, tempo } = this;
    for (let move = 0; move < moves && this.value < target; move++) {
      let norm = 0;
      for (let index = 0; index < this.size; index++)
        norm += this.pace(index) * direction[index] * direction[index];
      const length = (tempo.stride * (target - this.value)) / Math.max(norm, 1e-9);
      for (let index = 0; index < this.size; index++) {
        trial[index] = Math.max(0, best[index] + length * this.pace(index) * direction[index]);
      }
      for (let index = 0; index < sailingAt; index++)
        trial[index] = Math.min(trial[index], 2 * best[index] + 1, this.network.shortfallCost);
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
      const share = Math.min(tempo.memory, Math.max(tempo.memory / 10, apart > 0 ? across / apart : 1));
      for (let index = 0; index < this.size; index++)
        direction[index] += share * (slope[index] - direction[index]);
      tempo.memory = Math.max(LEAST_MEMORY, tempo.memory * tempo.fade);

      if (value > this.value) {
        this.value = value;
        best.set(trial.subarray(0, this.size));
        this.misses = 0;
        if (agreement >= 0) tempo.stride = Math.min(STRIDE.most, tempo.stride * tempo.growth);
      } else if (++this.misses >= tempo.misses) {
        this.misses = 0;
        tempo.stride *= STRIDE.shrinkage;
        tempo.misses = Math.min(STRIDE.mostMisses, tempo.misses + 1);
      }
    }
  }
}
