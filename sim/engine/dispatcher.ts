import type { Instance } from "../../src/model/instance.js";
import type { Policy } from "../../src/model/what-if.js";
import { addsUp, negligibleCargo } from "./cargo.js";
import type { DisruptionTimeline } from "./disruptions.js";
import { NO_LOT, Pier, type Lane } from "./pier.js";
import type { Manifest, Order, Vessel } from "./vessel.js";

/** By lot. */
function plannedCargo({ lots }: Instance, orders: readonly Order[]): Float64Array {
  const totals = new Float64Array(lots.length);
  for (const { planned } of orders)
    planned.lots.forEach((lot, entry) => (totals[lot] += planned.cargo[entry]));
  return totals;
}

/** The policy: when a planned sailing asks for a berth, and what each ship takes from the pier. */
export class Dispatcher {
  readonly pier: Pier;
  readonly holds: boolean;
  /** Whether each planned sailing is sure to find its whole manifest, and takes nothing else. */
  readonly loadsAsPlanned: boolean;
  /** By lot, a running total for `cancel`. */
  private readonly freed: Float64Array;
  /** Less room than this is only rounding. */
  private readonly noRoom: number;

  constructor(
    private readonly instance: Instance,
    orders: readonly Order[],
    policy: Policy,
    private readonly timeline: DisruptionTimeline,
  ) {
    this.holds = policy === "hold";
    const planned = plannedCargo(instance, orders);
    // Under `hold`, a plan that is within the tolerance of a lot's amount moves just what it says.
    const toMove = planned.map((total, lot) => {
      const { amount } = instance.lots[lot];
      return this.holds && addsUp(total, amount) ? total : amount;
    });
    this.pier = new Pier(instance, toMove, timeline.readyDay);
    this.loadsAsPlanned = this.holds && planned.every((total, lot) => total <= toMove[lot]);
    this.freed = new Float64Array(instance.lots.length);
    this.noRoom = negligibleCargo(instance.requirement) / 1000;
  }

  begin(): void {
    this.pier.begin();
    if (this.holds) return;
    const { lots } = this.instance;
    for (let lot = 0; lot < lots.length; lot++) this.pier.free(lot, lots[lot].amount, 0);
  }

  /** `hold` waits for both the planned day and the whole manifest, and `flow` for whichever comes first. */
  firstBerthDay(order: Order): number {
    const readyDay = this.timeline.hasLateCargo ? this.readyDayOf(order) : order.readyDay;
    return this.holds ? Math.max(order.berthDay, readyDay) : Math.min(order.berthDay, readyDay);
  }

  /** The first day from this one on which a planned sailing has anything to load, or Infinity if it never will. */
  dayWithCargo({ planned, from, to }: Order, day: number): number {
    const { pier } = this;
    let first = Infinity;
    for (let entry = 0; entry < planned.size; entry++) {
      const lot = planned.lots[entry];
      if (this.holds ? !pier.hasAny(lot) : pier.left(lot) === 0) continue;
      first = Math.min(first, this.timeline.readyDay[lot]);
      if (first <= day) return day;
    }
    const lane = this.holds ? undefined : pier.laneBetween(from, to);
    return lane && pier.firstIn(lane) !== NO_LOT ? day : first;
  }

  /** Under `flow`, drops the ship's next sailings for as long as other ships have taken all their cargo. */
  dropSpentOrders(vessel: Vessel, day: number): void {
    if (this.pier.lotsLeft === 0) return;
    while (vessel.nextOrder && this.dayWithCargo(vessel.nextOrder, day) === Infinity) {
      vessel.nextOrder = vessel.nextOrder.next;
    }
  }

  loadPlanned(vessel: Vessel, order: Order, day: number): void {
    this.beginVoyage(vessel, order);
    vessel.nextOrder = order.next;
    if (!this.loadsAsPlanned) {
      this.loadWhatIsThere(vessel, order, day);
      return;
    }
    if (order.onlyLot >= 0) this.pier.remove(order.onlyLot, order.plannedCargo);
    else this.removeAll(order.planned);
    vessel.manifest = order.planned;
    vessel.aboard = order.plannedCargo;
  }

  loadExtra(vessel: Vessel, order: Order, lane: Lane): void {
    this.beginVoyage(vessel, order);
    this.clearHold(vessel);
    this.fillUp(vessel, lane);
  }

  private readyDayOf({ planned }: Order): number {
    return planned.lots.reduce((day, lot) => Math.max(day, this.timeline.readyDay[lot]), 0);
  }

  private removeAll({ lots, cargo, size }: Manifest): void {
    for (let entry = 0; entry < size; entry++) this.pier.remove(lots[entry], cargo[entry]);
  }

  private loadWhatIsThere(vessel: Vessel, order: Order, day: number): void {
    this.clearHold(vessel);
    const { lots, cargo, size } = order.planned;
    if (this.holds) {
      for (let entry = 0; entry < size; entry++) {
        if (this.pier.hasAny(lots[entry])) this.stow(vessel, lots[entry], cargo[entry], false);
      }
      return;
    }
    // Each of its own lots gets its planned room, before any gets more.
    if (size > 1)
      for (let entry = 0; entry < size; entry++) this.stowOwn(vessel, lots[entry], cargo[entry], day);
    for (let entry = 0; entry < size; entry++) this.stowOwn(vessel, lots[entry], Infinity, day);
    const lane = this.hasRoom(vessel) && this.pier.laneBetween(order.from, order.to);
    if (lane) this.fillUp(vessel, lane);
  }

  /** Cancels the planned sailings that the ship has not begun, and returns the cargo that was held for them. */
  cancel(vessel: Vessel, day: number): number {
    const { freed } = this;
    const lots: number[] = [];
    for (let order = vessel.nextOrder; order && this.holds; order = order.next) {
      const { planned } = order;
      for (let entry = 0; entry < planned.size; entry++) {
        const lot = planned.lots[entry];
        if (freed[lot] === 0) lots.push(lot);
        freed[lot] += planned.cargo[entry];
      }
    }
    vessel.nextOrder = undefined;
    let total = 0;
    for (const lot of lots) {
      this.pier.free(lot, freed[lot], day);
      total += freed[lot];
      freed[lot] = 0;
    }
    return total;
  }

  private beginVoyage(vessel: Vessel, order: Order): void {
    vessel.voyage++;
    vessel.order = order;
    vessel.port = order.from;
  }

  private clearHold(vessel: Vessel): void {
    vessel.manifest = vessel.stowage;
    vessel.manifest.size = 0;
  }

  private stow(vessel: Vessel, lot: number, wanted: number, spareOnly: boolean): void {
    const cargo = this.pier.take(lot, wanted, spareOnly);
    vessel.manifest.add(lot, cargo);
    vessel.aboard += cargo;
  }

  private stowOwn(vessel: Vessel, lot: number, most: number, day: number): void {
    if (!this.hasRoom(vessel) || this.pier.left(lot) === 0 || this.timeline.readyDay[lot] > day) return;
    this.stow(vessel, lot, Math.min(most, vessel.order.limit - vessel.aboard), false);
  }

  private fillUp(vessel: Vessel, lane: Lane): void {
    while (this.hasRoom(vessel)) {
      const lot = this.pier.firstIn(lane);
      if (lot === NO_LOT) return;
      this.stow(vessel, lot, vessel.order.limit - vessel.aboard, true);
    }
  }

  private hasRoom({ order, aboard }: Vessel): boolean {
    return aboard === 0 ? order.limit > 0 : order.limit - aboard > this.noRoom;
  }
}
