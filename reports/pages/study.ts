import { greatest } from "d3";
import { formatCount } from "../../src/model/format.js";
import { criterionOf } from "../../src/results/criterion.js";
import { mainResponses } from "../../src/results/study-responses.js";
import type { StudyResults } from "../../src/results/study.js";
import { gainIsProved, gainOf, plansOf } from "../../src/results/trial.js";
import { bullets, folded, lead, note } from "../components/blocks.js";
import type { Page, Section } from "../components/page.js";
import { typeset } from "../components/trial-cells.js";
import { designFacts } from "../sections/study-design.js";
import { effectsSection } from "../sections/study-effects.js";
import { levelChart } from "../charts/factor-levels.js";
import { paperSection } from "../sections/study-paper.js";
import { runGainChart } from "../charts/run-gain.js";
import { latenessSection, runsSection } from "../sections/study-runs.js";
import { shipChart } from "../charts/light-share-by-ship.js";
import { correlationTable, groupingTable, shipTable, stowTable } from "../sections/study-ships.js";
import { stressSection } from "../sections/study-stress.js";

function gainSection(results: StudyResults): Section | null {
  const { overall, circumstances } = results.findings;
  if (circumstances.length === 0) return null;
  const criterion = criterionOf(plansOf(results.runs));
  const name = criterion.isObjective ? criterion.long : criterion.short;
  const body = [
    lead(`${criterion.meaning} The gain is ${name} with full loads less ${name} with light loads.`),
    bullets([...circumstances.slice(1), ...overall.slice(2)]),
    levelChart(results, mainResponses(criterion).gain, "gain"),
    runGainChart(results),
  ];
  return { id: "gain", title: "When light loading pays", body };
}

function shipsSection(results: StudyResults): Section | null {
  if (results.ships.length === 0) return null;
  const best = greatest(
    results.runs.filter(gainIsProved),
    ({ comparison }) => comparison && gainOf(comparison),
  );
  const severalPlans = results.runs.filter(({ light }) => light.feasible).length > 1;
  const fit = results.paper
    ? " The paper’s figures here are for light loads, so any agreement is a fit."
    : "";
  const body = [
    bullets(results.findings.ships.map(typeset)),
    shipChart(results, "capacity"),
    shipChart(results, "speed"),
    stowTable(results),
    severalPlans && best && stowTable(results, best),
    correlationTable(results),
    results.groupings.map((grouping) => groupingTable(results, grouping)),
    note(
      `These figures pool the sailings of every light-load plan. A plan’s sailings depend on one another, so the intervals and p-values describe these plans and claim more certainty than a forecast could.${fit}`,
    ),
    folded("Sailings and light share by ship", shipTable(results)),
  ];
  return { id: "ships", title: "Which ships", body };
}

export function studyPage(results: StudyResults): Page {
  const { lateness = [], overall, circumstances, stress } = results.findings;
  const opening = circumstances.length > 0 ? [...overall.slice(0, 2), circumstances[0]] : overall;
  return {
    kind: "Study",
    subject: results.name,
    subtitle: `${formatCount(results.factors.length, "factor")} in ${formatCount(results.runs.length, "run")}, each planned with light and with full loads`,
    verdict: [...lateness.slice(0, 1), ...opening, ...stress.slice(0, 1)],
    caveats: results.scenario.notes,
    sections: [
      latenessSection(results),
      gainSection(results),
      shipsSection(results),
      stressSection(results),
      runsSection(results),
      paperSection(results),
      effectsSection(results),
    ],
    assumptions: designFacts(results),
  };
}
