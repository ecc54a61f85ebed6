import { criterionOf } from "../../results/criterion.js";
import { runList } from "../../results/study-format.js";
import type { PaperFigures } from "../../results/study-paper.js";
import { RESPONSE_NAMES, RESPONSES } from "../../results/study-responses.js";
import type { ResponseName, ShipGrouping, StudyResults, StudyRun } from "../../results/study.js";
import { plansOf, type TrialStress } from "../../results/trial.js";
import type { SolvedTrial } from "../trials/run-trials.js";
import { trialWarnings } from "../trials/trial-warnings.js";
import { analyseResponse } from "./analyse-response.js";
import { correlateShips, groupShips } from "./analyse-ships.js";
import { circumstanceFindings, overallFindings } from "./findings-gain.js";
import { studyLatenessFindings } from "./findings-lateness.js";
import { shipFindings } from "./findings-ships.js";
import { stressFindings, stressWarnings } from "./findings-stress.js";
import type { Study } from "./load-study.js";
import { paperFindings } from "./paper.js";
import { stowByType, tallyShips } from "./tally-ships.js";

type Analysis = Pick<
  StudyResults,
  "runs" | "responses" | "ships" | "correlations" | "groupings" | "stow" | "findings" | "warnings"
>;

/** Below this expected count, χ²'s p-value is unreliable. */
const LEAST_EXPECTED = 5;

function groupingWarnings({ by, test }: ShipGrouping): string[] {
  const sparse = test.defined && test.expected.flat().some((count) => count < LEAST_EXPECTED);
  return sparse
    ? [`The χ² test by ${by} has an expected count under ${LEAST_EXPECTED}, so its p is unreliable.`]
    : [];
}

function designWarnings({ design, factors, idleFactors }: Study): string[] {
  if (design !== "half" || factors.length !== 3 || idleFactors.light.length > 0) return [];
  return [
    "A half fraction of 3 factors cannot tell a factor’s effect from the interaction of the other two.",
  ];
}

/** Every analysis of a study, from its finished runs. */
export function analyseStudy(
  study: Study,
  trials: readonly SolvedTrial[],
  stressed: readonly TrialStress[] | null,
  paper: PaperFigures | null,
): Analysis {
  const fleetsByRun = trials.map(({ trial, voyages }, index) =>
    trial.light.feasible ? [{ ships: study.runs[index].scenario.ships, voyages }] : [],
  );
  const runs = trials.map(({ trial }, index): StudyRun => ({
    run: index + 1,
    levels: study.runs[index].levels,
    ...trial,
    stress: stressed?.[index] ?? null,
    stow: trial.light.feasible ? stowByType(fleetsByRun[index]) : [],
  }));
  const factorNames = study.factors.map(({ name }) => name);
  const criterion = criterionOf(plansOf(runs));
  const applies = (name: ResponseName): boolean => {
    const { stressed: needsStress, needs } = RESPONSES[name];
    return (stressed !== null || !needsStress) && (!needs || criterion[needs]);
  };
  const responses = RESPONSE_NAMES.filter(applies).map((name) =>
    analyseResponse(
      name,
      runs,
      factorNames,
      study.regressions[name],
      study.idleFactors[RESPONSES[name].strategy ?? "light"],
    ),
  );

  const fleets = fleetsByRun.flat();
  const ships = tallyShips(fleets);
  const stow = stowByType(fleets);
  const groupings = (["speed", "capacity"] as const).map((by) => groupShips(ships, by, study.groups[by]));

  return {
    runs,
    responses,
    ships,
    correlations: [
      correlateShips(ships, "capacity", "speed"),
      correlateShips(ships, "capacity", "lightShare"),
      correlateShips(ships, "speed", "lightShare"),
    ],
    groupings,
    stow,
    findings: {
      ...(criterion.due && { lateness: studyLatenessFindings(runs, study.factors, study.idleFactors.light) }),
      overall: overallFindings(runs, study.factors),
      circumstances: circumstanceFindings(runs, study.factors, study.idleFactors.light),
      ships: shipFindings(ships, stow, fleets.length),
      stress: stressFindings(runs, study.factors, study.idleFactors.light),
      paper: paperFindings(runs, paper),
    },
    warnings: [
      ...trialWarnings(runs, (indexes) => runList(indexes.map((index) => index + 1))),
      ...stressWarnings(runs),
      ...designWarnings(study),
      ...groupings.flatMap(groupingWarnings),
    ],
  };
}
