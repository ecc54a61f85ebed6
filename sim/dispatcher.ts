import { CARGO_TOLERANCE, type Plan, type Sailing } from "../src/model/plan.js";
import { loadCurveOf, type Scenario, type Ship } from "../src/model/scenario.js";
import type { Policy } from "../src/model/what-if.js";

/** Extra sailings queue from this turn on, behind every planned berth day. */
const EXTRA_TURN = 1_000_000;

/** The most that a ship holds after so many days on berth. Days past the end of its curve add nothing. */
export function loadLimit(scenario: Scenario, ship: Ship, loadDays: number): number {
  const curve = loadCurveOf(scenario, ship);
  return ship.capacity * curve[Math.min(loadDays, curve.length) - 1];
}

/** Each ship's sailings by berth day, less those that cannot take place at all. */
function sailingsByShip({ ships }: Scenario, plan: Plan): Sailing[][] {
  const byId = new Map(ships.map((ship): [string, Sailing[]] => [ship.id, []]));
  for (const sailing of plan.sailings) if (sailing.loadDays >= 1) byId.get(sailing.ship)?.push(sailing);
  return [...byId.values()].map((own) => own.sort((a, b) => a.berthDay - b.berthDay));
}

/**
 * Follows a plan under a policy: when each ship is due, its turn in the queue, and what it takes from the pier.
 * A ship's sailings are its planned ones and then, without end, an extra one with a full load.
 */
export class Dispatcher {
  /** Cargo not yet loaded. */
  onPier = 0;
  /** The part of it that extra sailings may take, and the day since which there has been any. */
  private spare = 0;
  spareSince = 0;
  /** No ship sails for so little. */
  readonly crumb: number;

  private readonly holds: boolean;
  private readonly cargoToMove: number;
  /** By sailing. */
  private readonly berthDays: Int32Array;
  private readonly loadLengths: Int32Array;
  private readonly loads: Float64Array;
  /** By ship, indexes of sailings. */
  private readonly first: Int32Array;
  private readonly extra: Int32Array;
  private readonly next: Int32Array;

  constructor(scenario: Scenario, plan: Plan, policy: Policy) {
    const { ships, requirement } = scenario;
    const byShip = sailingsByShip(scenario, plan);
    const size = byShip.reduce((count, own) => count + own.length + 1, 0);
    this.holds = policy === "hold";
    this.berthDays = new Int32Array(size);
    this.loadLengths = new Int32Array(size);
    this.loads = new Float64Array(size);
    this.first = new Int32Array(ships.length);
    this.extra = new Int32Array(ships.length);
    this.next = new Int32Array(ships.length);

    let index = 0;
    let planned = 0;
    ships.forEach((ship, shipIndex) => {
      this.first[shipIndex] = index;
      for (const { berthDay, loadDays, cargo } of byShip[shipIndex]) {
        const limit = loadLimit(scenario, ship, loadDays);
        this.berthDays[index] = berthDay;
        this.loadLengths[index] = loadDays;
        this.loads[index] = this.holds && !exceeds(cargo, limit) ? cargo : limit;
        planned += this.loads[index++];
      }
      this.extra[shipIndex] = index;
      this.loadLengths[index] = loadCurveOf(scenario, ship).length;
      this.loads[index++] = loadLimit(scenario, ship, Infinity);
    });

    const addsUp = !exceeds(planned, requirement) && !exceeds(requirement, planned);
    this.cargoToMove = this.holds && addsUp && planned > 0 ? planned : requirement;
    this.crumb = Math.min(CARGO_TOLERANCE, requirement / 1e6);
  }

  begin(): void {
    this.next.set(this.first);
    this.onPier = this.cargoToMove;
    this.spare = this.holds ? 0 : this.cargoToMove;
    this.spareSince = 0;
  }

  isExtra(ship: number): boolean {
    return this.next[ship] === this.extra[ship];
  }

  /** The day before which the ship does not ask for a berth. */
  dueDay(ship: number): number {
    return this.holds ? this.berthDays[this.next[ship]] : 0;
  }

  /** Planned sailings go by planned day, and extra ones first come, first served. */
  turn(ship: number, day: number): number {
    return this.isExtra(ship) ? EXTRA_TURN + day : this.berthDays[this.next[ship]];
  }

  loadDays(ship: number): number {
    return this.loadLengths[this.next[ship]];
  }

  hasCargoFor(ship: number): boolean {
    if (this.holds && !this.isExtra(ship)) return this.onPier > this.crumb / 1000;
    return Math.min(this.onPier, this.spare) > this.crumb;
  }

  /** Begins the ship's next sailing, and returns its cargo. */
  load(ship: number): number {
    const wanted = this.loads[this.next[ship]];
    // Rounding in the running total must not shave the last planned load.
    let cargo = wanted - this.onPier < this.crumb / 1000 ? wanted : this.onPier;
    if (!this.isExtra(ship)) this.next[ship]++;
    else this.spare -= cargo = Math.min(cargo, this.spare);
    this.onPier -= cargo;
    return cargo;
  }

  /** Cancels the planned sailings that the ship has not begun, and returns the cargo that this frees. */
  cancel(ship: number, day: number): number {
    let freed = 0;
    for (; !this.isExtra(ship); this.next[ship]++) if (this.holds) freed += this.loads[this.next[ship]];
    if (this.spare <= this.crumb) this.spareSince = day;
    this.spare += freed;
    return freed;
  }
}

/** Whether cargo is above a limit by more than the tolerance, rounding in the last digits aside. */
export function exceeds(cargo: number, limit: number): boolean {
  return cargo - limit > CARGO_TOLERANCE + limit * 1e-13;
}
