import seedrandom from "seedrandom";

/** 64 random bits that stand for one replication, one ship or one risk. */
export interface StreamSeed {
  readonly high: number;
  readonly low: number;
}

export const DEFAULT_SEED = "sealift";

const GOLDEN_RATIO = 0x9e3779b9 | 0;

/** The text is terminated because seedrandom gives "1", "11" and "111" one stream otherwise. */
function seedOf(text: string): StreamSeed {
  const generator = seedrandom.tychei(`${text}\0end`);
  return { high: generator.int32(), low: generator.int32() };
}

export function replicationSeed(seed: string, replication: number): StreamSeed {
  return seedOf(`${seed}\0${replication}`);
}

/** The luck of a single replay, where no seed is asked for. */
export const FIRST_REPLICATION = replicationSeed(DEFAULT_SEED, 1);

export function shipSeed(id: string): StreamSeed {
  return seedOf(id);
}

/** A risk is known by its name or, without one, by its place in the what-if. */
export function riskSeed(nameOrPlace: string | number): StreamSeed {
  return seedOf(`risk\0${typeof nameOrPlace}\0${nameOrPlace}`);
}

/** MurmurHash3's finalizer: every bit of the result depends on every bit of the value. */
function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** The key to all of one ship's draws in one replication, or to all of one risk's. */
export function streamKey(replication: StreamSeed, owner: StreamSeed): number {
  return scramble(scramble(replication.high ^ owner.high) ^ replication.low ^ owner.low);
}

/** An unrelated key for each index. */
export function subkey(key: number, index: number): number {
  return scramble((key + Math.imul(index + 1, GOLDEN_RATIO)) | 0);
}

/** A key as a number strictly between 0 and 1. */
export function uniform(key: number): number {
  return ((key >>> 0) + 0.5) / 2 ** 32;
}
