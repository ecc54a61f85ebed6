import jStat from "jstat";
import type { Distribution } from "../../src/model/what-if.js";
import { normalCdf } from "../../src/stats/distributions.js";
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

/** The mean of max(0, X - level), in closed form. It is all that whole-day rounding needs of a distribution. */
export function meanExcess(shape: Distribution, level: number): number {
  switch (shape.distribution) {
    case "fixed":
      return Math.max(0, shape.value - level);
    case "empirical":
      return shape.values.reduce((sum, value) => sum + Math.max(0, value - level), 0) / shape.values.length;
    case "lognormal":
      return lognormalExcess(shape.mean, shape.sd, level);
    default: {
      const width = shape.max - shape.min;
      if (level >= shape.max) return 0;
      if (width === 0) return shape.min - level;
      const share = Math.max(0, (level - shape.min) / width);
      const inside =
        shape.distribution === "uniform"
          ? (1 - share) ** 2 / 2
          : UNIT_EXCESS[shape.distribution]((shape.mode - shape.min) / width, share);
      return Math.max(0, shape.min - level) + width * inside;
    }
  }
}

/** On the interval from 0 to 1. */
const UNIT_EXCESS = {
  triangular(mode: number, level: number): number {
    if (level < mode) return (1 + mode) / 3 - level + level ** 3 / (3 * mode);
    return mode < 1 ? (1 - level) ** 3 / (3 * (1 - mode)) : 0;
  },

  /** The beta distribution whose mean is (min + 4 mode + max) ÷ 6. */
  pert(mode: number, level: number): number {
    const alpha = 1 + 4 * mode;
    const beta = 6 - alpha;
    return (
      (alpha / 6) * jStat.ibeta(1 - level, beta, alpha + 1) - level * jStat.ibeta(1 - level, beta, alpha)
    );
  },
};

/** `mean` and `sd` are those of the values, not of their logarithms. */
function lognormalExcess(mean: number, sd: number, level: number): number {
  const logSd = Math.sqrt(2 * (Math.log(Math.hypot(mean, sd)) - Math.log(mean)));
  if (level <= 0 || mean === 0 || logSd === 0) return Math.max(0, mean - level);
  const distance = (Math.log(mean) - Math.log(level)) / logSd;
  return mean * normalCdf(distance + logSd / 2) - level * normalCdf(distance - logSd / 2);
}
