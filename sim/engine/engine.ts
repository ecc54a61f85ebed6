import type { Plan } from "../../src/model/plan.js";
import { certainEvents } from "../../src/model/risks.js";
import type { Scenario } from "../../src/model/scenario.js";
import type { Policy, WhatIf } from "../../src/model/what-if.js";
import { Berths } from "./berths.js";
import { Calendar, link } from "./calendar.js";
import { Dispatcher } from "./dispatcher.js";
import { Durations } from "../random/durations.js";
import type { EventKind, Observer } from "./events.js";
import { ZERO_SEED, type StreamSeed } from "../random/streams.js";
import { Outcome } from "./outcome.js";
import { HORIZON, DisruptionTimeline } from "./disruptions.js";
import type { Vessel } from "./vessel.js";

const TURNAROUND_DAYS = 1;

export interface EngineSettings {
  whatIf?: WhatIf;
  policy?: Policy;
  horizon?: number;
}

/** The first of the ships that end one phase on one day. */
type List = Vessel | undefined;

/** Moves a fleet through a plan, day by day. Build it once and run it for any number of replications. */
export class Engine {
  private readonly requirement: number;
  private readonly timeline: DisruptionTimeline;
  private readonly dispatcher: Dispatcher;
  private readonly fleet: readonly Vessel[];
  private readonly durations: Durations;
  private readonly calendar: Calendar;
  private readonly home: Berths;
  private readonly theater: Berths;
  private readonly outcome = new Outcome();
  private observer: Observer | undefined = undefined;

  constructor(scenario: Scenario, plan: Plan, settings: EngineSettings = {}) {
    this.requirement = scenario.requirement;
    this.timeline = new DisruptionTimeline(scenario, certainEvents(settings.whatIf ?? {}));
    this.dispatcher = new Dispatcher(scenario, plan, settings.policy ?? "hold");
    this.fleet = this.dispatcher.fleet;
    this.durations = new Durations(this.fleet, settings.whatIf?.variability);
    this.calendar = new Calendar(settings.horizon ?? HORIZON);
    this.home = new Berths(this.fleet.length, this.dispatcher.turnCount);
    this.theater = new Berths(this.fleet.length);
  }

  /** One replay. The outcome is valid until the next. */
  run(seed: StreamSeed = ZERO_SEED, observer?: Observer): Outcome {
    const { calendar, timeline, outcome } = this;
    this.observer = observer;
    this.begin(seed);

    // The order of a day is decided here and nowhere else.
    for (let day = 1; day <= calendar.lastDay || this.awaitsChange(day); day++) {
      const page = calendar.page(day);
      const berths = timeline.homeBerths(day);
      this.depart(page.departing, day);
      this.turnBack(page.turningBack, day);
      this.reachTheater(page.reachingTheater, day);
      this.becomeReady(page.ready, day);
      for (let vessel = page.due; vessel; vessel = vessel.nextOnCalendar) this.queueAtHome(vessel, day);
      if (day <= timeline.settledDay) this.withdraw(day);
      if (timeline.limitsTheater) this.fillTheaterBerths(day);
      this.fillHomeBerths(berths, day);
      outcome.endDay(day, this.home.inUse, berths);
      page.clear();
    }

    let undelivered = this.dispatcher.left;
    for (const vessel of this.fleet) undelivered += vessel.aboard;
    outcome.end(this.requirement, undelivered);
    return outcome;
  }

  private begin(seed: StreamSeed): void {
    this.calendar.lastDay = 0;
    this.durations.begin(seed);
    this.dispatcher.begin();
    this.outcome.begin();
    this.home.clear();
    this.theater.clear();
    for (const vessel of this.fleet) {
      vessel.begin();
      const firstDay = this.timeline.availableDay[vessel.index] + this.durations.activationSlip(vessel);
      const page = this.calendar.book(firstDay);
      page.ready = link(vessel, page.ready);
    }
  }

  /** With the calendar empty, only a change of the timeline can move cargo that is still waiting. */
  private awaitsChange(day: number): boolean {
    return day <= this.timeline.settledDay && (this.dispatcher.left > 0 || this.theater.waiting > 0);
  }

  private depart(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      this.home.release();
      if (this.observer) this.report("depart", vessel, day);
      const page = this.calendar.book(day + this.durations.outbound(vessel, this.timeline.extraDays(day)));
      page.reachingTheater = link(vessel, page.reachingTheater);
    }
  }

  private turnBack(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      this.theater.release();
      if (this.observer) this.report("return", vessel, day);
      const homeDay = day + this.durations.homeward(vessel, this.timeline.extraDays(day));
      const page = this.calendar.book(homeDay + TURNAROUND_DAYS);
      page.ready = link(vessel, page.ready);
    }
  }

  private reachTheater(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      if (this.observer) this.report("reach-theater", vessel, day);
      vessel.waitingSince = day;
      if (this.timeline.limitsTheater) this.theater.request(vessel.index, day);
      else this.unload(vessel, day);
    }
  }

  private becomeReady(list: List, day: number): void {
    for (let vessel = list; vessel; vessel = list) {
      list = vessel.nextOnCalendar;
      if (this.observer) this.report("ready", vessel, day);
      if (vessel.order.dueDay > day) {
        const page = this.calendar.book(vessel.order.dueDay);
        page.due = link(vessel, page.due);
      } else {
        this.queueAtHome(vessel, day);
      }
    }
  }

  private queueAtHome(vessel: Vessel, day: number): void {
    vessel.waitingSince = day;
    if (vessel.order.extra) this.home.request(vessel.index, day);
    else this.home.requestTurn(vessel.index, vessel.order.turn);
  }

  private withdraw(day: number): void {
    for (const index of this.timeline.withdrawals[day] ?? []) {
      const vessel = this.fleet[index];
      vessel.withdrawn = true;
      this.report("withdraw", vessel, day, 0, this.dispatcher.cancel(vessel, day));
    }
  }

  private fillTheaterBerths(day: number): void {
    const count = this.timeline.theaterBerths(day);
    while (this.theater.canAdmit(count)) {
      const vessel = this.fleet[this.theater.first];
      this.theater.leaveQueue();
      this.unload(vessel, day);
    }
  }

  private unload(vessel: Vessel, day: number): void {
    this.theater.occupy();
    this.outcome.theaterWaiting += day - vessel.waitingSince;
    this.outcome.arrivedToday += vessel.aboard;
    if (this.observer) this.report("arrive", vessel, day, day - vessel.waitingSince);
    vessel.aboard = 0;
    const page = this.calendar.book(day + this.durations.unloading(vessel));
    page.turningBack = link(vessel, page.turningBack);
  }

  private fillHomeBerths(count: number, day: number): void {
    while (this.home.canAdmit(count)) {
      const vessel = this.fleet[this.home.first];
      if (!vessel.withdrawn && !this.dispatcher.hasCargoFor(vessel.order)) break;
      this.home.leaveQueue();
      if (!vessel.withdrawn) this.load(vessel, day);
    }
  }

  private load(vessel: Vessel, day: number): void {
    const { extra } = vessel.order;
    const waited =
      day - (extra ? Math.max(vessel.waitingSince, this.dispatcher.spareSince) : vessel.waitingSince);
    this.home.occupy();
    this.outcome.homeWaiting += waited;
    this.dispatcher.load(vessel);
    if (this.observer) this.report(extra ? "berth-extra" : "berth", vessel, day, waited);
    const page = this.calendar.book(day + this.durations.loading(vessel));
    page.departing = link(vessel, page.departing);
  }

  private report(kind: EventKind, vessel: Vessel, day: number, waited = 0, cargo = vessel.aboard): void {
    const { index: ship, voyage, loadDays } = vessel;
    this.observer?.({ day, kind, ship, voyage, loadDays, cargo, waited });
  }
}
