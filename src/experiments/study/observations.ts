import type { LevelMeans, StudyRun } from "../../results/study.js";
import type { Computed } from "../../stats/types.js";
import { notDefined, roundingOf, mean } from "../../stats/vectors.js";
import { aliasGroups, isBalanced, type Level } from "../../stats/factorial.js";

/** A run in which a response has a value. */
export interface Observation {
  levels: Level[];
  value: number;
}

export function observe(runs: readonly StudyRun[], valueOf: (run: StudyRun) => number | null): Observation[] {
  return runs.flatMap((run) => {
    const value = valueOf(run);
    return value === null ? [] : [{ levels: run.levels, value }];
  });
}

/**
 * The observations as if these factors were not in the design: each is put at its low level, and runs that then
 * coincide count once. What is left of a half fraction is a full factorial of the others.
 */
export function without(observations: readonly Observation[], factors: readonly number[]): Observation[] {
  const distinct = new Map<string, Observation>();
  for (const { levels: all, value } of observations) {
    const levels = all.map((level, factor) => (factors.includes(factor) ? -1 : level));
    if (!distinct.has(levels.join())) distinct.set(levels.join(), { levels, value });
  }
  return [...distinct.values()];
}

export function hasBothLevels(observations: readonly Observation[], factor: number): boolean {
  return new Set(observations.map(({ levels }) => levels[factor])).size === 2;
}

/** The values of each two runs that differ in this factor alone, low then high. */
function matchedPairs(observations: readonly Observation[], factor: number): [number, number][] {
  const valueAt = new Map(observations.map(({ levels, value }) => [levels.join(), value]));
  return observations.flatMap(({ levels, value }): [number, number][] => {
    const high = levels[factor] < 0 ? valueAt.get(levels.with(factor, 1).join()) : undefined;
    return high === undefined ? [] : [[value, high]];
  });
}

/** Whether every run has a twin, with the same value, at this factor's other level. */
export function makesNoDifference(observations: readonly Observation[], factor: number): boolean {
  const pairs = matchedPairs(observations, factor);
  return (
    pairs.length > 0 &&
    pairs.length * 2 === observations.length &&
    pairs.every(([low, high]) => Math.abs(high - low) <= roundingOf([low, high]))
  );
}

/**
 * A response's mean at each level of each factor. Where missing runs unbalance the design, plain means would mix
 * one factor's effect with the others', so only runs that differ in the one factor are compared.
 */
export function levelMeans(
  observations: readonly Observation[],
  factorCount: number,
): Computed<LevelMeans>[] {
  const factors = Array.from({ length: factorCount }, (_, factor) => factor);
  const design = observations.map(({ levels }) => levels);
  const groups = aliasGroups(design, factors);
  const entangled = groups.some((group) => group.filter((term) => term.length === 1).length > 1);
  const comparable = isBalanced(design, groups) && !entangled;

  return factors.map((factor) => {
    if (observations.length === 0) return notDefined("no run has a value");
    if (!hasBothLevels(observations, factor)) return notDefined("no run at one of its levels has a value");
    if (comparable) {
      const [low, high] = [-1, 1].map((level) =>
        mean(observations.filter(({ levels }) => levels[factor] === level).map(({ value }) => value)),
      );
      return { defined: true, low, high, runs: observations.length };
    }
    const pairs = matchedPairs(observations, factor);
    if (pairs.length === 0) {
      return notDefined("missing runs unbalance the design, and no two runs differ in this factor alone");
    }
    const [low, high] = [0, 1].map((side) => mean(pairs.map((pair) => pair[side])));
    return { defined: true, low, high, runs: pairs.length * 2 };
  });
}
