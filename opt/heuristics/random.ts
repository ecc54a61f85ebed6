import seedrandom from "seedrandom";

/** Uniform on [0, 1). */
export type Random = () => number;

/** Seeds are fixed, so the same problem gives the same plan everywhere. */
export function randomSource(seed: string): Random {
  const generator = seedrandom.tychei(`sealift search ${seed}`);
  return () => generator.quick();
}

export function pick<Item>(items: ArrayLike<Item>, random: Random): Item {
  return items[Math.floor(random() * items.length)];
}

/** The point at `share` of the way from `first` to `last` on a log scale. Unlike `**`, it is the same in every Node. */
export function logBetween(first: number, last: number, share: number): number {
  return first * Math.exp(share * Math.log(last / first));
}

export function logUniform(low: number, high: number, random: Random): number {
  return logBetween(low, high, random());
}
