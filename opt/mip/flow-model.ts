import type { Arc, Selection } from "../lagrangian/reduced-costs.js";
import { LinearModel, type Column } from "./linear-model.js";
import { seeksMostCargo, type Network, type ShipClass } from "../network/network.js";
import { arrivalOf, dayOf, optionOf, readyAfter, type Call, type Schedule } from "../network/schedule.js";

/**
 * The ships of each class as a flow through time: an integer column for each call, a column for waiting, a row for
 * each day's berths, and a column for the cargo delivered each day. Cargo that the calls do not deliver counts as
 * arriving the day after the last of them, which no real plan beats.
 */
export class FlowModel {
  readonly model = new LinearModel();
  private readonly columns: (Arc & { column: number })[] = [];
  private readonly berthRows = new Map<number, number>();
  private readonly landingRows = new Map<number, number>();
  private readonly requirementRow: number;
  private readonly capRow: number | undefined;

  /** Costs are multiplied by `costScale`. */
  constructor(
    private readonly network: Network,
    selection: Selection,
    private readonly costScale = 1,
  ) {
    const { model } = this;
    this.requirementRow = model.addRow("requirement", network.requirement, network.requirement);
    if (network.maxSailings < Infinity)
      this.capRow = model.addRow("sailings", -Infinity, network.maxSailings);
    for (const [shipClass, arcs] of selection.arcs) this.addClass(shipClass, arcs);

    const isCut = selection.lastArrival < network.lastArrival;
    const lateCost = seeksMostCargo(network) || !isCut ? network.shortfallCost : selection.lastArrival + 1;
    if (lateCost < Infinity) {
      model.addColumn({ name: "late", cost: lateCost * costScale, entries: [[this.requirementRow, 1]] });
    }
  }

  /** The integer columns' values for a schedule. Calls that are not in the model are left out. */
  encode(schedule: Schedule): { indices: number[]; values: number[] } {
    const uses = ({ shipClass, call }: Arc): number =>
      shipClass.ships.filter((ship) => schedule[ship].includes(call)).length;
    return { indices: this.columns.map(({ column }) => column), values: this.columns.map(uses) };
  }

  /** Hands each class's calls, in order of day, to the ship that has been ready longest. */
  decode(values: ArrayLike<number>): Schedule {
    const schedule = this.network.classOf.map((): Call[] => []);
    const ready = this.network.classOf.map((shipClass) => shipClass.firstDay);
    for (const { shipClass, call, column } of this.columns) {
      for (let count = Math.round(values[column]); count > 0; count--) {
        const ship = shipClass.ships.reduce((first, other) => (ready[other] < ready[first] ? other : first));
        if (ready[ship] > dayOf(call)) break;
        schedule[ship].push(call);
        ready[ship] = readyAfter(this.network, shipClass, call);
      }
    }
    return schedule;
  }

  private addClass(shipClass: ShipClass, arcs: readonly Arc[]): void {
    const { model, network } = this;
    const count = shipClass.ships.length;
    const label = `s${shipClass.ships[0] + 1}`;
    const days = [...new Set(arcs.map((arc) => dayOf(arc.call)))];
    // On each day, the ships that berth or wait are at most those that waited or came back.
    const rows = days.map((day, index) =>
      model.addRow(`ready_${label}_${day}`, -Infinity, index === 0 ? count : 0),
    );
    const rowFrom: number[] = [];
    days.forEach((day, index) => {
      while (rowFrom.length <= day) rowFrom.push(rows[index]);
      if (index + 1 === days.length) return;
      const entries: Column["entries"] = [
        [rows[index], 1],
        [rows[index + 1], -1],
      ];
      model.addColumn({ name: `wait_${label}_${day}`, upper: count, entries });
    });

    for (const arc of arcs) {
      const day = dayOf(arc.call);
      const loadDays = shipClass.loadDays[optionOf(arc.call)];
      const entries: Column["entries"] = [[rowFrom[day], 1]];
      const back = rowFrom.at(readyAfter(network, shipClass, arc.call));
      if (back !== undefined) entries.push([back, -1]);
      for (let held = day; held < day + loadDays; held++) entries.push([this.berthRow(held), 1]);
      entries.push([
        this.landingRow(arrivalOf(network, shipClass, arc.call)),
        -shipClass.loads[optionOf(arc.call)],
      ]);
      if (this.capRow !== undefined) entries.push([this.capRow, 1]);
      const name = `sail_${label}_${day}_${loadDays}`;
      this.columns.push({ ...arc, column: model.addColumn({ name, upper: count, integer: true, entries }) });
    }
  }

  private berthRow(day: number): number {
    const row =
      this.berthRows.get(day) ?? this.model.addRow(`berths_${day}`, -Infinity, this.network.berths[day]);
    this.berthRows.set(day, row);
    return row;
  }

  /** The row that holds a day's delivered cargo to what the ships arriving then can carry. */
  private landingRow(day: number): number {
    let row = this.landingRows.get(day);
    if (row === undefined) {
      row = this.model.addRow(`aboard_${day}`, -Infinity, 0);
      this.landingRows.set(day, row);
      const cost = this.network.arrivalCost[day] * this.costScale;
      this.model.addColumn({
        name: `delivered_${day}`,
        cost,
        entries: [
          [row, 1],
          [this.requirementRow, 1],
        ],
      });
    }
    return row;
  }
}
