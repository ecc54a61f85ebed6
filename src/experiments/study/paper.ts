/** The source paper's figures, and how ours stand against them. */
import { readDocument } from "../../io/formats/document.js";
import { loadScenario } from "../../io/inputs/scenario.js";
import { formatPercent } from "../../model/format.js";
import { packageFile } from "../../node/package-files.js";
import type { Strategy } from "../../model/plan.js";
import type { AnyScenario } from "../../model/deployment.js";
import { runList } from "../../results/study-format.js";
import type { PaperFigures } from "../../results/study-paper.js";
import type { StudyRun } from "../../results/study.js";
import { samePlanInputs } from "../trials/plan-inputs.js";

/** The paper prints T to two decimals. */
const ROUNDING = 0.005;

/** The paper stopped each solve at this gap, so the optimum may lie this far below its T. */
const PAPER_GAP = 0.01;

export async function loadPaperFigures(): Promise<PaperFigures> {
  return (await readDocument(packageFile("scenarios/paper-results.yaml"))) as PaperFigures;
}

/** The paper's figures if these are its runs, in its order. Beside any other runs they would mislead. */
export async function paperFiguresFor(scenarios: readonly AnyScenario[]): Promise<PaperFigures | null> {
  const paper = await loadPaperFigures();
  if (scenarios.length !== paper.runs.length) return null;
  for (const [index, { run }] of paper.runs.entries()) {
    const original = await loadScenario(`paper:${run}`);
    if (!samePlanInputs(scenarios[index], original)) return null;
  }
  return paper;
}

function agreement(runs: readonly StudyRun[], paper: PaperFigures, strategy: Strategy): string {
  const pairs = runs.flatMap(({ run, [strategy]: ours }, index) => {
    const theirs = paper.runs[index][strategy].meanArrivalDay;
    return ours.feasible ? [{ run, ours: ours.meanArrivalDay, bound: ours.lowerBound, theirs }] : [];
  });
  const above = pairs.filter(({ ours, theirs }) => ours > theirs + ROUNDING);
  const farBelow = pairs.filter(({ ours, theirs }) => ours < (theirs - ROUNDING) * (1 - PAPER_GAP));
  const furthest = (some: typeof pairs): string =>
    formatPercent(Math.max(...some.map(({ ours, theirs }) => Math.abs(ours / theirs - 1))), 2);
  const agreeing = pairs.length - above.length - farBelow.length;
  const clauses = [
    `In ${agreeing === runs.length ? "all" : `${agreeing} of`} ${runs.length} runs our T equals the paper’s or lies within its 1% gap below it`,
  ];
  if (above.length > 0) {
    const withinGap = above.every(({ bound, theirs }) => bound <= theirs + ROUNDING);
    const excuse = withinGap ? ", which is within our own solver’s gap" : "";
    clauses.push(
      `in ${runList(above.map(({ run }) => run))} it is above, by up to ${furthest(above)}${excuse}`,
    );
  }
  if (farBelow.length > 0) {
    clauses.push(
      `in ${runList(farBelow.map(({ run }) => run))} it is further below, by up to ${furthest(farBelow)}`,
    );
  }
  return `${clauses.join("; ")}.`;
}

export function paperFindings(runs: readonly StudyRun[], paper: PaperFigures | null): string[] {
  if (!paper) return [];
  return [
    `Full loads are a validation: they need only inputs that the paper prints. ${agreement(runs, paper, "full")}`,
    `Light loads are a fit, not a validation: the load curves are estimates, fitted to the paper’s own light-load results. ${agreement(runs, paper, "light")}`,
  ];
}
