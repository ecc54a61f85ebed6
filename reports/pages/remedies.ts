import { formatGap } from "../../src/model/format.js";
import type { RemediesResults, Remedy } from "../../src/results/remedies.js";
import { TIE_DAYS } from "../../src/results/trial.js";
import { addBars } from "../components/bars.js";
import { facts } from "../components/blocks.js";
import { NEUTRAL, STRATEGY_LOOKS } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Content } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import type { Page } from "../components/page.js";
import { table } from "../components/table.js";
import { scenarioFacts } from "../sections/assumptions.js";
import { scenarioInBrief } from "../text/inputs.js";
import { days, exactPercent, twoDecimals } from "../text/numbers.js";
import {
  measureOf,
  OBJECTIVE_IN_WORDS,
  remediesVerdict,
  remedyColumns,
  standingOf,
} from "../text/remedies.js";
import { reportsLots } from "../../src/model/deployment.js";

function chartTitle(remedies: readonly Remedy[]): string {
  const proved = remedies.filter(({ gain }) => gain?.proved).length;
  if (proved === 0) return "No remedy has a proved gain";
  if (proved === remedies.length) return "Every remedy has a proved gain";
  return `${proved} of the ${remedies.length} remedies ${proved === 1 ? "has" : "have"} a proved gain`;
}

function gainFigure(results: RemediesResults): Content {
  const { remedies, strategy } = results;
  if (!remedies.some(({ gain }) => gain && Math.max(-gain.range.low, gain.range.high) >= TIE_DAYS))
    return null;
  const look = STRATEGY_LOOKS[strategy];
  return figure({
    name: "remedies",
    title: chartTitle(remedies),
    note: "A bar is the gain of the plan found. Its whisker is where the gain between the best possible plans must lie, by the solver’s bounds.",
    data: { rows: remedies, columns: remedyColumns(results) },
    tableElsewhere: true,
    draw(chart) {
      if (remedies.some(({ gain }) => gain && !gain.proved && Math.abs(gain.objective) >= TIE_DAYS)) {
        addLegend(chart, [
          { label: "Proved a gain", look, sample: "bar" },
          { label: "No proved gain", look: NEUTRAL, sample: "bar" },
        ]);
      }
      addBars(chart, {
        axis: { label: `Days of ${measureOf(results)} gained` },
        groups: remedies.map((remedy) => {
          const { name, gain } = remedy;
          const isOpen = gain && gain.range.high - gain.range.low >= TIE_DAYS;
          const bar = {
            value: gain?.objective ?? null,
            text: gain ? twoDecimals(gain.objective) : standingOf(remedy),
            look: gain?.proved ? look : NEUTRAL,
            interval: isOpen ? gain.range : null,
          };
          return { label: name, bars: [bar] };
        }),
      });
    },
  });
}

function method({ baseline, gainFromSearchAlone, strategy, settings: { minStow } }: RemediesResults): string {
  const floor = minStow ? `, and no light load below ${exactPercent(minStow)} stow` : "";
  const each = `Each remedy was solved by itself, with ${strategy} loads${floor}`;
  if (!baseline.feasible) return `${each}. ${baseline.shortfall.message}`;
  const search =
    gainFromSearchAlone < TIE_DAYS
      ? "More search of the unchanged scenario found nothing better."
      : `More search of the unchanged scenario gained ${days(gainFromSearchAlone)}, which no remedy is credited with.`;
  const proof =
    baseline.gap === 0
      ? "That plan is proved optimal."
      : `${search} Its plan is proved within ${formatGap(baseline.gap)} of the best.`;
  return `${each}, starting from the current plan. ${proof} Gains do not add up, and no plan was stress-tested.`;
}

export function remediesPage(results: RemediesResults): Page {
  const { scenario, remedies } = results;
  const ranking = table({
    caption: "Each remedy, the most helpful first",
    rows: remedies,
    columns: remedyColumns(results),
    note: `${results.baseline.feasible ? "Positive figures favour the remedy. " : ""}The optimizer does not aim at the closure day, so that can move either way.${reportsLots(scenario) ? ` Remedies are ranked by the objective. ${OBJECTIVE_IN_WORDS}` : ""}`,
  });
  return {
    kind: "Remedies",
    subject: scenario.name,
    subtitle: scenarioInBrief(scenario),
    verdict: remediesVerdict(results),
    caveats: scenario.notes,
    sections: [{ id: "remedies", title: "What would help most", body: [gainFigure(results), ranking] }],
    assumptions: facts([["Method", method(results)], ...scenarioFacts(scenario)]),
  };
}
