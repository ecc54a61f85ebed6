/** Distribution functions, from jstat. */
import jStat from "jstat";

export function normalCdf(z: number): number {
  return jStat.normal.cdf(z, 0, 1);
}

export function normalQuantile(p: number): number {
  return jStat.normal.inv(p, 0, 1);
}

/** `df` need not be whole. */
export function studentQuantile(p: number, df: number): number {
  return jStat.studentt.inv(p, df);
}

export function betaQuantile(p: number, a: number, b: number): number {
  return jStat.beta.inv(p, a, b);
}

/** The chance of an F above this one. Taken from the tail itself, so that a tiny p keeps its digits. */
export function fTail(f: number, modelDf: number, residualDf: number): number {
  return jStat.ibeta(residualDf / (residualDf + modelDf * f), residualDf / 2, modelDf / 2);
}

/** The chance of a t at least this far from zero, on either side. */
export function studentTwoTails(t: number, df: number): number {
  return fTail(t * t, 1, df);
}

export function chiSquareTail(chiSquare: number, df: number): number {
  return Math.max(0, 1 - jStat.chisquare.cdf(chiSquare, df));
}
