import { extent, max } from "d3";
import { formatGap, formatNumber, formatSetting } from "../../src/model/format.js";
import { STRATEGIES, type Strategy } from "../../src/model/plan.js";
import { criterionOf } from "../../src/results/criterion.js";
import type { SweepAxis, SweepPoint, SweepResults } from "../../src/results/sweep.js";
import { gainIsProved, gainOf, plansOf } from "../../src/results/trial.js";
import { NEUTRAL, otherLook, STRATEGY_LOOKS, STRATEGY_NAMES } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Content } from "../components/html.js";
import { addHeading } from "../components/legend.js";
import { type Column, dayColumn } from "../components/table.js";
import {
  comparisonColumns,
  figureOf,
  latenessColumns,
  planColumn,
  planColumns,
} from "../components/trial-cells.js";
import { addSweepGrid, type SweepGrid } from "./sweep-grid.js";
import { addSweepPanel } from "./sweep-lines.js";

/** With more values of the second input than this, lines would look alike, and panels outgrow a page. */
const MOST_SERIES = 4;

const NOTABLE_GAP = 0.001;

const MEASURES = {
  meanArrivalDay: { name: "T", axis: "T, the mean arrival day", decimals: 2 },
  closureDay: { name: "The closure day", axis: "Closure day", decimals: 0 },
  objective: { name: "The objective", axis: "Objective (days)", decimals: 2 },
  unitsOnTime: { name: "The number of units on time", axis: "Units on time", decimals: 0 },
  meanDaysLate: { name: "The mean number of days late", axis: "Mean days late", decimals: 2 },
};

interface Layout {
  along: SweepAxis;
  /** The other input, if there is one, and the points at each of its values. */
  across?: SweepAxis;
  series: { label: string; points: SweepPoint[] }[];
}

/** The input with more values runs along the chart. */
function layOut({ axes, points }: SweepResults): Layout {
  if (axes.length === 1) return { along: axes[0], series: [{ label: "Gain", points }] };
  const other = axes[1].values.length > axes[0].values.length ? 0 : 1;
  const series = axes[other].values.map(({ label }) => ({
    label,
    points: points.filter(({ values }) => values[other] === label),
  }));
  return { along: axes[1 - other], across: axes[other], series };
}

type ValueOf = (point: SweepPoint) => number | null;

/** The layout as a grid, where the second input has too many values for lines. */
function gridOf(
  { along, across, series }: Layout,
  valueOf: ValueOf,
): Pick<SweepGrid, "along" | "across" | "rows"> | null {
  if (!across || series.length <= MOST_SERIES) return null;
  return { along, across, rows: series.map(({ points }) => points.map(valueOf)) };
}

/** "is 3.00" or "ranges from 3.00 to 5.00"; null without any value. */
function spread(points: readonly SweepPoint[], valueOf: ValueOf, decimals: number): string | null {
  const ends = extent(points, valueOf);
  if (ends[0] === undefined) return null;
  const [from, to] = ends.map((value) => formatNumber(value, decimals));
  return from === to ? `is ${to}` : `ranges from ${from} to ${to}`;
}

function missingNote(grid: boolean): string {
  return grid ? "× marks a setting that lacks a plan." : "A setting that lacks a plan has no point.";
}

export function inputColumns({ axes }: SweepResults): Column<SweepPoint>[] {
  return axes.map(({ field, values }, index): Column<SweepPoint> => {
    const numeric = values.every(({ number }) => number !== null);
    const show = (point: SweepPoint): string => point.values[index];
    const number = (point: SweepPoint): number | null =>
      values.find(({ label }) => label === show(point))?.number ?? null;
    return { label: field, value: numeric ? number : show, show };
  });
}

export function sweepColumns(results: SweepResults): Column<SweepPoint>[] {
  const { axes, points, scenario } = results;
  const startDate = axes.some(({ field }) => field === "startDate") ? undefined : scenario.startDate;
  const { isObjective } = criterionOf(plansOf(points));
  return [
    ...inputColumns(results),
    ...(isObjective ? planColumns<SweepPoint>("objective", "objective") : []),
    ...planColumns<SweepPoint>("T", "meanArrivalDay"),
    ...planColumns<SweepPoint>("closure", "closureDay").map(({ label, value }) =>
      dayColumn<SweepPoint>(label, (point) => value(point) as number | null, startDate),
    ),
    ...(isObjective ? [] : [planColumn<SweepPoint>("Light share", "light", "lightShare")]),
    ...comparisonColumns(),
  ];
}

export function sweepGainChart(results: SweepResults): Content {
  const { points } = results;
  if (!points.some(gainIsProved)) return null;
  const { isObjective, long } = criterionOf(plansOf(points));
  const gainAt: ValueOf = ({ comparison }) => comparison && gainOf(comparison);
  const layout = layOut(results);
  const { along, across, series } = layout;
  const grid = gridOf(layout, gainAt);
  const label = `Gain from light loading (days of ${isObjective ? long : "T"})`;
  const notes = [
    `The gain is ${long} with full loads less that with light loads.`,
    across && !grid && `Each line is one value of ${across.field}.`,
    points.some((point) => gainAt(point) === null) && missingNote(grid !== null),
  ];
  return figure({
    name: "gain",
    title: `The gain ${spread(points, gainAt, 2) ?? ""} days`,
    note: notes.filter(Boolean).join(" "),
    data: { rows: points, columns: sweepColumns(results) },
    tableElsewhere: true,
    draw(chart) {
      if (grid) {
        addSweepGrid(chart, { ...grid, label, decimals: 2, look: NEUTRAL });
        return;
      }
      const lines = series.map((line, index) => ({
        label: line.label,
        look: across ? otherLook(index) : NEUTRAL,
        values: line.points.map(gainAt),
      }));
      const y = { label, domain: [0, max(points, gainAt) ?? 1] as const };
      addSweepPanel(chart, { axis: along, lines, y, decimals: 2, height: 200 });
    },
  });
}

/** One figure under both strategies: a panel for each value of a second input, or a grid for each strategy. */
export function sweepMeasureChart(results: SweepResults, measure: keyof typeof MEASURES): Content {
  const { points } = results;
  const { name, axis: label, decimals } = MEASURES[measure];
  const valueOf =
    (strategy: Strategy): ValueOf =>
    ({ [strategy]: plan }) =>
      figureOf(plan, measure);
  const [light, full] = STRATEGIES.map((strategy) => spread(points, valueOf(strategy), decimals));
  if (light === null) return null;
  const layout = layOut(results);
  const { along, across, series } = layout;
  const grids = (full === null ? (["light"] as const) : STRATEGIES).flatMap((strategy) => {
    const grid = gridOf(layout, valueOf(strategy));
    return grid ? [{ strategy, grid }] : [];
  });
  const rest = full?.replace(/^ranges /, light.startsWith("ranges") ? "" : "$&");
  const widestGap = max(plansOf(points), ({ gap }) => gap) ?? 0;
  const isLateness = measure === "unitsOnTime" || measure === "meanDaysLate";
  const fewer = points.some((point) => point.light.feasible && !point.full.feasible);
  const notes = [
    widestGap > NOTABLE_GAP &&
      `Each plan may miss the best by up to ${formatGap(widestGap)}, so a small rise or fall may come from the search, and not from the input.`,
    across && `Each panel has its own ${grids.length > 0 ? "shading" : "vertical scale"}.`,
    points.some((point) => !point.full.feasible) && missingNote(grids.length > 0),
  ];

  return figure({
    name: measure,
    title: `${name} ${light} with light loads${rest === undefined ? "" : `, and ${rest} with full loads${fewer ? " where a plan was found" : ""}`}`,
    note: notes.filter(Boolean).join(" "),
    data: {
      rows: points,
      columns: isLateness
        ? [...inputColumns(results), ...latenessColumns(criterionOf(plansOf(points)))]
        : sweepColumns(results),
    },
    tableElsewhere: true,
    draw(chart) {
      for (const { strategy, grid } of grids) {
        addHeading(chart, STRATEGY_NAMES[strategy], STRATEGY_LOOKS[strategy].ink);
        addSweepGrid(chart, { ...grid, label, decimals, look: STRATEGY_LOOKS[strategy] });
      }
      for (const panel of grids.length > 0 ? [] : series) {
        const lines = STRATEGIES.map((strategy) => ({
          label: STRATEGY_NAMES[strategy],
          look: STRATEGY_LOOKS[strategy],
          values: panel.points.map(valueOf(strategy)),
        }));
        const domain = extent(lines.flatMap(({ values }) => values).filter((value) => value !== null));
        const heading = across && formatSetting(across.field, panel.label);
        if (domain[0] === undefined) {
          addHeading(chart, `${heading ?? ""}: no plan found`);
          continue;
        }
        const y = { label, domain, whole: decimals === 0 };
        addSweepPanel(chart, { axis: along, lines, y, decimals, heading, height: across ? 110 : 200 });
      }
    },
  });
}
