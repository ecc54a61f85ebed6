/** The part of jstat that sealift uses. The package ships no types. */
declare module "jstat" {
  const jStat: {
    normal: {
      cdf(x: number, mean: number, sd: number): number;
      inv(p: number, mean: number, sd: number): number;
    };
    studentt: { inv(p: number, df: number): number };
    beta: { inv(p: number, a: number, b: number): number };
    chisquare: { cdf(x: number, df: number): number };
    /** The regularized incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
  };
  export default jStat;
}
