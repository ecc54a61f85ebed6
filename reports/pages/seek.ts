import { formatCount, formatPercent, formatSetting } from "../../src/model/format.js";
import type { SeekResults } from "../../src/results/seek.js";
import { addBars } from "../components/bars.js";
import { facts, type Fact } from "../components/blocks.js";
import { NEUTRAL, STRATEGY_LOOKS } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Content } from "../components/html.js";
import type { Page } from "../components/page.js";
import { table } from "../components/table.js";
import { scenarioFacts, whatIfFacts } from "../sections/assumptions.js";
import { scenarioInBrief } from "../text/inputs.js";
import { capitalized, exactPercent } from "../text/numbers.js";
import {
  goalInWords,
  isByChance,
  reachedShare,
  seekCaveats,
  seekColumns,
  seekVerdict,
  STATUS_NAMES,
  yardstickOf,
} from "../text/seek.js";

const MOST_BARS = 16;

function progressFigure(results: SeekResults): Content {
  const { tried, field, strategy } = results;
  const shown = tried.slice(-MOST_BARS);
  const { label, needed } = yardstickOf(results);
  const last = tried[tried.length - 1];
  const sampled = isByChance(results) && shown.some(({ interval }) => interval);
  return figure({
    name: "seek",
    title:
      last.status === "met"
        ? `The goal is first met at ${formatSetting(field, last.label)}`
        : "No value reaches the goal",
    note: [
      `The dashed line is the goal, ${exactPercent(needed)}.`,
      sampled && " A whisker is the 95% interval of sampling error.",
      shown.length < tried.length && ` The chart shows the last ${MOST_BARS} values tried.`,
    ],
    data: { rows: tried, columns: seekColumns(results) },
    tableElsewhere: true,
    draw(chart) {
      addBars(chart, {
        axis: { label, domain: [0, 1], format: formatPercent },
        rules: [needed],
        groups: shown.map(({ label: value, reached, status, interval }) => ({
          label: formatSetting(field, value),
          bars: [
            {
              value: reached,
              text: reached === null ? STATUS_NAMES[status] : reachedShare(reached),
              look: status === "met" ? STRATEGY_LOOKS[strategy] : NEUTRAL,
              interval: sampled ? interval : null,
            },
          ],
        })),
      });
    },
  });
}

function methodFacts(results: SeekResults): Fact[] {
  const { stress, strategy, field } = results;
  const search = `Values of ${field} were tried in the order written, with ${strategy} loads, and the optimizer aimed at the goal. The scenario below is as it was before ${field} was varied.`;
  const stated: Fact[] = [
    ["Goal", `${capitalized(goalInWords(results))}.`],
    ["Method", search],
  ];
  if (!stress) return stated;
  const { whatIf, illustrative, replications, seed, policy } = stress;
  const sample = `Each plan was judged on ${formatCount(replications, "replication")} with seed “${seed}”, under the ${policy} policy. Other draws chose it. A value is proved to fail only if it has no plan at all.`;
  return [...stated, ...whatIfFacts(whatIf, illustrative), ["Monte Carlo", sample]];
}

export function seekPage(results: SeekResults): Page {
  const { scenario, tried } = results;
  const values = table({
    caption: "Each value tried",
    rows: tried,
    columns: seekColumns(results),
    sortable: false,
    note: "“Proved to fail” means that no plan can meet the goal. “None found” means that no such plan was found, but that none is ruled out.",
  });
  return {
    kind: "Goal seek",
    subject: scenario.name,
    subtitle: scenarioInBrief(scenario),
    verdict: seekVerdict(results),
    caveats: [...seekCaveats(results), ...(scenario.notes ?? [])],
    sections: [{ id: "seek", title: "What it takes", body: [progressFigure(results), values] }],
    assumptions: facts([...methodFacts(results), ...scenarioFacts(scenario)]),
  };
}
