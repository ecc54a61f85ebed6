import type { Distribution } from "../../src/model/what-if.js";
import { meanExcess } from "./mean-excess.js";
import { HORIZON } from "../engine/disruptions.js";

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

/** One distribution at every scale, tabled as each scale is first needed. */
export class Sampler {
  private readonly tables: (WholeDays | undefined)[] = [];

  constructor(private readonly shape: Distribution) {}

  /** A draw times `scale`, which is whole, in whole days. The same key always gives the same days. */
  days(key: number, scale: number): number {
    return (this.tables[scale] ?? this.tabulate(scale)).draw(key);
  }

  private tabulate(scale: number): WholeDays {
    return (this.tables[scale] = new WholeDays(this.shape, scale));
  }
}

const recentSamplers = new Map<string, Sampler>();
const SAMPLERS_KEPT = 16;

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
