import type { Group, Selection } from "../lagrangian/reduced-costs.js";
import { earliestArrival, readyDay, type Hull, type Network, type Service } from "../network/network.js";
import { firstBerthDay, isSameCall, type Call, type Schedule } from "../network/schedule.js";
import { CargoRows } from "./cargo-rows.js";
import { LinearModel, type Column } from "./linear-model.js";
import { Queue } from "./queue.js";

/** What the ships on an integer column do, besides leaving one queue for the next. */
interface Move {
  column: number;
  next: Queue<Move> | undefined;
  nextDay: number;
  /** Where they load: a call with the earliest arrival. */
  loads?: Call;
  /** Where they unload. */
  arrival?: number;
}

/** The calls of one service whose berth days find the same cargo ready, so that any may end as any other does. */
interface Bundle {
  service: Service;
  /** By berth day. */
  loads: Map<number, Call>;
  arrivals: Set<number>;
  waits: boolean;
}

/**
 * The ships of each hull as a flow through time. They queue at the loading ports and at anchor, and integer columns move
 * them from one queue to the next. Each berth-day has a row, and the cargo has its own rows and columns.
 */
export class FlowModel {
  readonly model = new LinearModel();
  private readonly cargo: CargoRows;
  private readonly berthRows = new Map<number, number>();
  private readonly capRow: number | undefined;
  /** By position in the fleet: the queue in which the ship starts, and on which day. */
  private readonly starts: Pick<Move, "next" | "nextDay">[] = [];
  /** The columns that stand for a whole call. */
  private readonly wholeCalls: { group: Group; call: Call; column: number }[] = [];

  /** Costs are multiplied by `costScale`. */
  constructor(
    private readonly network: Network,
    selection: Pick<Selection, "arcs" | "lastArrival">,
    costScale = 1,
  ) {
    this.cargo = new CargoRows(network, this.model, costScale);
    if (network.maxSailings < Infinity)
      this.capRow = this.model.addRow("sailings", -Infinity, network.maxSailings);
    for (const [group, calls] of selection.arcs) if (calls.length > 0) this.addGroup(group, calls);
    this.cargo.finish(selection.lastArrival);
  }

  /** The values of a schedule's columns, for a start. Calls that are not in the model are left out. */
  encode(schedule: Schedule): { indices: number[]; values: number[] } {
    const uses = ({ group, call }: { group: Group; call: Call }): number =>
      group
        .flatMap(({ ships }) => ships)
        .filter((ship) => schedule[ship].some((own) => isSameCall(own, call))).length;
    return { indices: this.wholeCalls.map(({ column }) => column), values: this.wholeCalls.map(uses) };
  }

  /** Follows each ship through the queues. At each it takes the first move that still has room. */
  decode(values: ArrayLike<number>): Schedule {
    const room = Array.from(values, Math.round);
    return this.network.classOf.map((_, ship) => {
      const route: Call[] = [];
      let loaded: Call | undefined;
      const hasRoom = ({ column }: Move): boolean => room[column] > 0;
      const after = (at?: Pick<Move, "next" | "nextDay">): Move | undefined =>
        at?.next?.firstFrom(at.nextDay, hasRoom);
      for (let move = after(this.starts.at(ship)); move; move = after(move)) {
        room[move.column]--;
        loaded = move.loads ?? loaded;
        if (loaded && move.arrival !== undefined) route.push({ ...loaded, arrival: move.arrival });
      }
      return route;
    });
  }

  private bundlesOf(hull: Hull, calls: readonly Call[]): Bundle[] {
    const bundles = new Map<string, Bundle>();
    for (const { service, day, arrival } of calls) {
      const key = `${service.lane} ${service.loadDays} ${this.cargo.epochOf(service.lane, day)}`;
      const bundle = bundles.get(key) ?? { service, loads: new Map(), arrivals: new Set(), waits: false };
      bundles.set(key, bundle);
      const soonest = earliestArrival(this.network, hull, service, day);
      bundle.loads.set(day, { service, day, arrival: soonest });
      bundle.arrivals.add(arrival);
      bundle.waits ||= arrival > soonest;
    }
    return [...bundles.values()];
  }

  private addGroup(group: Group, calls: readonly Call[]): void {
    const { model, network } = this;
    const { hull } = group[0];
    const label = `s${group[0].ships[0] + 1}`;
    const count = group.reduce((sum, { ships }) => sum + ships.length, 0);
    const atPort = (port: number): string => (network.singleLot ? label : `${label}_p${port + 1}`);
    const addMove = (
      name: string,
      from: Queue<Move>,
      day: number,
      move: Omit<Move, "column">,
      entries: Column["entries"],
    ): number => {
      const ends = [...from.leave(day), ...(move.next?.join(move.nextDay) ?? [])];
      const column = model.addColumn({ name, upper: count, integer: true, entries: [...ends, ...entries] });
      from.add(day, { ...move, column });
      return column;
    };

    const ports = new Map<number, Queue<Move>>();
    for (const port of new Set(calls.map(({ service }) => service.from))) {
      const days = calls.flatMap(({ service, day }) => (service.from === port ? [day] : []));
      ports.set(port, new Queue(model, `ready_${atPort(port)}`, days));
    }
    /** Where a ship goes that could berth at each port from such a day. With a choice of ports, it is a junction. */
    const junctions = new Map<string, Pick<Move, "next" | "nextDay">>();
    const towardPorts = (name: string, dayAt: (port: number) => number): Pick<Move, "next" | "nextDay"> => {
      const known = junctions.get(name);
      if (known) return known;
      const open = [...ports].filter(([port, queue]) => queue.join(dayAt(port)).length > 0);
      const ways = open.map(([port, next]) => ({ next, nextDay: dayAt(port) }));
      const junction = ways.length > 1 ? new Queue<Move>(model, name, [0]) : undefined;
      if (junction)
        ways.forEach((way, index) => addMove(`${name}_to_p${open[index][0] + 1}`, junction, 0, way, []));
      const way = junction ? { next: junction, nextDay: 0 } : (ways.at(0) ?? { next: undefined, nextDay: 0 });
      junctions.set(name, way);
      return way;
    };
    for (const shipClass of group) {
      const start = towardPorts(`start_s${shipClass.ships[0] + 1}`, (port) =>
        firstBerthDay(network, shipClass, undefined, port),
      );
      start.next?.supply(start.nextDay, shipClass.ships.length);
      for (const ship of shipClass.ships) this.starts[ship] = start;
    }

    for (const { service, loads, arrivals, waits } of this.bundlesOf(hull, calls)) {
      const { from, to, loadDays } = service;
      const [firstDay] = loads.keys();
      const name = (kind: string, day: number): string =>
        `${kind}_${atPort(from)}${network.singleLot ? "" : `_p${to + 1}`}_${day}_${loadDays}`;
      const loading = (day: number): Column["entries"] => [
        ...this.berthEntries(from, day, loadDays),
        ...(this.capRow === undefined ? [] : [[this.capRow, 1] as [number, number]]),
      ];
      const unloading = (arrival: number): Column["entries"] => [
        ...this.berthEntries(to, arrival, loadDays),
        ...this.cargo.entriesOf({ service, day: firstDay, arrival }),
      ];
      const onward = (arrival: number): Omit<Move, "column"> => ({
        ...towardPorts(`leave_${atPort(to)}_${arrival + loadDays}`, (port) =>
          readyDay(network, hull, to, port, arrival + loadDays),
        ),
        arrival,
      });
      const port = ports.get(from) as Queue<Move>;
      const anchorage = waits ? new Queue<Move>(model, name("anchor", firstDay), [...arrivals]) : undefined;
      for (const [day, call] of loads) {
        if (anchorage) {
          addMove(
            name("load", day),
            port,
            day,
            { next: anchorage, nextDay: call.arrival, loads: call },
            loading(day),
          );
        } else {
          const move = { ...onward(call.arrival), loads: call };
          const column = addMove(name("sail", day), port, day, move, [
            ...loading(day),
            ...unloading(call.arrival),
          ]);
          this.wholeCalls.push({ group, call, column });
        }
      }
      if (!anchorage) continue;
      for (const arrival of arrivals)
        addMove(
          `${name("unload", firstDay)}_${arrival}`,
          anchorage,
          arrival,
          onward(arrival),
          unloading(arrival),
        );
    }
  }

  private berthEntries(port: number, day: number, loadDays: number): Column["entries"] {
    const { network, berthRows, model } = this;
    if (!network.limitedPorts.includes(port)) return [];
    return Array.from({ length: loadDays }, (_, held) => {
      const index = port * network.days + day + held;
      const name = `berths_${network.singleLot ? "" : `p${port + 1}_`}${day + held}`;
      const row = berthRows.get(index) ?? model.addRow(name, -Infinity, network.berths[index]);
      berthRows.set(index, row);
      return [row, 1];
    });
  }
}
