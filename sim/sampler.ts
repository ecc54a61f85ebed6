import type { Distribution } from "../src/model/what-if.js";
import { subkey, uniform } from "./luck.js";

/** Draws from a distribution. The same key always gives the same value. */
export interface Sampler {
  draw(key: number): number;
}

class Uniform implements Sampler {
  constructor(
    private readonly min: number,
    private readonly max: number,
  ) {}

  draw(key: number): number {
    return this.min + (this.max - this.min) * uniform(key);
  }
}

class Triangular implements Sampler {
  constructor(
    private readonly min: number,
    private readonly mode: number,
    private readonly max: number,
  ) {}

  draw(key: number): number {
    const { min, mode, max } = this;
    const position = uniform(key) * (max - min);
    return position < mode - min
      ? min + Math.sqrt(position * (mode - min))
      : max - Math.sqrt((max - min - position) * (max - mode));
  }
}

/** A beta distribution with mean (min + 4 mode + max) ÷ 6, by rejection: at least one try in five is kept. */
class Pert implements Sampler {
  private readonly rise: number;
  private readonly fall: number;
  private readonly peak: number;

  constructor(
    private readonly min: number,
    mode: number,
    private readonly max: number,
  ) {
    const modeShare = max > min ? (mode - min) / (max - min) : 0.5;
    this.rise = 4 * modeShare;
    this.fall = 4 - this.rise;
    this.peak = this.density(modeShare);
  }

  draw(key: number): number {
    for (let index = 1; ; index += 2) {
      const share = uniform(subkey(key, index));
      const height = uniform(subkey(key, index + 1)) * this.peak;
      if (height <= this.density(share)) return this.min + (this.max - this.min) * share;
    }
  }

  private density(share: number): number {
    return share ** this.rise * (1 - share) ** this.fall;
  }
}

/** `mean` and `sd` are those of the values drawn, not of their logarithms. */
class Lognormal implements Sampler {
  private readonly logMean: number;
  private readonly logSd: number;

  constructor(mean: number, sd: number) {
    const logVariance = 2 * (Math.log(Math.hypot(mean, sd)) - Math.log(mean));
    this.logMean = Math.log(mean) - logVariance / 2;
    this.logSd = Math.sqrt(logVariance);
  }

  draw(key: number): number {
    const normal = Math.sqrt(-2 * Math.log(uniform(key))) * Math.cos(2 * Math.PI * uniform(subkey(key, 1)));
    return Math.exp(this.logMean + this.logSd * normal);
  }
}

class Empirical implements Sampler {
  constructor(private readonly values: readonly number[]) {}

  draw(key: number): number {
    return this.values[Math.floor(uniform(key) * this.values.length)];
  }
}

export function samplerOf(shape: Distribution): Sampler {
  switch (shape.distribution) {
    case "fixed":
      return new Uniform(shape.value, shape.value);
    case "uniform":
      return new Uniform(shape.min, shape.max);
    case "triangular":
      return new Triangular(shape.min, shape.mode, shape.max);
    case "pert":
      return new Pert(shape.min, shape.mode, shape.max);
    case "lognormal":
      return shape.sd > 0 ? new Lognormal(shape.mean, shape.sd) : new Uniform(shape.mean, shape.mean);
    case "empirical":
      return new Empirical(shape.values);
  }
}

/** More days than any replay lasts, and few enough to add up as small integers. */
const FOR_EVER = 1_000_000;

/** A draw times `scale`, in whole days. It is rounded up with a chance equal to its fraction, which keeps the mean. */
export function drawDays(sampler: Sampler, key: number, scale: number): number {
  const days = sampler.draw(key) * scale + uniform(subkey(key, 0));
  return days < FOR_EVER ? days | 0 : FOR_EVER;
}
