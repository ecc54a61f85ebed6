import { reportsLots, type AnyScenario } from "../../src/model/deployment.js";
import { instanceOf, type Instance } from "../../src/model/instance.js";
import type { Plan } from "../../src/model/plan.js";
import type { Policy, WhatIf } from "../../src/model/what-if.js";
import { Durations } from "../random/durations.js";
import { FIRST_REPLICATION, type StreamSeed } from "../random/streams.js";
import { Berths } from "./berths.js";
import { Calendar, HORIZON, link } from "./calendar.js";
import { Dispatcher } from "./dispatcher.js";
import { DisruptionTimeline } from "./disruptions.js";
import type { EventKind, Observer } from "./events.js";
import { Outcome } from "./outcome.js";
import type { Pier } from "./pier.js";
import { SpareShips } from "./spare-ships.js";
import { giveOrders } from "./timetable.js";
import { ANYWHERE, fleetOf, type Vessel } from "./vessel.js";

export const TURNAROUND_DAYS = 1;

export interface EngineSettings {
  whatIf?: WhatIf;
  policy?: Policy;
}

/** The first of the ships that end one phase on one day. */
type List = Vessel | undefined;

/** Moves a fleet through a plan, day by day. Build it once and run it for any number of replications. */
export class Engine {
  readonly instance: Instance;
  readonly timeline: DisruptionTimeline;
  private readonly fleet: readonly Vessel[];
  private readonly ports: readonly Berths[];
  private readonly dispatcher: Dispatcher;
  private readonly pier: Pier;
  private readonly spareShips: SpareShips;
  private readonly durations: Durations;
  private readonly calendar = new Calendar();
  private readonly outcome: Outcome;
  private observer: Observer | undefined = undefined;

  constructor(scenario: AnyScenario, plan: Plan, { whatIf, policy = "hold" }: EngineSettings = {}) {
    const instance = (this.instance = instanceOf(scenario));
    this.timeline = new DisruptionTimeline(instance, whatIf);
    this.fleet = fleetOf(instance);
    const orders = giveOrders(instance, this.fleet, plan);
    this.ports = instance.ports.map(({ berths }, port) => {
      const turnCount = orders.filter(({ from }) => from === port).length;
      return new Berths(berths !== undefined, this.timeline.limited[port], this.fleet.length, turnCount);
    });
    this.dispatcher = new Dispatcher(instance, orders, policy, this.timeline);
    this.pier = this.dispatcher.pier;
    this.spareShips = new SpareShips(instance, this.pier, this.ports);
    this.durations = new Durations(this.fleet, this.timeline, whatIf);
    this.outcome = new Outcome(instance, this.ports, reportsLots(scenario));
  }

  /** One replay. The outcome is valid until the next. */
  run(seed: StreamSeed = FIRST_REPLICATION, observer?: Observer): Outcome {
    const { calendar, timeline, pier, ports, outcome } = this;
    this.observer = observer;
    this.begin(seed);

    // The order of a day is decided here and nowhere else.
    for (let day = 1; day <= calendar.lastDay || this.awaitsChange(day); day++) {
      const page = calendar.page(day);
      const changes = day === 1 || day === timeline.nextChange;
      if (changes) this.applyEvents(day);
      if (day <= pier.lastReadyDay) pier.startDay(day);
      this.depart(page.departing, day);
      this.turnBack(page.turningBack, day);
      if (page.starting) this.start(page.starting, day);
      this.reachTheater(page.reachingTheater, day);
      if (page.anchored) this.leaveAnchor(page.anchored, day);
      this.becomeReady(page.ready, day);
      this.fallDue(page.due, day);
      if (changes && timeline.hasWithdrawals) this.withdraw(day);
      for (let index = 0; index < ports.length; index++) {
        if (ports[index].toUnload.size > 0) this.admitToUnload(ports[index], day);
        if (ports[index].toLoad.size > 0) this.admitToLoad(ports[index], day);
      }
      if (pier.hadSpare) this.sendSpareShips(day);
      outcome.endDay();
      page.clear();
    }

    outcome.end(pier, this.fleet);
    return outcome;
  }

  private begin(seed: StreamSeed): void {
    this.calendar.lastDay = 0;
    this.timeline.begin(seed);
    this.durations.begin(seed);
    this.dispatcher.begin();
    this.spareShips.begin();
    this.outcome.begin();
    for (const port of this.ports) port.begin();
    for (const vessel of this.fleet) {
      vessel.begin();
      const firstDay = this.timeline.availableDay[vessel.index] + this.durations.activationSlip(vessel);
      const page = this.calendar.book(firstDay);
      if (vessel.port === ANYWHERE) page.ready = link(vessel, page.ready);
      else page.starting = link(vessel, page.starting);
    }
  }

  /** With the calendar empty, only an event or a lot's ready day can move cargo that is still waiting. */
  private awaitsChange(day: number): boolean {
    if (this.timeline.nextChange > HORIZON && day > this.pier.lastReadyDay) return false;
    return this.pier.lotsLeft > 0 || this.ports.some(({ toUnload }) => toUnload.size > 0);
  }

  private applyEvents(day: number): void {
    const { timeline, ports } = this;
    if (day > 1) timeline.moveTo(day);
    for (let port = 0; port < ports.length; port++) ports[port].count = timeline.berths[port];
  }

  private depart(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      this.ports[vessel.port].inUse--;
      vessel.port = vessel.order.to;
      if (this.observer) this.report("depart", vessel, day);
      const page = this.calendar.book(day + this.durations.outbound(vessel));
      page.reachingTheater = link(vessel, page.reachingTheater);
    }
  }

  private turnBack(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      this.ports[vessel.port].inUse--;
      this.sailEmpty(vessel, this.nextPort(vessel, day, vessel.order.from), day, TURNAROUND_DAYS);
      if (this.observer) this.report("return", vessel, day);
    }
  }

  private start(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      this.reposition(vessel, this.nextPort(vessel, day, vessel.port), day);
    }
  }

  /** Where a ship sets out for: its next planned sailing, or else spare cargo, or else the port `otherwise`. */
  private nextPort(vessel: Vessel, day: number, otherwise: number): number {
    if (!this.dispatcher.holds) this.dispatcher.dropSpentOrders(vessel, day);
    if (vessel.nextOrder) return vessel.nextOrder.from;
    return this.pier.hadSpare && this.spareShips.choosePorts
      ? this.portForSpareCargo(vessel, otherwise)
      : otherwise;
  }

  private portForSpareCargo(vessel: Vessel, otherwise: number): number {
    const lane = !vessel.withdrawn && this.spareShips.laneFor(vessel, false);
    if (!lane) return otherwise;
    this.spareShips.claim(vessel, lane, true);
    return lane.from;
  }

  private sailEmpty(vessel: Vessel, port: number, day: number, turnaround: number): void {
    const page = this.calendar.book(day + this.durations.emptyLeg(vessel, vessel.port, port) + turnaround);
    page.ready = link(vessel, page.ready);
    vessel.port = port;
  }

  private reposition(vessel: Vessel, port: number, day: number): void {
    const moves = port !== vessel.port;
    this.sailEmpty(vessel, port, day, 0);
    if (moves) this.report("reposition", vessel, day);
  }

  private reachTheater(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      if (this.observer) this.report("reach-theater", vessel, day);
      if (vessel.order.anchorDay > day && this.dispatcher.holds) {
        const page = this.calendar.book(vessel.order.anchorDay);
        page.anchored = link(vessel, page.anchored);
      } else {
        this.queueToUnload(vessel, day);
      }
    }
  }

  private leaveAnchor(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      this.queueToUnload(vessel, day);
    }
  }

  private queueToUnload(vessel: Vessel, day: number): void {
    const port = this.ports[vessel.port];
    vessel.waitingSince = day;
    if (port.limited) port.toUnload.add(vessel.index, day);
    else this.unload(vessel, port, day);
  }

  private becomeReady(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      if (vessel.nextOrder) vessel.port = vessel.nextOrder.from;
      if (this.observer) this.report("ready", vessel, day);
      this.askForBerth(vessel, day);
    }
  }

  private fallDue(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      this.queueToLoad(vessel, day);
    }
  }

  private askForBerth(vessel: Vessel, day: number): void {
    const firstDay = vessel.nextOrder ? this.dispatcher.firstBerthDay(vessel.nextOrder) : day;
    if (firstDay > day) this.waitUntil(vessel, firstDay);
    else this.queueToLoad(vessel, day);
  }

  private waitUntil(vessel: Vessel, day: number): void {
    const page = this.calendar.book(day);
    page.due = link(vessel, page.due);
  }

  private queueToLoad(vessel: Vessel, day: number): void {
    if (vessel.nextOrder) {
      vessel.waitingSince = day;
      this.ports[vessel.port].toLoad.add(vessel.index, vessel.nextOrder.turn);
    } else if (!vessel.withdrawn) {
      this.spareShips.add(vessel, day);
    }
  }

  private withdraw(day: number): void {
    for (const vessel of this.fleet) {
      if (this.timeline.withdrawalDay[vessel.index] !== day) continue;
      vessel.withdrawn = true;
      this.spareShips.release(vessel);
      this.report("withdraw", vessel, day, 0, this.dispatcher.cancel(vessel, day));
    }
  }

  private admitToUnload(port: Berths, day: number): void {
    const { toUnload } = port;
    while (toUnload.size > 0 && port.hasRoom) {
      const vessel = this.fleet[toUnload.first];
      toUnload.removeFirst();
      this.unload(vessel, port, day);
    }
  }

  private admitToLoad(port: Berths, day: number): void {
    const { toLoad } = port;
    while (toLoad.size > 0 && port.hasRoom) {
      const vessel = this.fleet[toLoad.first];
      toLoad.removeFirst();
      const order = vessel.nextOrder;
      if (!order) continue;
      const cargoDay = this.dispatcher.loadsAsPlanned ? day : this.dispatcher.dayWithCargo(order, day);
      if (cargoDay === day) {
        this.dispatcher.loadPlanned(vessel, order, day);
        this.berth("berth", vessel, port, day, day - vessel.waitingSince);
      } else if (cargoDay < Infinity) {
        this.waitUntil(vessel, cargoDay);
      } else if (this.pier.lotsLeft > 0) {
        this.skipOrder(vessel, order.next?.from ?? vessel.port, day);
      }
    }
  }

  /** Gives up a planned sailing whose cargo other ships have taken. `port` is that of the next. */
  private skipOrder(vessel: Vessel, port: number, day: number): void {
    vessel.nextOrder = vessel.nextOrder?.next;
    if (port === vessel.port) this.askForBerth(vessel, day);
    else this.reposition(vessel, port, day);
  }

  private sendSpareShips(day: number): void {
    const { spareShips } = this;
    const { idle } = spareShips;
    spareShips.startDay();
    let stay = 0;
    let next = 0;
    for (; next < idle.length && spareShips.hasWork(); next++) {
      if (!idle[next].withdrawn && !this.sendSpareShip(idle[next], day)) idle[stay++] = idle[next];
    }
    if (stay === next) return;
    while (next < idle.length) idle[stay++] = idle[next++];
    while (idle.length > stay) idle.pop();
  }

  /** An idle ship loads spare cargo or sails for it, if it can. Otherwise it stays, and may wait for a berth. */
  private sendSpareShip(vessel: Vessel, day: number): boolean {
    const { spareShips } = this;
    const lane = spareShips.laneFor(vessel, true);
    if (!lane) return false;
    const sails = vessel.port !== lane.from && vessel.port !== ANYWHERE;
    if (sails || !this.ports[lane.from].hasRoom) {
      spareShips.claim(vessel, lane, sails);
      if (sails) this.reposition(vessel, lane.from, day);
      return sails;
    }
    const waited = day - Math.max(vessel.waitingSince, lane.since);
    this.dispatcher.loadExtra(vessel, spareShips.fullLoad(vessel, lane), lane);
    this.berth("berth-extra", vessel, this.ports[lane.from], day, waited);
    return true;
  }

  private berth(kind: EventKind, vessel: Vessel, port: Berths, day: number, waited: number): void {
    port.inUse++;
    port.loadingWaits += waited;
    port.cargoLoaded += vessel.aboard;
    if (this.observer) this.report(kind, vessel, day, waited);
    const page = this.calendar.book(day + this.durations.loading(vessel));
    page.departing = link(vessel, page.departing);
  }

  private unload(vessel: Vessel, port: Berths, day: number): void {
    port.inUse++;
    port.unloadingWaits += day - vessel.waitingSince;
    this.outcome.unload(vessel, day);
    if (this.observer) this.report("arrive", vessel, day, day - vessel.waitingSince);
    vessel.aboard = 0;
    const page = this.calendar.book(day + this.durations.unloading(vessel));
    page.turningBack = link(vessel, page.turningBack);
  }

  private report(kind: EventKind, vessel: Vessel, day: number, waited = 0, cargo = vessel.aboard): void {
    const { index: ship, port, voyage, order, manifest } = vessel;
    this.observer?.({ day, kind, ship, port, voyage, order, manifest, cargo, waited });
  }
}
