import type { Coefficient, Computed, Regression } from "./types.js";
import { notDefined, roundingOf, varies, centered, dot } from "./vectors.js";
import { fTail, studentTwoTails } from "./distributions.js";
import { shapiroWilk } from "./shapiro-wilk.js";

export interface Predictor {
  term: string;
  values: number[];
}

/** With fewer, the design fixes the residuals' shape whatever the data, and a test of that shape means nothing. */
const LEAST_DF_FOR_NORMALITY = 3;

/** Inverts XᵀX by the sweep operator, or finds the first predictor that the earlier ones already explain. */
function invertCrossProducts(predictors: readonly Predictor[]): number[][] | Predictor {
  const matrix = predictors.map((row) => predictors.map((column) => dot(row.values, column.values)));
  for (const [pivot, predictor] of predictors.entries()) {
    const unexplained = matrix[pivot][pivot];
    if (unexplained <= 1e-9 * dot(predictor.values, predictor.values)) return predictor;
    matrix[pivot][pivot] = 1;
    matrix[pivot] = matrix[pivot].map((value) => value / unexplained);
    for (const [index, row] of matrix.entries()) {
      if (index === pivot) continue;
      const multiple = row[pivot];
      row[pivot] = 0;
      matrix[index] = row.map((value, column) => value - multiple * matrix[pivot][column]);
    }
  }
  return matrix;
}

/** Ordinary least squares with an intercept. The design need not be balanced. */
export function regress(response: readonly number[], terms: readonly Predictor[]): Computed<Regression> {
  const count = response.length;
  const residualDf = count - terms.length - 1;
  if (residualDf < 0) return notDefined(`the model needs at least ${terms.length + 1} runs and has ${count}`);
  if (!varies(response)) return notDefined("every run gives the same value");
  const predictors = [{ term: "Intercept", values: response.map(() => 1) }, ...terms];
  const inverse = invertCrossProducts(predictors);
  if (!Array.isArray(inverse)) {
    return notDefined(`these runs cannot tell ${inverse.term} apart from the rest of the model`);
  }

  const moments = predictors.map(({ values }) => dot(values, response));
  const estimates = inverse.map((row) => dot(row, moments));
  const residuals = response.map((value, run) =>
    predictors.reduce((rest, { values }, index) => rest - estimates[index] * values[run], value),
  );
  const rounding = roundingOf(response);
  const exact = residualDf === 0 || residuals.every((residual) => Math.abs(residual) <= rounding);
  const errorSquares = dot(residuals, residuals);
  const errorVariance = errorSquares / residualDf;

  const [intercept, ...coefficients] = predictors.map(({ term }, index): Coefficient => {
    const value = estimates[index];
    if (exact) return { term, value, standardError: null, t: null, p: null };
    const standardError = Math.sqrt(errorVariance * inverse[index][index]);
    const t = value / standardError;
    return { term, value, standardError, t, p: studentTwoTails(t, residualDf) };
  });
  const model = { defined: true as const, count, residualDf, intercept, coefficients };
  if (exact) {
    const reason = "the model passes through every run, which leaves no error to test against";
    return { ...model, fit: notDefined(reason), normality: notDefined(reason) };
  }

  const deviations = centered(response);
  const totalSquares = dot(deviations, deviations);
  const f = Math.max(0, totalSquares - errorSquares) / terms.length / errorVariance;
  return {
    ...model,
    fit: {
      defined: true,
      f,
      p: fTail(f, terms.length, residualDf),
      adjustedRSquared: 1 - errorVariance / (totalSquares / (count - 1)),
      standardError: Math.sqrt(errorVariance),
    },
    normality:
      residualDf < LEAST_DF_FOR_NORMALITY
        ? notDefined(`the residuals have fewer than ${LEAST_DF_FOR_NORMALITY} degrees of freedom`)
        : shapiroWilk(residuals),
  };
}
