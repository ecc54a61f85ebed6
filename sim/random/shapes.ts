/** What the simulator needs to know of each distribution, in closed form. */
import jStat from "jstat";
import type { Distribution } from "../../src/model/what-if.js";
import { betaQuantile, normalCdf, normalQuantile } from "../../src/stats/distributions.js";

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
function logSdOf(mean: number, sd: number): number {
  return Math.sqrt(2 * (Math.log(Math.hypot(mean, sd)) - Math.log(mean)));
}

function lognormalExcess(mean: number, sd: number, level: number): number {
  const logSd = logSdOf(mean, sd);
  if (level <= 0 || mean === 0 || logSd === 0) return Math.max(0, mean - level);
  const distance = (Math.log(mean) - Math.log(level)) / logSd;
  return mean * normalCdf(distance + logSd / 2) - level * normalCdf(distance - logSd / 2);
}

/** The quantile function: from a share strictly between 0 and 1, the value that so many draws fall below. */
export function quantileOf(shape: Distribution): (share: number) => number {
  switch (shape.distribution) {
    case "fixed":
      return () => shape.value;
    case "empirical": {
      const sorted = Float64Array.from(shape.values).sort();
      return (share) => sorted[Math.floor(share * sorted.length)];
    }
    case "lognormal": {
      const logSd = logSdOf(shape.mean, shape.sd);
      return (share) => shape.mean * Math.exp(logSd * (normalQuantile(share) - logSd / 2));
    }
    default: {
      const width = shape.max - shape.min;
      if (width === 0 || shape.distribution === "uniform") return (share) => shape.min + width * share;
      const [unitQuantile, mode] = [UNIT_QUANTILE[shape.distribution], (shape.mode - shape.min) / width];
      return (share) => shape.min + width * unitQuantile(mode, share);
    }
  }
}

/** On the interval from 0 to 1. */
const UNIT_QUANTILE = {
  triangular: (mode: number, share: number): number =>
    share < mode ? Math.sqrt(share * mode) : 1 - Math.sqrt((1 - share) * (1 - mode)),
  pert: (mode: number, share: number): number => betaQuantile(share, 1 + 4 * mode, 5 - 4 * mode),
};

/** No draw is below this. */
export function leastValue(shape: Distribution): number {
  if ("values" in shape) return shape.values.reduce((least, value) => Math.min(least, value));
  if ("min" in shape) return shape.min;
  return "value" in shape ? shape.value : 0;
}
