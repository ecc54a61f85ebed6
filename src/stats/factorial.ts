/** Two-level factorial designs. A run is a list of levels, one a factor; a term is a list of factors' indexes. */
import { sum } from "./vectors.js";

export type Level = -1 | 1;

export type Term = readonly number[];

/** Every combination, in standard order: the first factor changes fastest. */
export function fullFactorial(factorCount: number): Level[][] {
  return Array.from({ length: 2 ** factorCount }, (_, run) =>
    Array.from({ length: factorCount }, (_, factor) => ((run >> factor) & 1 ? 1 : -1)),
  );
}

/** The half of highest resolution, which equals the number of factors: the last is the product of the others. */
export function halfFraction(factorCount: number): Level[][] {
  return fullFactorial(factorCount - 1).map((run) => [
    ...run,
    run.filter((level) => level < 0).length % 2 === 0 ? 1 : -1,
  ]);
}

/** A term's coded value in each run. */
export function termColumn(runs: readonly Level[][], term: Term): number[] {
  return runs.map((run) => term.reduce((product, factor) => product * run[factor], 1));
}

/** Every main effect and interaction of these factors, lowest order first. */
function termsOf(factors: readonly number[]): Term[] {
  const subsets = factors.reduceRight<Term[]>(
    (rest, factor) => [...rest.map((subset) => [factor, ...subset]), ...rest],
    [[]],
  );
  return subsets.filter((term) => term.length > 0).sort((a, b) => a.length - b.length);
}

/**
 * The terms that vary over these runs, gathered into groups that the runs cannot tell apart.
 * The groups, and the terms in each, come lowest order first.
 */
export function aliasGroups(runs: readonly Level[][], factors: readonly number[]): Term[][] {
  const groups = new Map<string, Term[]>();
  for (const term of termsOf(factors)) {
    const column = termColumn(runs, term);
    if (column.every((value) => value === column[0])) continue;
    const pattern = column.map((value) => value * column[0]).join();
    groups.set(pattern, [...(groups.get(pattern) ?? []), term]);
  }
  return [...groups.values()];
}

/** Whether the runs are a full factorial or a regular fraction, so that their contrasts are orthogonal. */
export function isBalanced(runs: readonly Level[][], groups: readonly Term[][]): boolean {
  return groups.every(([term]) => sum(termColumn(runs, term)) === 0);
}
