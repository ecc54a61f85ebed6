import { arrivalCostOf } from "../../src/model/instance.js";
import { seeksMostCargo, type Network } from "../network/network.js";
import type { Call } from "../network/schedule.js";
import type { Column, LinearModel } from "./linear-model.js";

/** By epoch: the rows of the ships that arrive by one lane on one day, and the largest of their holds. */
type Landing = Map<number, { holds: number; ships: number | undefined; largest: number }>;

/**
 * The cargo's side of a flow model. A lane's epochs are the ready days of its cargo. The ships that arrive by a lane on
 * one day pool their holds: a ship of a later epoch can take all that one of an earlier can.
 */
export class CargoRows {
  private readonly amountRows: number[];
  /** By lane. */
  private readonly readyDays: number[][];
  private readonly landings: Map<number, Landing>[];

  constructor(
    private readonly network: Network,
    private readonly model: LinearModel,
    private readonly costScale: number,
  ) {
    const { commodities, lanes, singleLot } = network;
    this.amountRows = commodities.map(({ amount }, index) =>
      model.addRow(singleLot ? "requirement" : `amount_c${index + 1}`, amount, amount),
    );
    this.readyDays = lanes.map((lane) => [
      ...new Set(lane.commodities.map((each) => commodities[each].readyDay)),
    ]);
    this.landings = lanes.map(() => new Map<number, Landing>());
  }

  /** The last ready day, of cargo on a lane, that is not after a berth day. */
  epochOf(lane: number, berthDay: number): number {
    return this.readyDays[lane].findLast((day) => day <= berthDay) ?? 0;
  }

  /** A call's part in the rows of its landing. */
  entriesOf({ service: { lane, load }, day, arrival }: Call): Column["entries"] {
    const { model, network } = this;
    const landing: Landing = this.landings[lane].get(arrival) ?? new Map<number, never>();
    this.landings[lane].set(arrival, landing);
    const epoch = this.epochOf(lane, day);
    const name = this.nameOf(lane, arrival, epoch);
    const rows = landing.get(epoch) ?? {
      holds: model.addRow(`aboard_${name}`, -Infinity, 0),
      ships: network.singleLot ? undefined : model.addRow(`ships_${name}`, -Infinity, 0),
      largest: 0,
    };
    landing.set(epoch, rows);
    rows.largest = Math.max(rows.largest, load);
    return rows.ships === undefined
      ? [[rows.holds, -load]]
      : [
          [rows.holds, -load],
          [rows.ships, -1],
        ];
  }

  /**
   * Adds the cargo's columns. Where the calls stop short of the horizon, cargo that they do not deliver counts as
   * arriving on the day after `lastArrival`, which no real plan beats.
   */
  finish(lastArrival: number): void {
    const { network, model, costScale } = this;
    this.landings.forEach((byArrival, lane) => {
      for (const [arrival, landing] of byArrival) this.addLanding(lane, arrival, landing);
    });
    const isCut = !seeksMostCargo(network) && lastArrival < network.lastArrival;
    network.commodities.forEach((commodity, index) => {
      const cost = isCut
        ? arrivalCostOf(commodity, network.lateWeight, lastArrival + 1)
        : network.shortfallCost;
      if (cost < Infinity)
        model.addColumn({
          name: `late_c${index + 1}`,
          cost: cost * costScale,
          entries: [[this.amountRows[index], 1]],
        });
    });
  }

  private nameOf(lane: number, arrival: number, epoch?: number): string {
    if (this.network.singleLot) return String(arrival);
    const { from, to } = this.network.lanes[lane];
    return `p${from + 1}_p${to + 1}_${arrival}${epoch === undefined ? "" : `_${epoch}`}`;
  }

  private addLanding(lane: number, arrival: number, landing: Landing): void {
    const { network, model } = this;
    const epochs = [...landing].sort(([a], [b]) => a - b);
    const largest = Math.max(...epochs.map(([, rows]) => rows.largest));
    // A commodity smaller than a hold needs a whole ship, and not only room. These rows make the relaxation see that.
    const needs = epochs.map((): Column["entries"] => []);
    for (const index of network.lanes[lane].commodities) {
      const commodity = network.commodities[index];
      const place = epochs.findIndex(([epoch]) => epoch >= commodity.readyDay);
      if (place < 0 || commodity.amount === 0) continue;
      const name = `${network.singleLot ? "" : `c${index + 1}_`}${this.nameOf(lane, arrival)}`;
      const entries: Column["entries"] = [
        [epochs[place][1].holds, 1],
        [this.amountRows[index], 1],
      ];
      if (!network.singleLot && commodity.amount < largest) {
        const row = model.addRow(`share_${name}`, -Infinity, 0);
        entries.push([row, 1]);
        needs[place].push([row, -commodity.amount]);
      }
      const cost = arrivalCostOf(commodity, network.lateWeight, arrival) * this.costScale;
      model.addColumn({ name: `delivered_${name}`, cost, entries });
    }
    epochs.forEach(([epoch, { holds, ships }], place) => {
      const earlier = place > 0 ? epochs[place - 1][1] : undefined;
      const name = this.nameOf(lane, arrival, epoch);
      const passOn = (from: number, to: number | undefined): Column["entries"] =>
        to === undefined
          ? [[from, 1]]
          : [
              [from, 1],
              [to, -1],
            ];
      if (earlier) model.addColumn({ name: `room_${name}`, entries: passOn(holds, earlier.holds) });
      if (ships !== undefined)
        model.addColumn({
          name: `count_${name}`,
          entries: [...passOn(ships, earlier?.ships), ...needs[place]],
        });
    });
  }
}
