import type { Instance } from "../../src/model/instance.js";
import { Deliveries } from "../engine/deliveries.js";
import type { Manifest } from "../engine/vessel.js";

/** The closure day of a lot that is not all delivered. It is past the horizon, and fits 16 bits. */
export const NEVER_CLOSES = 2 ** 16 - 1;

/** When each lot's cargo arrives in one replay, and where. */
export class LotLedger {
  /** By lot, the day on which its last cargo arrived. */
  readonly closureDay: Uint16Array;
  /** By port. */
  readonly received: Deliveries[];
  /** Sums over all cargo: of what it adds to the objective, of its days late, and of the cargo that is late. */
  cost = 0;
  lateCargoDays = 0;
  lateCargo = 0;
  private readonly lateWeight: number;
  private readonly earliestDay: Int32Array;
  private readonly dueDay: Int32Array;
  private readonly importance: Float64Array;

  constructor({ lots, ports, lateWeight }: Instance) {
    this.closureDay = new Uint16Array(lots.length);
    this.received = ports.map(() => new Deliveries());
    this.lateWeight = lateWeight;
    this.earliestDay = Int32Array.from(lots, (lot) => lot.earliestDay);
    this.dueDay = Int32Array.from(lots, (lot) => Math.min(lot.dueDay, NEVER_CLOSES));
    this.importance = Float64Array.from(lots, (lot) => lot.importance);
  }

  begin(): void {
    this.closureDay.fill(0);
    for (const deliveries of this.received) deliveries.clear();
    this.cost = this.lateCargoDays = this.lateCargo = 0;
  }

  /** Enters the cargo of a ship that starts to unload, here and in `overall`. Early cargo counts on its earliest day. */
  unload({ lots, cargo, size }: Manifest, port: number, unloadDay: number, overall: Deliveries): void {
    const { closureDay, earliestDay, dueDay, importance, lateWeight } = this;
    let today = 0;
    let cost = 0;
    for (let entry = 0; entry < size; entry++) {
      const lot = lots[entry];
      const day = Math.max(unloadDay, earliestDay[lot]);
      const daysLate = Math.max(0, day - dueDay[lot]);
      if (day > closureDay[lot]) closureDay[lot] = day;
      cost += cargo[entry] * importance[lot] * (day + lateWeight * daysLate);
      if (daysLate > 0) {
        this.lateCargo += cargo[entry];
        this.lateCargoDays += cargo[entry] * daysLate;
      }
      if (day === unloadDay) {
        today += cargo[entry];
      } else {
        overall.add(day, cargo[entry]);
        this.received[port].add(day, cargo[entry]);
      }
    }
    this.cost += cost;
    overall.add(unloadDay, today);
    this.received[port].add(unloadDay, today);
  }
}
