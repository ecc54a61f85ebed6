import type { Distribution } from "../../src/model/what-if.js";
import { HORIZON } from "../engine/calendar.js";
import { leastValue, meanExcess } from "./shapes.js";

/** A draw is decided by a ticket: the upper 31 bits of its key. */
const TICKETS = 2 ** 31;
/** A ticket's upper 8 bits say where the search for its days starts. */
const GUIDE_SHIFT = 23;

/**
 * The days that a duration t = scale × X takes once it is made whole as floor(t + U), U uniform on [0, 1).
 * That exceeds k days with chance E[max(0, t - k)] - E[max(0, t - k - 1)]. Those chances are tabled once,
 * so a draw from any distribution costs one look-up.
 */
class WholeDays {
  /** By days, the last ticket that takes so many or fewer. */
  private readonly lastTicket: Int32Array;
  private readonly guide = new Int32Array(TICKETS / 2 ** GUIDE_SHIFT);

  constructor(shape: Distribution, scale: number) {
    const lastTicket: number[] = [];
    let excess = meanExcess(shape, 0);
    let longer = TICKETS;
    // Whatever outlasts the horizon is as good as for ever, so the table may end there.
    for (let days = 0; days <= HORIZON && longer > 0; days++) {
      const nextExcess = meanExcess(shape, (days + 1) / scale);
      longer = Math.max(0, Math.min(longer, Math.round((excess - nextExcess) * scale * TICKETS)));
      lastTicket.push(TICKETS - 1 - longer);
      excess = nextExcess;
    }
    this.lastTicket = Int32Array.from([...lastTicket, TICKETS - 1]);

    let days = 0;
    for (let slot = 0; slot < this.guide.length; slot++) {
      while (slot << GUIDE_SHIFT > this.lastTicket[days]) days++;
      this.guide[slot] = days;
    }
  }

  draw(key: number): number {
    const ticket = key >>> 1;
    let days = this.guide[ticket >> GUIDE_SHIFT];
    while (ticket > this.lastTicket[days]) days++;
    return days;
  }
}

/** `ExcessCurve` has this many points for each unit of a multiplier, up to a multiplier of `CURVE_END`. */
const CURVE_POINTS = 1000;
const CURVE_END = 32;

/**
 * A multiplier's mean excess, by linear interpolation, since some closed forms are slow. That keeps its mean, moves
 * no draw by more than 0.001, and is exact for values with three decimals.
 */
class ExcessCurve {
  readonly least: number;
  private readonly points = new Float64Array(CURVE_END * CURVE_POINTS + 1).fill(-1);

  constructor(private readonly shape: Distribution) {
    this.least = Math.floor(leastValue(shape) * CURVE_POINTS) / CURVE_POINTS;
  }

  at(level: number): number {
    if (level >= CURVE_END) return meanExcess(this.shape, level);
    const position = level * CURVE_POINTS;
    const below = position | 0;
    const value = this.point(below);
    return value + (position - below) * (this.point(below + 1) - value);
  }

  private point(index: number): number {
    if (this.points[index] < 0) this.points[index] = meanExcess(this.shape, index / CURVE_POINTS);
    return this.points[index];
  }
}

/** `SlowedDays` tables and searches this many days at a time. */
const STRIDE = 4;

/**
 * The same as `WholeDays`, for a scale that a slowdown changes in each replication. So it is tabled only as far as
 * the draws reach. A ticket keeps its meaning: under a larger scale it never takes fewer days.
 */
class SlowedDays {
  /** The slowdown that it is tabled for. */
  factor = NaN;
  private fewest = 0;
  private tabled = 0;
  private excess = NaN;
  /** From `fewest` days on. */
  private lastTicket = new Int32Array(2 * STRIDE);

  constructor(
    private readonly curve: ExcessCurve,
    private readonly days: number,
  ) {}

  draw(key: number): number {
    const ticket = key >>> 1;
    for (let at = 0; ; at += STRIDE) {
      if (at === this.tabled) this.extend();
      const last = this.lastTicket;
      // Sign bits count the entries below the ticket, with no branch to mispredict.
      const below =
        ((last[at] - ticket) >>> 31) +
        ((last[at + 1] - ticket) >>> 31) +
        ((last[at + 2] - ticket) >>> 31) +
        ((last[at + 3] - ticket) >>> 31);
      if (below < STRIDE) return this.fewest + at + below;
    }
  }

  reset(factor: number): void {
    const scale = this.days * factor;
    this.factor = factor;
    this.fewest = Math.min(HORIZON + 1, Math.floor(this.curve.least * scale)) | 0;
    this.tabled = 0;
    this.excess = this.curve.at(this.fewest / scale);
  }

  private extend(): void {
    if (this.tabled === this.lastTicket.length) {
      const longer = new Int32Array(2 * this.tabled);
      longer.set(this.lastTicket);
      this.lastTicket = longer;
    }
    const scale = this.days * this.factor;
    for (let step = 0; step < STRIDE; step++) {
      const days = this.fewest + this.tabled;
      const nextExcess = this.excess > 0 ? this.curve.at((days + 1) / scale) : 0;
      const longer = days > HORIZON ? 0 : Math.floor((this.excess - nextExcess) * scale * TICKETS + 0.5);
      this.lastTicket[this.tabled++] = TICKETS - 1 - Math.max(0, Math.min(longer, TICKETS));
      this.excess = nextExcess;
    }
  }
}

/** One distribution at every scale, tabled as each scale is first needed. */
export class Sampler {
  private readonly tables: (WholeDays | undefined)[] = [];
  private readonly slowed: (SlowedDays | undefined)[] = [];
  private curve: ExcessCurve | undefined = undefined;

  constructor(private readonly shape: Distribution) {}

  /** A draw times `scale`, which is whole, in whole days. The same key always gives the same days. */
  days(key: number, scale: number): number {
    return (this.tables[scale] ?? this.tabulate(scale)).draw(key);
  }

  /** A draw times `days` times a slowdown's `factor`, made whole once. */
  slowedDays(key: number, days: number, factor: number): number {
    const table = this.slowed[2 * days];
    if (table?.factor === factor) return table.draw(key);
    return factor === 0 ? 0 : this.slowedTable(days, factor).draw(key);
  }

  /** Two are kept for each number of days, since a slowdown may hit only some of the ships that take so many. */
  private slowedTable(days: number, factor: number): SlowedDays {
    this.curve ??= new ExcessCurve(this.shape);
    const table = this.slowed[2 * days + 1] ?? new SlowedDays(this.curve, days);
    this.slowed[2 * days + 1] = this.slowed[2 * days];
    this.slowed[2 * days] = table;
    if (table.factor !== factor) table.reset(factor);
    return table;
  }

  private tabulate(scale: number): WholeDays {
    return (this.tables[scale] = new WholeDays(this.shape, scale));
  }
}

const recentSamplers = new Map<string, Sampler>();
const SAMPLERS_KEPT = 256;

/** Engines share their samplers, since a long tail takes a while to table. */
export function samplerOf(shape: Distribution): Sampler {
  const name = JSON.stringify(shape);
  const known = recentSamplers.get(name);
  if (known) return known;
  if (recentSamplers.size === SAMPLERS_KEPT) recentSamplers.clear();
  const sampler = new Sampler(structuredClone(shape));
  recentSamplers.set(name, sampler);
  return sampler;
}
