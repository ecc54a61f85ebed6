// The bundled study's figures beside the paper's, as Markdown.
import { formatNumber, formatPercent } from "../../dist/src/model/format.js";
import { paperCorrelation, paperGrouping, paperStow } from "../../dist/src/results/study-paper.js";
import { RESPONSES, SHIP_VARIABLES } from "../../dist/src/results/study-responses.js";

const fixed = (decimals) => (value) => formatNumber(value, decimals);
const percent = (decimals) => (value) => formatPercent(value, decimals);
const beside = (format, ours, theirs) => `${format(ours)} (${format(theirs)})`;

function table(headings, rows) {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function runTable({ runs, paper }) {
  const columns = [
    ["full T", fixed(2), ({ full }) => full.meanArrivalDay],
    ["full N", fixed(0), ({ full }) => full.sailingCount],
    ["light T", fixed(2), ({ light }) => light.meanArrivalDay],
    ["light N", fixed(0), ({ light }) => light.sailingCount],
    ["L", fixed(2), ({ light }) => light.lightShare],
    ["gain", fixed(2), ({ light, full }) => full.meanArrivalDay - light.meanArrivalDay],
  ];
  const mean = (rows, of) => rows.reduce((sum, row) => sum + of(row), 0) / rows.length;
  return table(
    ["run", ...columns.map(([heading]) => heading)],
    [
      ...runs.map((run, index) => [
        run.run,
        ...columns.map(([, format, of]) => beside(format, of(run), of(paper.runs[index]))),
      ]),
      ["mean", ...columns.map(([, format, of]) => beside(format, mean(runs, of), mean(paper.runs, of)))],
    ],
  );
}

export function regressionTable({ responses, paper }) {
  const models = paper.regressions.map((theirs) => {
    const ours = responses.find(({ response }) => response === theirs.response).regression;
    const coefficients = theirs.coefficients.map(({ term, value }, index) => {
      const { value: our, p } = ours.coefficients[index];
      return [term, `${beside(fixed(3), our, value)}${p >= 0.05 ? " †" : ""}`];
    });
    return {
      terms: new Map([
        ["intercept", beside(fixed(3), ours.intercept.value, theirs.intercept)],
        ...coefficients,
      ]),
      fit: [
        beside(fixed(1), ours.fit.f, theirs.f),
        beside(fixed(3), ours.fit.adjustedRSquared, theirs.adjustedRSquared),
        beside(fixed(3), ours.fit.standardError, theirs.standardError),
        beside(fixed(3), ours.normality.w, theirs.shapiroWilk.w),
      ],
    };
  });
  const terms = [...new Set(models.flatMap((model) => [...model.terms.keys()]))];
  terms.sort((a, b) => a.includes("×") - b.includes("×"));
  return table(
    ["", ...paper.regressions.map(({ response }) => RESPONSES[response].label)],
    [
      ...terms.map((term) => [term, ...models.map((model) => model.terms.get(term) ?? "")]),
      ...["F", "adjusted R²", "standard error", "Shapiro-Wilk W"].map((name, index) => [
        name,
        ...models.map(({ fit }) => fit[index]),
      ]),
    ],
  );
}

export function shipTable({ correlations, groupings, stow, runs, paper }) {
  const ranged = (format, value, interval) =>
    `${format(value)}${interval ? `, ${format(interval.low)} to ${format(interval.high)}` : ""}`;
  const stowRows = (rows, run) =>
    rows
      .filter((row) => paperStow(paper, row, run))
      .map((row) => [
        `stow of ${row.type ?? "all types"}${run ? ` in run ${run}` : ""}, 95% interval`,
        ...[row, paperStow(paper, row, run)].map(({ meanStow, interval }) =>
          ranged(percent(1), meanStow, interval),
        ),
      ]);
  const tested = ({ chiSquare, phi }) => `${formatNumber(chiSquare, 1)}, ${formatNumber(phi, 3)}`;
  return table(
    ["statistic", "ours", "the paper's"],
    [
      ...correlations.map((row) => [
        `r of ${SHIP_VARIABLES[row.first]} and ${SHIP_VARIABLES[row.second]}, 95% interval`,
        ...[row.correlation, paperCorrelation(paper, row)].map(({ r, interval }) =>
          ranged(fixed(3), r, interval),
        ),
      ]),
      ...groupings.map((row) => [`χ², φ by ${row.by}`, tested(row.test), tested(paperGrouping(paper, row))]),
      ...stowRows(stow),
      ...stowRows(runs[10].stow, 11),
    ],
  );
}
