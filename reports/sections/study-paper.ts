import type { Strategy } from "../../src/model/plan.js";
import type { PaperFigures, PaperRun } from "../../src/results/study-paper.js";
import type { StudyResults, StudyRun } from "../../src/results/study.js";
import { bullets, note } from "../components/blocks.js";
import type { Html } from "../components/html.js";
import type { Section } from "../components/page.js";
import { table, type Column } from "../components/table.js";
import { decimals, percent, planColumn } from "../components/trial-cells.js";

function besideTable(runs: StudyRun[], paper: PaperFigures, strategy: Strategy, caption: string): Html {
  const theirs = ({ run }: StudyRun): PaperRun => paper.runs[run - 1];
  const difference = (run: StudyRun): number | null => {
    const ours = run[strategy];
    return ours.feasible ? ours.meanArrivalDay / theirs(run)[strategy].meanArrivalDay - 1 : null;
  };
  const lightShares: Column<StudyRun>[] = [
    planColumn("Our L", "light", "lightShare"),
    { label: "Paper’s L", value: (run) => theirs(run).light.lightShare, format: percent(0) },
  ];
  return table({
    caption,
    rows: runs,
    columns: [
      { label: "Run", value: ({ run }) => run },
      planColumn("Our T", strategy, "meanArrivalDay"),
      { label: "Paper’s T", value: (run) => theirs(run)[strategy].meanArrivalDay, format: decimals(2) },
      { label: "Difference", value: difference, format: percent(2) },
      planColumn("Our N", strategy, "sailingCount"),
      { label: "Paper’s N", value: (run) => theirs(run)[strategy].sailingCount },
      ...(strategy === "light" ? lightShares : []),
    ],
  });
}

export function paperSection({ paper, runs, findings }: StudyResults): Section | null {
  if (!paper) return null;
  const body = [
    bullets(findings.paper),
    besideTable(runs, paper, "full", "Full loads: a validation"),
    besideTable(runs, paper, "light", "Light loads: a fit"),
    note(
      `The paper prints T to two decimals, so a difference of 0.01% can be rounding. Plans with almost the same T can differ widely in N and L. The paper is ${paper.citation}.`,
    ),
  ];
  return { id: "paper", title: "Beside the paper", body };
}
