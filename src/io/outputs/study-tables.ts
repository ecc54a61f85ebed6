/** A study's results as CSV tables, at full precision. A blank cell is a figure that has no value. */
import { criterionOf } from "../../results/criterion.js";
import { paperCorrelation, paperGrouping, paperShip, paperStow } from "../../results/study-paper.js";
import { levelLabels } from "../../results/study-responses.js";
import type { StudyResults, StudyShip } from "../../results/study.js";
import { plansOf } from "../../results/trial.js";
import type { Computed } from "../../stats/types.js";
import { recordsCsv, trialCells, type Cells } from "./trial-table.js";

function figures<Figures>(statistic: Computed<Figures>): Partial<Figures> {
  return statistic.defined ? statistic : {};
}

/** The first reason why one of these is undefined. */
function reasonOf(...statistics: (Computed<unknown> | undefined)[]): Cells {
  return { undefinedBecause: statistics.find((statistic) => statistic?.defined === false)?.reason };
}

function runRows({ runs, factors, paper }: StudyResults): Cells[] {
  const criterion = criterionOf(plansOf(runs));
  return runs.map((run) => {
    const { stress } = run;
    const theirs = paper?.runs[run.run - 1];
    const labels = levelLabels(factors, run);
    return {
      run: run.run,
      ...Object.fromEntries(factors.map(({ name }, index) => [`${name} (level)`, labels[index]])),
      ...Object.fromEntries(factors.map(({ name }, index) => [`${name} (coded)`, run.levels[index]])),
      ...trialCells(run, criterion),
      ...(stress && {
        stressedLightMeanArrivalDay: stress.light?.meanArrivalDay,
        stressedFullMeanArrivalDay: stress.full?.meanArrivalDay,
        stressedDaysSooner: stress.daysSooner?.mean,
        stressedDaysSoonerLow: stress.daysSooner?.interval?.low,
        stressedDaysSoonerHigh: stress.daysSooner?.interval?.high,
        lightUndeliveredReplications: stress.light?.undeliveredReplications,
        fullUndeliveredReplications: stress.full?.undeliveredReplications,
      }),
      ...(stress &&
        criterion.isObjective && {
          stressedLightObjective: stress.light?.objective,
          stressedFullObjective: stress.full?.objective,
          stressedLightMeanDaysLate: stress.light?.meanDaysLate,
          stressedFullMeanDaysLate: stress.full?.meanDaysLate,
          stressedLightOnTimeShare: stress.light?.onTimeShare,
          stressedFullOnTimeShare: stress.full?.onTimeShare,
          stressedObjectiveLead: stress.objectiveLead?.mean,
          stressedObjectiveLeadLow: stress.objectiveLead?.interval?.low,
          stressedObjectiveLeadHigh: stress.objectiveLead?.interval?.high,
        }),
      ...(theirs && {
        paperLightMeanArrivalDay: theirs.light.meanArrivalDay,
        paperLightShare: theirs.light.lightShare,
        paperLightSailingCount: theirs.light.sailingCount,
        paperFullMeanArrivalDay: theirs.full.meanArrivalDay,
        paperFullSailingCount: theirs.full.sailingCount,
      }),
    };
  });
}

function regressionRows({ responses }: StudyResults): Cells[] {
  return responses.map(({ response, selection, regression, lenth }) => {
    const { count, residualDf, fit, normality } = figures(regression);
    const { f, p, adjustedRSquared, standardError } = fit ? figures(fit) : {};
    const { w, p: normalityP } = normality ? figures(normality) : {};
    return {
      ...{ response, selection, runs: count, residualDf, f, p, adjustedRSquared, standardError },
      ...{ shapiroWilkW: w, shapiroWilkP: normalityP, lenthMargin: figures(lenth).margin },
      ...reasonOf(regression, fit, normality),
    };
  });
}

function coefficientRows({ responses }: StudyResults): Cells[] {
  return responses.flatMap(({ response, regression }) => {
    const blank = { term: null, value: null, standardError: null, t: null, p: null };
    const rows = regression.defined ? [regression.intercept, ...regression.coefficients] : [blank];
    const reason = reasonOf(regression, figures(regression).fit);
    return rows.map(({ term, value, ...test }) => ({ response, term, b: value, ...test, ...reason }));
  });
}

function effectRows({ responses }: StudyResults): Cells[] {
  return responses.flatMap(({ response, contrasts, lenth }) => {
    const rows = contrasts.length > 0 ? contrasts : [{ term: null, value: null, aliases: [] }];
    return rows.map(({ term, value, aliases }) => ({
      ...{ response, term, aliases: aliases.join("; "), b: value, lenthMargin: figures(lenth).margin },
      ...reasonOf(lenth),
    }));
  });
}

function levelRows({ responses, factors }: StudyResults): Cells[] {
  return responses.flatMap(({ response, levelMeans }) =>
    levelMeans.map((means, index) => {
      const { name, low: lowLevel, high: highLevel } = factors[index];
      const { low, high, runs } = figures(means);
      return {
        response,
        factor: name,
        lowLevel,
        highLevel,
        meanAtLow: low,
        meanAtHigh: high,
        runs,
        ...reasonOf(means),
      };
    }),
  );
}

/** Like every other table, one with nothing to show has its headings and a reason. */
const NO_SHIP: Record<keyof StudyShip | "undefinedBecause", string | null> = {
  ship: null,
  type: null,
  capacity: null,
  speed: null,
  runCount: null,
  sailingCount: null,
  lightCount: null,
  lightShare: null,
  undefinedBecause: "no run has a plan",
};

function shipRows({ ships, paper }: StudyResults): Cells[] {
  if (ships.length === 0) return [NO_SHIP];
  return ships.map((row) => {
    const theirs = paperShip(paper, row);
    return {
      ...row,
      ...(paper && { paperSailingCount: theirs?.sailingCount, paperLightShare: theirs?.lightShare }),
    };
  });
}

function correlationRows({ correlations, paper }: StudyResults): Cells[] {
  return correlations.map(({ correlation, ...pair }) => {
    const { r, p, interval } = figures(correlation);
    const theirs = paper && { paperR: paperCorrelation(paper, pair)?.r };
    return { ...pair, r, low: interval?.low, high: interval?.high, p, ...theirs, ...reasonOf(correlation) };
  });
}

function groupRows({ groupings, paper }: StudyResults): Cells[] {
  return groupings.flatMap((grouping) => {
    const { chiSquare, df, p, phi, expected } = figures(grouping.test);
    const theirs = paperGrouping(paper, grouping);
    return grouping.groups.map(({ label, fullCount, lightCount }, index) => ({
      ...{ by: grouping.by, group: label, fullCount, lightCount },
      ...{ expectedFull: expected?.[index][0], expectedLight: expected?.[index][1], chiSquare, df, p, phi },
      ...(paper && {
        paperFullCount: theirs?.groups[index].fullCount,
        paperLightCount: theirs?.groups[index].lightCount,
      }),
      ...reasonOf(grouping.test),
    }));
  });
}

/** All the runs together, then each alone. */
function stowRows({ stow, runs, paper }: StudyResults): Cells[] {
  return [{ run: undefined, stow }, ...runs].flatMap(({ run, stow: rows }) =>
    rows.map(({ interval, ...row }) => {
      const { low, high } = figures(interval);
      const theirs = paper && { paperMeanStow: paperStow(paper, row, run)?.meanStow };
      return {
        run: run ?? "All runs",
        ...row,
        type: row.type ?? "All types",
        low,
        high,
        ...theirs,
        ...reasonOf(interval),
      };
    }),
  );
}

const TABLES = {
  "runs.csv": runRows,
  "regressions.csv": regressionRows,
  "coefficients.csv": coefficientRows,
  "effects.csv": effectRows,
  "levels.csv": levelRows,
  "ships.csv": shipRows,
  "correlations.csv": correlationRows,
  "groups.csv": groupRows,
  "stow.csv": stowRows,
};

export const STUDY_TABLE_NAMES = Object.keys(TABLES);

export function studyTables(results: StudyResults): { name: string; content: string }[] {
  return Object.entries(TABLES).map(([name, rows]) => ({ name, content: recordsCsv(rows(results)) }));
}
