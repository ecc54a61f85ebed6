import type { Plan } from "../src/model/plan.js";
import type { Scenario } from "../src/model/scenario.js";
import type { Policy, WhatIf } from "../src/model/what-if.js";
import { Berths } from "./berths.js";
import { Calendar, NOBODY } from "./calendar.js";
import { Dispatcher } from "./dispatcher.js";
import { Durations, OUTBOUND, RETURN } from "./durations.js";
import type { EventKind, Observer } from "./events.js";
import { NO_LUCK, type Luck } from "./luck.js";
import { Outcome } from "./outcome.js";
import { HORIZON, Timeline } from "./timeline.js";

/** The phases that end by the calendar. A ship in a queue is not on the calendar. */
const AWAY = 0;
const EARLY = 1;
const LOADING = 2;
const SAILING_OUT = 3;
const UNLOADING = 4;

const TURNAROUND_DAYS = 1;

export interface EngineSettings {
  whatIf?: WhatIf;
  policy?: Policy;
  /** The index of a ship that meets no variability. */
  punctualShip?: number;
  horizon?: number;
}

/** Moves a fleet through a plan, day by day. Build it once and run it for any number of replications. */
export class Engine {
  private readonly requirement: number;
  private readonly horizon: number;
  private readonly timeline: Timeline;
  private readonly durations: Durations;
  private readonly dispatcher: Dispatcher;
  private readonly calendar: Calendar;
  private readonly home: Berths;
  private readonly theater: Berths;
  private readonly outcome = new Outcome();
  private observer: Observer | undefined = undefined;

  /** By ship. */
  private readonly transitDays: Int32Array;
  private readonly phase: Uint8Array;
  private readonly voyage: Int32Array;
  private readonly loadDays: Int32Array;
  private readonly waitingSince: Int32Array;
  private readonly aboard: Float64Array;

  constructor(scenario: Scenario, plan: Plan, settings: EngineSettings = {}) {
    const { ships } = scenario;
    this.requirement = scenario.requirement;
    this.horizon = settings.horizon ?? HORIZON;
    this.timeline = new Timeline(scenario, settings.whatIf?.events);
    this.durations = new Durations(ships, settings.whatIf?.variability, settings.punctualShip);
    this.dispatcher = new Dispatcher(scenario, plan, settings.policy ?? "hold");
    this.calendar = new Calendar(ships.length, this.horizon);
    this.home = new Berths(ships.length);
    this.theater = new Berths(ships.length);
    this.transitDays = Int32Array.from(ships, (ship) => ship.transitDays);
    this.phase = new Uint8Array(ships.length);
    this.voyage = new Int32Array(ships.length);
    this.loadDays = new Int32Array(ships.length);
    this.waitingSince = new Int32Array(ships.length);
    this.aboard = new Float64Array(ships.length);
  }

  /** One replay. The outcome is valid until the next. */
  run(luck: Luck = NO_LUCK, observer?: Observer): Outcome {
    const { calendar, dispatcher, outcome } = this;
    this.observer = observer;
    this.begin(luck);

    // The order of a day is decided here and nowhere else.
    for (let day = 1; day <= this.horizon && this.canGoOn(day); day++) {
      for (let ship = calendar.take(day); ship !== NOBODY; ship = calendar.take(day))
        this.endPhase(ship, day);
      this.withdrawShips(day);
      this.fillTheaterBerths(day);
      this.fillHomeBerths(day);
    }

    let undelivered = dispatcher.onPier > dispatcher.crumb ? dispatcher.onPier : 0;
    for (let ship = 0; ship < this.aboard.length; ship++) undelivered += this.aboard[ship];
    outcome.end(this.requirement, undelivered);
    return outcome;
  }

  private begin(luck: Luck): void {
    this.durations.begin(luck);
    this.dispatcher.begin();
    this.outcome.begin();
    this.home.clear();
    this.theater.clear();
    this.voyage.fill(0);
    this.aboard.fill(0);
    for (let ship = 0; ship < this.phase.length; ship++) {
      this.enter(ship, AWAY, this.timeline.availableDay[ship] + this.durations.activationSlip(ship));
    }
  }

  /** With the calendar empty, only a change of the timeline can move cargo that is still waiting. */
  private canGoOn(day: number): boolean {
    if (this.calendar.pending > 0) return true;
    return day <= this.timeline.settledDay && (this.dispatcher.onPier > 0 || this.theater.waiting > 0);
  }

  private enter(ship: number, phase: number, endDay: number): void {
    this.phase[ship] = phase;
    this.calendar.schedule(ship, endDay);
  }

  private endPhase(ship: number, day: number): void {
    switch (this.phase[ship]) {
      case AWAY:
        this.report("ready", ship, day);
        if (this.dispatcher.dueDay(ship) > day) this.enter(ship, EARLY, this.dispatcher.dueDay(ship));
        else this.queueAtHome(ship, day);
        break;
      case EARLY:
        this.queueAtHome(ship, day);
        break;
      case LOADING:
        this.home.release();
        this.report("depart", ship, day);
        this.enter(ship, SAILING_OUT, day + this.legDays(ship, OUTBOUND, day));
        break;
      case SAILING_OUT:
        this.report("reach-theater", ship, day);
        this.waitingSince[ship] = day;
        this.theater.request(ship, day);
        break;
      case UNLOADING:
        this.theater.release();
        this.report("return", ship, day);
        this.enter(ship, AWAY, day + this.legDays(ship, RETURN, day) + TURNAROUND_DAYS);
    }
  }

  private legDays(ship: number, leg: typeof OUTBOUND | typeof RETURN, day: number): number {
    const days = this.transitDays[ship] + this.timeline.extraDays(day);
    return this.durations.sailing(ship, this.voyage[ship], leg, days);
  }

  private queueAtHome(ship: number, day: number): void {
    this.waitingSince[ship] = day;
    this.home.request(ship, this.dispatcher.turn(ship, day));
  }

  private withdrawShips(day: number): void {
    const withdrawn = day <= this.timeline.settledDay ? this.timeline.withdrawals[day] : undefined;
    if (withdrawn === undefined) return;
    for (const ship of withdrawn) this.report("withdraw", ship, day, 0, this.dispatcher.cancel(ship, day));
  }

  private fillTheaterBerths(day: number): void {
    const { theater, outcome } = this;
    const count = this.timeline.theaterBerths(day);
    let arrived = 0;
    while (theater.canAdmit(count)) {
      const ship = theater.first;
      const waited = day - this.waitingSince[ship];
      theater.admit();
      outcome.theaterWaiting += waited;
      this.report("arrive", ship, day, waited);
      arrived += this.aboard[ship];
      this.aboard[ship] = 0;
      this.enter(
        ship,
        UNLOADING,
        day + this.durations.unloading(ship, this.voyage[ship], this.loadDays[ship]),
      );
    }
    if (arrived > 0) outcome.deliver(day, arrived);
  }

  private fillHomeBerths(day: number): void {
    const { home, dispatcher } = this;
    const count = this.timeline.homeBerths(day);
    while (home.canAdmit(count)) {
      const ship = home.first;
      if (day >= this.timeline.withdrawalDay[ship]) home.dismiss();
      else if (dispatcher.hasCargoFor(ship)) this.berth(ship, day);
      else break;
    }
    this.outcome.countBerths(home.inUse, count);
  }

  private berth(ship: number, day: number): void {
    const { dispatcher } = this;
    const extra = dispatcher.isExtra(ship);
    const waited = day - Math.max(this.waitingSince[ship], extra ? dispatcher.spareSince : 0);
    this.home.admit();
    this.outcome.homeWaiting += waited;
    this.voyage[ship]++;
    this.loadDays[ship] = dispatcher.loadDays(ship);
    this.aboard[ship] = dispatcher.load(ship);
    this.report(extra ? "berth-extra" : "berth", ship, day, waited);
    this.enter(ship, LOADING, day + this.durations.loading(ship, this.voyage[ship], this.loadDays[ship]));
  }

  private report(kind: EventKind, ship: number, day: number, waited = 0, cargo?: number): void {
    if (this.observer === undefined) return;
    const { voyage, loadDays, aboard } = this;
    cargo ??= aboard[ship];
    this.observer({ day, kind, ship, voyage: voyage[ship], loadDays: loadDays[ship], cargo, waited });
  }
}
