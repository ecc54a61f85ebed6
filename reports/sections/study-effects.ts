import { formatCount, formatNumber } from "../../src/model/format.js";
import { criterionOf } from "../../src/results/criterion.js";
import { formatP, listOf, runList, statedP } from "../../src/results/study-format.js";
import type { PaperRegression } from "../../src/results/study-paper.js";
import { mainResponses, RESPONSES } from "../../src/results/study-responses.js";
import type { ResponseAnalysis, StudyResults } from "../../src/results/study.js";
import { plansOf } from "../../src/results/trial.js";
import type { Coefficient, Regression } from "../../src/stats/types.js";
import { folded, note, paragraph } from "../components/blocks.js";
import { html, type Content } from "../components/html.js";
import type { Section } from "../components/page.js";
import { table, type Column } from "../components/table.js";
import { absent, decimals, typeset, type Format } from "../components/trial-cells.js";
import { effectsChart } from "../charts/effects.js";

const three = decimals(3);

function selectionRule({ selection, lenth }: ResponseAnalysis): string {
  if (selection === "named") return "The study file names the terms.";
  return lenth.defined
    ? "The terms are the main effects, and the two-way interactions beyond Lenth’s margin."
    : `The terms are the main effects alone: ${lenth.reason}.`;
}

function fitSentences({ fit, normality, coefficients, residualDf }: Regression): string[] {
  if (!fit.defined)
    return [`t, p, F, adjusted R², standard error and Shapiro-Wilk are undefined: ${fit.reason}.`];
  return [
    `F(${coefficients.length}, ${residualDf}) = ${formatNumber(fit.f, 2)}, ${statedP(fit.p)}; adjusted R² ${three(fit.adjustedRSquared)}; standard error ${three(fit.standardError)}.`,
    normality.defined
      ? `Shapiro-Wilk on the residuals: W = ${three(normality.w)}, ${statedP(normality.p)}${normality.p < 0.05 ? ", so they are not normal and the p-values are rough" : ""}.`
      : `Shapiro-Wilk is undefined: ${normality.reason}.`,
  ];
}

function gapSentence({ gapMargin }: ResponseAnalysis, { coefficients }: Regression): string[] {
  if (!gapMargin) return [];
  const doubtful = coefficients.filter(({ value }) => Math.abs(value) <= gapMargin).map(({ term }) => term);
  if (doubtful.length === 0) return [];
  return [
    `The solver’s gaps could move a B by ${three(gapMargin)}, and so could explain ${listOf(doubtful)}.`,
  ];
}

function paperSentence({
  response,
  f,
  adjustedRSquared,
  standardError,
  shapiroWilk,
}: PaperRegression): string {
  const standing = response === "fullMeanArrivalDay" ? "a validation" : "a fit";
  return `The paper (${standing}): F = ${formatNumber(f, 2)}; adjusted R² ${three(adjustedRSquared)}; standard error ${three(standardError)}; W = ${three(shapiroWilk.w)}, ${statedP(shapiroWilk.p)}.`;
}

function testColumn(label: string, figure: "standardError" | "t" | "p", format: Format): Column<Coefficient> {
  const show = ({ [figure]: value }: Coefficient): Content =>
    value === null ? absent("undefined") : format(value);
  return { label, value: (row) => row[figure], show };
}

function paperColumns({ intercept, coefficients }: PaperRegression): Column<Coefficient>[] {
  const theirs = [{ term: "Intercept", value: intercept, t: null }, ...coefficients];
  const match = ({ term }: Coefficient): (typeof theirs)[number] | undefined =>
    theirs.find((coefficient) => coefficient.term === term);
  return [
    { label: "Paper’s B", value: (row) => match(row)?.value ?? null, format: three },
    { label: "Paper’s t", value: (row) => match(row)?.t ?? null, format: decimals(2) },
  ];
}

/** The paper's model of this response, if ours has the same terms. */
function paperModel(
  { paper }: StudyResults,
  response: string,
  ours: Regression,
): PaperRegression | undefined {
  const termsOf = ({ coefficients }: Regression | PaperRegression): string =>
    JSON.stringify(coefficients.map(({ term }) => term).sort());
  return paper?.regressions.find((model) => model.response === response && termsOf(model) === termsOf(ours));
}

function regressionTable(results: StudyResults, analysis: ResponseAnalysis): Content {
  const { response, regression, missingRuns, notes } = analysis;
  const { label, unit } = RESPONSES[response];
  const partial = missingRuns.length > 0 && missingRuns.length < results.runs.length;
  const missing = partial ? [`The response has no value in ${runList(missingRuns)}.`] : [];
  if (!regression.defined) {
    const reason = `The regression is undefined: ${regression.reason}.`;
    return [html`<h3>${label}</h3>`, paragraph([reason, ...missing, ...notes].join(" "))];
  }
  const paper = paperModel(results, response, regression);
  return table({
    caption: `${label}: regression on ${formatCount(regression.count, "run")}`,
    sortable: false,
    rows: [regression.intercept, ...regression.coefficients],
    columns: [
      { label: "Term", value: ({ term }) => term },
      { label: `B (${unit})`, value: ({ value }) => value, format: three },
      testColumn("Standard error", "standardError", three),
      testColumn("t", "t", decimals(2)),
      testColumn("p", "p", formatP),
      ...(paper ? paperColumns(paper) : []),
    ],
    note: [
      ...fitSentences(regression),
      ...(paper ? [paperSentence(paper)] : []),
      selectionRule(analysis),
      ...gapSentence(analysis, regression),
      ...missing,
      ...notes,
    ]
      .map(typeset)
      .join(" "),
  });
}

export function effectsSection(results: StudyResults): Section | null {
  if (!results.runs.some(({ light }) => light.feasible)) return null;
  const { light, full, gain } = mainResponses(criterionOf(plansOf(results.runs)));
  const isMain = ({ response }: ResponseAnalysis): boolean =>
    [light, full, gain, "lightShare"].includes(response);
  const analyses = results.responses
    .toSorted((a, b) => Number(isMain(b)) - Number(isMain(a)))
    .map((analysis) => {
      const content = [effectsChart(analysis), regressionTable(results, analysis)];
      return isMain(analysis) ? content : folded(RESPONSES[analysis.response].label, content);
    });
  const introduction = [
    paragraph(
      "Each factor is coded −1 at its low level and +1 at its high one, so B is half the change from low to high. An interaction says how much one factor’s effect depends on the level of another.",
    ),
    note(
      "The runs are computed, not sampled. A p-value compares a term with what the model leaves out, so read it as a ranking; for an interaction that was picked for its size, it is too small.",
    ),
  ];
  return { id: "effects", title: "Effects and regressions", body: [introduction, analyses] };
}
