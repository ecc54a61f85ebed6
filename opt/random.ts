import seedrandom from "seedrandom";

/** Uniform on [0, 1). */
export type Random = () => number;

/** The seed is fixed, so the same problem gives the same plan everywhere. */
export function randomSource(): Random {
  const generator = seedrandom.tychei("sealift search");
  return () => generator.quick();
}

export function pick<Item>(items: ArrayLike<Item>, random: Random): Item {
  return items[Math.floor(random() * items.length)];
}

/** The factor that leads from `first` to `last` in so many steps. Unlike `**`, exp and log are the same in every Node. */
export function ratioPerStep(first: number, last: number, steps: number): number {
  return Math.exp(Math.log(last / first) / steps);
}
