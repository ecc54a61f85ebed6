import type { StudyResults } from "../../results/study.js";
import { resultsHeader } from "../../workflows/header.js";
import { runTrials, solveSettingsOf, type TrialOptions } from "../trials/run-trials.js";
import { stressSettingsOf, stressTrials, type StressOptions } from "../trials/stress-trials.js";
import { analyseStudy } from "./analyse-study.js";
import type { Study } from "./load-study.js";
import { paperFiguresFor } from "./paper.js";

export type StudyOptions = TrialOptions & StressOptions;

/** Solves every run of a study both ways, replays the plans if there is a what-if, and analyses the results. */
export async function runStudy(study: Study, options: StudyOptions = {}): Promise<StudyResults> {
  const { name, scenario, design, factors } = study;
  const stress = stressSettingsOf(scenario, options);
  const inputs = study.runs.map((run, index) => ({ label: `Run ${index + 1}`, scenario: run.scenario }));
  const trials = await runTrials(inputs, options);
  const stressed = stress && (await stressTrials(inputs, trials, stress, options));

  // The paper forbids no load length, so plans that do are no match for its own.
  const paper = options.minStow ? null : await paperFiguresFor(inputs.map((input) => input.scenario));
  const { warnings, ...analysis } = analyseStudy(study, trials, stressed, paper);
  return {
    kind: "study",
    ...resultsHeader(warnings),
    ...{ name, scenario, design, factors, settings: solveSettingsOf(options), stress },
    ...analysis,
    paper,
  };
}
