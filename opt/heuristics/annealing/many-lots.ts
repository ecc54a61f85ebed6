import { ROOT } from "../../cargo/basis.js";
import { Knapsack } from "../../cargo/knapsack.js";
import { Transportation } from "../../cargo/transportation.js";
import { closingDay, type Multipliers } from "../../lagrangian/multipliers.js";
import { seeksMostCargo, type Network } from "../../network/network.js";
import type { Call, Route, Schedule } from "../../network/schedule.js";
import { Occupancy } from "../occupancy.js";
import { pick, type Random } from "../random.js";
import { LEAST, review, type Penalties } from "./penalties.js";
import { Router, type Market } from "./router.js";
import type { Recreator } from "./ruin-recreate.js";
import { aroundOneCall, type Cut } from "./ruin.js";

/** In units of the penalties' scale, as are the next. */
const TEMPERATURE = { hot: 4, cold: 0.1 };
/** The most that is added to the price of cargo without a ship, taken off that of cargo on another ship, and noise. */
const OFFER = { bonus: 3, discount: 14, noise: 2 };
/** Ships go back on the lanes that they left, on a share of those with cargo left behind, and on so many others. */
const LANES = { leftBehind: 0.15, mostLeftBehind: 3, others: 1.5 };
const MOVES_A_REVIEW = 70;
/** So many sets of noisy prices are kept ranked, or fewer where that would take more than so many entries. */
const PRICE_SETS = { most: 8, mostEntries: 3e6 };

/**
 * Judges a move exactly, by solving the manifests again from the last ones. Berths may be overbooked and cargo left
 * behind, at penalties that adapt, so that ships can push past each other.
 */
export class ManyLots implements Recreator {
  readonly temperature: Recreator["temperature"];
  isFeasible = false;
  credit = 0;
  private wasFeasible = false;
  private readonly occupancy: Occupancy;
  private readonly transport: Transportation;
  private readonly router: Router;
  private readonly knapsacks: Knapsack[];
  private readonly market: Market;
  /** By commodity: the cost of a unit left behind, how much the schedule last kept leaves, and how much there is. */
  private readonly shortfallCosts: Float64Array;
  private readonly left: Float64Array;
  private readonly amounts: Float64Array;
  private readonly leftBehind: number[] = [];
  /** No call holds a berth after this day. */
  private lastDay = 0;
  private moves = 0;
  private ownSteps = 0;

  /** The penalties are changed in place. */
  constructor(
    private readonly network: Network,
    private readonly prices: Multipliers,
    private readonly penalties: Penalties,
    start: Schedule,
    private readonly random: Random,
  ) {
    const { commodities, lanes, requirement, classOf } = network;
    const calls = start.flat();
    this.temperature = { hot: TEMPERATURE.hot * penalties.scale, cold: TEMPERATURE.cold * penalties.scale };
    this.occupancy = new Occupancy(network);
    this.router = new Router(network, prices, penalties, this.occupancy, random);
    this.left = new Float64Array(commodities.length);
    this.amounts = Float64Array.from(commodities, ({ amount }) => amount);
    this.shortfallCosts = new Float64Array(commodities.length);
    this.priceShortfall();
    const mostCalls =
      Math.ceil(1.5 * Math.max(calls.length, Math.min(requirement, 1e5))) + classOf.length + 30;
    this.transport = new Transportation(network, this.shortfallCosts, mostCalls);
    this.book(calls);
    for (const call of calls) this.transport.add(call);
    const entries = 2 * commodities.length * closingDay(network, prices.cargo);
    const sets = Math.max(1, Math.min(PRICE_SETS.most, Math.floor(PRICE_SETS.mostEntries / entries)));
    this.knapsacks = Array.from({ length: sets }, () => this.reprice(new Knapsack(network, 2)));
    this.market = { knapsack: this.knapsacks[0], lanes: new Uint8Array(lanes.length) };
  }

  get steps(): number {
    let steps = this.ownSteps + this.router.steps + this.transport.visits;
    for (const { visits } of this.knapsacks) steps += visits;
    return steps;
  }

  adapt(progress: number): number | undefined {
    if (++this.moves % MOVES_A_REVIEW > 0) return undefined;
    const { network, occupancy, left, lastDay, wasFeasible } = this;
    const isOverCap = occupancy.sailings > network.maxSailings;
    review(
      network,
      this.penalties,
      { left, free: occupancy.free, lastDay, isOverCap, wasFeasible },
      progress,
    );
    this.wasFeasible = false;
    this.priceShortfall();
    this.transport.repenalize();
    this.reprice(pick(this.knapsacks, this.random));
    const cost = this.cost([]);
    this.keep();
    return cost;
  }

  ruin(routes: Schedule): Cut[] {
    return aroundOneCall(routes, (call) => this.occupancy.overbooks(call), this.random);
  }

  /** Each commodity is offered twice: first what has no ship, and then for less what other ships carry. */
  takeOut(taken: readonly Route[]): void {
    const { network, transport, market, left, leftBehind, random } = this;
    const { commodities } = network;
    const { lanes } = market;
    const { amounts } = (market.knapsack = pick(this.knapsacks, random));
    lanes.fill(0);
    for (let count = Math.floor(LANES.others + random()); count > 0; count--)
      lanes[Math.floor(random() * lanes.length)] = 1;
    amounts.fill(0, 0, commodities.length).set(this.amounts, commodities.length);
    const offer = (commodity: number, amount: number): void => {
      amounts[commodity] += amount;
      amounts[commodities.length + commodity] -= amount;
    };
    const open = (commodity: number): void => void (lanes[pick(commodities[commodity].lanes, random)] = 1);
    for (const commodity of leftBehind) offer(commodity, left[commodity]);
    const count = Math.min(LANES.mostLeftBehind, LANES.leftBehind * leftBehind.length) + random();
    for (let opened = 1; opened <= count; opened++) open(pick(leftBehind, random));
    const setDown = (commodity: number, amount: number): void => {
      offer(commodity, amount);
      open(commodity);
    };
    for (const calls of taken) {
      this.occupancy.book(calls, -1);
      for (const call of calls) {
        lanes[call.service.lane] = 1;
        transport.forEachLoad(transport.remove(call), setDown);
      }
    }
    this.ownSteps += 1000 + 2 * commodities.length;
  }

  putBack({ ship }: Cut, previous: Call | undefined, next: Call | undefined, isLast: boolean): Route {
    const calls = this.router.route(ship, previous, next, this.market, isLast);
    this.book(calls);
    return calls;
  }

  cost(added: readonly Route[]): number {
    const { network, transport, occupancy, penalties, prices } = this;
    if (added.reduce((count, calls) => count + calls.length, 0) > transport.room) return Infinity;
    for (const calls of added) for (const call of calls) transport.add(call);
    let cost = transport.solve();
    cost += Math.max(0, occupancy.sailings - network.maxSailings) * (prices.sailing + penalties.sailing);
    const { free } = occupancy;
    let credit = 0;
    for (const port of network.limitedPorts) {
      for (let index = port * network.days, end = index + this.lastDay; index <= end; index++) {
        const price = prices.berths[index];
        if (free[index] < 0) cost -= free[index] * (price + penalties.berths[index]);
        else if (price > penalties.idle[index]) credit += free[index] * (price - penalties.idle[index]);
      }
    }
    this.ownSteps += network.limitedPorts.length * this.lastDay;
    this.credit = credit;
    return cost - credit;
  }

  keep(): void {
    const { network, transport, occupancy, left } = this;
    transport.keep();
    left.fill(0);
    this.leftBehind.length = 0;
    this.isFeasible = occupancy.overbooked === 0 && occupancy.sailings <= network.maxSailings;
    transport.forEachLoad(ROOT, (commodity, amount) => {
      left[commodity] = amount;
      this.leftBehind.push(commodity);
      this.isFeasible &&= seeksMostCargo(network);
    });
    this.wasFeasible ||= this.isFeasible;
  }

  undo(taken: readonly Route[], added: readonly Route[]): void {
    this.transport.undo();
    for (const calls of added) this.occupancy.book(calls, -1);
    for (const calls of taken) this.occupancy.book(calls, 1);
  }

  private book(calls: Route): void {
    this.occupancy.book(calls, 1);
    for (const { arrival, service } of calls)
      this.lastDay = Math.max(this.lastDay, arrival + service.loadDays);
  }

  private priceShortfall(): void {
    const { network, shortfallCosts, prices, penalties } = this;
    if (seeksMostCargo(network)) shortfallCosts.fill(network.shortfallCost);
    else shortfallCosts.set(prices.cargo.map((price, index) => price + penalties.cargo[index]));
  }

  private reprice(knapsack: Knapsack): Knapsack {
    const { prices, penalties, shortfallCosts, random } = this;
    const { scale } = penalties;
    const bonus = random();
    const discount = OFFER.discount * scale * random();
    prices.cargo.forEach((price, index) => {
      const noisy = price + OFFER.noise * scale * (2 * random() - 1);
      const most = shortfallCosts[index] - price + (OFFER.bonus - LEAST.cargo) * scale;
      knapsack.prices[index] = noisy + bonus * Math.max(0, most);
      knapsack.prices[prices.cargo.length + index] = noisy - discount;
    });
    return knapsack.reprice();
  }
}
