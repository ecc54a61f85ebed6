import { greatest } from "d3";
import { factorInBrief, factorInWords, formatDays } from "../../src/results/study-format.js";
import type { ResponseName, StudyResults } from "../../src/results/study.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { addBars } from "../components/bars.js";
import { NEUTRAL } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Content } from "../components/html.js";
import { capitalized } from "../text/numbers.js";
import { decimals } from "../components/trial-cells.js";

/** The main-effects plot of a gain: its mean at each level of each factor, the largest change first. */
export function levelChart(results: StudyResults, response: ResponseName, gainName: string): Content {
  const analysis = results.responses.find((candidate) => candidate.response === response);
  const rows = results.factors
    .flatMap((factor, index) => {
      const means = analysis?.levelMeans[index];
      return means?.defined ? [{ factor, means, change: Math.abs(means.high - means.low) }] : [];
    })
    .sort((a, b) => b.change - a.change);
  const largest = greatest(rows, ({ change }) => change);
  if (!largest || largest.change < TIE_DAYS) return null;
  // A change is twice a B, and the runner-up's may move as far.
  const proved = largest.change - (rows.at(1)?.change ?? 0) > 4 * (analysis?.gapMargin ?? Infinity);
  const partial = analysis?.missingRuns.length;

  return figure({
    name: `${response}-by-level`,
    title: proved
      ? `The ${gainName} changes most with ${factorInWords(largest.factor)}, by ${formatDays(largest.change)}`
      : `The mean ${gainName} of the plans found, at each level of each factor`,
    note: `Each bar is the mean over the runs at the level in brackets.${partial ? " Some runs have no value, so each factor is compared over only the runs in which the others are alike at both its levels." : ""}`,
    data: {
      rows,
      columns: [
        { label: "Factor", value: ({ factor }) => factor.name },
        { label: "Low level", value: ({ factor }) => factor.low },
        { label: "Mean at low (days)", value: ({ means }) => means.low, format: decimals(2) },
        { label: "High level", value: ({ factor }) => factor.high },
        { label: "Mean at high (days)", value: ({ means }) => means.high, format: decimals(2) },
        { label: "Runs compared", value: ({ means }) => means.runs },
      ],
    },
    draw(chart) {
      const groups = rows.map(({ factor, means }) => ({
        label: capitalized(factorInBrief(factor)),
        bars: (["low", "high"] as const).map((side) => ({
          value: means[side],
          text: `${decimals(2)(means[side])} (${factor[side]})`,
          look: NEUTRAL,
        })),
      }));
      addBars(chart, { groups, axis: { label: `Mean ${gainName} (days)` } });
    },
  });
}
