import type { Plan, Sailing } from "../../src/model/plan.js";
import { loadCurveOf, type Scenario, type Ship } from "../../src/model/scenario.js";
import type { Policy } from "../../src/model/what-if.js";
import { negligibleCargo, exceeds, loadLimit } from "./cargo.js";
import { Order, Vessel } from "./vessel.js";

/** Each ship's sailings by berth day, less those that cannot take place at all. */
function sailingsByShip({ ships }: Scenario, plan: Plan): Sailing[][] {
  const byId = new Map(ships.map((ship): [string, Sailing[]] => [ship.id, []]));
  for (const sailing of plan.sailings) if (sailing.loadDays >= 1) byId.get(sailing.ship)?.push(sailing);
  return [...byId.values()].map((own) => own.sort((a, b) => a.berthDay - b.berthDay));
}

function fullLoad(scenario: Scenario, ship: Ship): Order {
  return new Order(0, loadCurveOf(scenario, ship).length, loadLimit(scenario, ship, Infinity), true);
}

/**
 * Turns a plan and a policy into each ship's orders, and hands out the cargo on the pier.
 * A ship's orders are its planned sailings and then, without end, an extra one with a full load.
 */
export class Dispatcher {
  readonly fleet: Vessel[];
  readonly turnCount: number;
  /** The day since which there has been cargo for extra sailings. */
  spareSince = 0;
  /** Cargo not yet loaded, and the part of it that extra sailings may take. */
  private onPier = 0;
  private spare = 0;
  private readonly holds: boolean;
  private readonly cargoToMove: number;
  private readonly negligible: number;
  /** Less than this is only rounding in the running total. */
  private readonly roundingError: number;

  constructor(scenario: Scenario, plan: Plan, policy: Policy) {
    const { ships, requirement } = scenario;
    this.holds = policy === "hold";
    this.negligible = negligibleCargo(requirement);
    this.roundingError = this.negligible / 1000;

    const timetable: { berthDay: number; order: Order }[] = [];
    this.fleet = sailingsByShip(scenario, plan).map((sailings, index) => {
      const orders = sailings.map(({ berthDay, loadDays, cargo }) => {
        const limit = loadLimit(scenario, ships[index], loadDays);
        const order = this.holds
          ? new Order(berthDay, loadDays, exceeds(cargo, limit) ? limit : cargo, false)
          : new Order(0, loadDays, limit, false);
        timetable.push({ berthDay, order });
        return order;
      });
      orders.push(fullLoad(scenario, ships[index]));
      for (let position = 1; position < orders.length; position++)
        orders[position - 1].next = orders[position];
      return new Vessel(index, ships[index], orders[0]);
    });
    timetable.sort((a, b) => a.berthDay - b.berthDay).forEach(({ order }, turn) => (order.turn = turn));
    this.turnCount = timetable.length;

    const planned = timetable.reduce((sum, { order }) => sum + order.cargo, 0);
    const addsUp = planned > 0 && !exceeds(planned, requirement) && !exceeds(requirement, planned);
    this.cargoToMove = this.holds && addsUp ? planned : requirement;
  }

  /** Cargo still on the pier, unless it is negligible. */
  get left(): number {
    return this.onPier > this.negligible ? this.onPier : 0;
  }

  begin(): void {
    this.onPier = this.cargoToMove;
    this.spare = this.holds ? 0 : this.cargoToMove;
    this.spareSince = 0;
  }

  hasCargoFor(order: Order): boolean {
    if (this.holds && !order.extra) return this.onPier > this.roundingError;
    return this.onPier > this.negligible && this.spare > this.negligible;
  }

  /** Begins the ship's next sailing. */
  load(vessel: Vessel): void {
    const { order } = vessel;
    let cargo = order.cargo - this.onPier < this.roundingError ? order.cargo : this.onPier;
    if (order.extra) {
      cargo = Math.min(cargo, this.spare);
      this.spare -= cargo;
    }
    this.onPier -= cargo;
    vessel.voyage++;
    vessel.loadDays = order.loadDays;
    vessel.aboard = cargo;
    vessel.order = order.next;
  }

  /** Cancels the planned sailings that the ship has not begun, and returns the cargo that was held for them. */
  cancel(vessel: Vessel, day: number): number {
    let freed = 0;
    for (; !vessel.order.extra; vessel.order = vessel.order.next) if (this.holds) freed += vessel.order.cargo;
    if (this.spare <= this.negligible) this.spareSince = day;
    this.spare += freed;
    return freed;
  }
}
