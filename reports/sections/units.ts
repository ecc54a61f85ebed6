import { range } from "d3";
import type { Simulation } from "../../sim/types.js";
import { isDeployment, type AnyScenario } from "../../src/model/deployment.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { unitOverviewFigure } from "../charts/unit-overview.js";
import { unitWindowsFigure, type UnitChartOptions } from "../charts/unit-windows.js";
import { folded, note } from "../components/blocks.js";
import { html, type Content } from "../components/html.js";
import type { Section } from "../components/page.js";
import { seriesLabel, type ReportedPlan } from "../components/series.js";
import { dayColumn, NOT_APPLICABLE, table, type Column } from "../components/table.js";
import { isInTrouble, unitRows, type UnitRow } from "../components/unit-rows.js";
import { confidenceInWords } from "../text/confidence.js";
import { capitalized, outOf, share } from "../text/numbers.js";
import { varies } from "../text/stress.js";
import { lateInWords, latePart } from "../text/units.js";

/** As many as one printed page holds. */
const UNITS_A_CHART = 20;
const MOST_CHARTS = 6;
const MOST_OPEN_ROWS = 15;
/** Past this, the list would slow the page more than it helps. */
const MOST_LISTED = 2_500;

type Context = Omit<UnitChartOptions, "name" | "title" | "data">;

function planColumns(plan: ReportedPlan, index: number, { plans, simulation }: Context): Column<UnitRow>[] {
  const named = (words: string): Pick<Column<UnitRow>, "label" | "heading"> =>
    plans.length > 1
      ? { label: `${plan.name}, ${words}`, heading: html`${seriesLabel(plan)} <small>${words}</small>` }
      : { label: capitalized(words) };
  const lateColumn = (
    words: string,
    of: (row: UnitRow) => [daysLate?: number | null, day?: number | null, part?: string | null],
  ): Column<UnitRow> => ({
    ...named(words),
    label: `${named(words).label} (days late)`,
    heading: named(words).heading ?? named(words).label,
    value: (row) => of(row)[0] ?? null,
    show(row) {
      const [daysLate] = of(row);
      if (daysLate === undefined || (daysLate === 0 && row.dueDay === undefined)) return NOT_APPLICABLE;
      return daysLate === 0 ? "on time" : html`<span class="late">${lateInWords(daysLate)}</span>`;
    },
    detail(row) {
      const [, day, part] = of(row);
      return typeof day === "number" ? `${part ? `${part} of it, ` : ""}day ${day}` : null;
    },
  });
  const random = !!simulation && varies(simulation);
  const columns: (Column<UnitRow> | false | null)[] = [
    plan.check.feasible &&
      lateColumn("as planned", ({ fates }) => [
        fates[index].planned?.daysLate,
        fates[index].planned?.closureDay,
        fates[index].planned && latePart(fates[index].planned),
      ]),
    simulation &&
      lateColumn(random ? `with ${confidenceInWords(simulation)}` : "under the what-if", ({ fates }) => {
        const { stressed } = fates[index];
        return [stressed?.daysLate.atConfidence, stressed?.closureDay.atConfidence];
      }),
    random && {
      ...named("chance on time"),
      value: ({ fates, dueDay }) =>
        dueDay === undefined ? null : (fates[index].stressed?.onTimeChance ?? null),
      format: share,
    },
  ];
  return columns.filter((column) => !!column);
}

function columnsOf(context: Context): Column<UnitRow>[] {
  return [
    { label: "Unit", value: (row) => row.name },
    dayColumn("Due day", (row: UnitRow) => row.dueDay, context.startDate),
    ...context.plans.flatMap((plan, index) => planColumns(plan, index, context)),
  ];
}

function troubleTable(
  rows: readonly UnitRow[],
  columns: Column<UnitRow>[],
  { simulation }: Context,
): Content {
  const troubled = rows.filter(isInTrouble);
  if (troubled.length === 0) return null;
  const random = !!simulation && varies(simulation);
  const cut = troubled.length > MOST_OPEN_ROWS;
  const how = `${troubled.length === 1 || rows.length === 1 ? "is" : "are"} late${random ? " or at risk" : ""}`;
  return table({
    caption: capitalized(
      `${outOf(troubled.length, rows.length, "unit")} ${how}${cut ? `; these are the worst ${MOST_OPEN_ROWS}` : ""}`,
    ),
    rows: troubled.slice(0, MOST_OPEN_ROWS),
    columns,
    note: [
      "A unit is on time when all its lots are. The day is that of its last cargo, and a share says how much of it is late.",
      random &&
        ` It is at risk when, under stress, it cannot be called on time with ${confidenceInWords(simulation)}.`,
    ],
  });
}

function charts(rows: readonly UnitRow[], columns: Column<UnitRow>[], context: Context): Content {
  const windows = (name: string, title: string, shown: readonly UnitRow[]): Content => {
    const byDueDay = shown.toSorted(
      (a, b) => (a.dueDay ?? Number.MAX_VALUE) - (b.dueDay ?? Number.MAX_VALUE),
    );
    return unitWindowsFigure({ ...context, name, title, data: { rows: byDueDay, columns } });
  };
  if (rows.length <= UNITS_A_CHART)
    return windows("unit-windows", "Each unit’s window, and when its last cargo arrives", rows);

  const drawn = Math.min(rows.length, UNITS_A_CHART * MOST_CHARTS);
  const sheets = range(UNITS_A_CHART, drawn, UNITS_A_CHART).map((start, index) => {
    const sheet = rows.slice(start, start + UNITS_A_CHART);
    const title = `Units ${start + 1} to ${start + sheet.length} of ${formatNumber(rows.length)}, counted from the worst`;
    return windows(`unit-windows-${index + 2}`, title, sheet);
  });
  const due = rows.filter(({ dueDay }) => dueDay !== undefined);
  const title = `All ${formatCount(due.length, "unit")} with a due day, against that day`;
  return [
    due.length > UNITS_A_CHART &&
      unitOverviewFigure({
        ...context,
        name: "unit-overview",
        title,
        data: { rows: due.slice(0, MOST_LISTED), columns },
      }),
    windows(
      "unit-windows",
      `The windows of the ${UNITS_A_CHART} units that fare worst, and when their last cargo arrives`,
      rows.slice(0, UNITS_A_CHART),
    ),
    folded(
      `The windows of ${drawn === rows.length ? "the other" : "the next"} ${formatCount(drawn - UNITS_A_CHART, "unit")}`,
      sheets,
    ),
  ];
}

/** Who is late and by how much, and each unit's window against its arrival. Only a deployment has it. */
export function unitSection(
  scenario: AnyScenario,
  plans: readonly ReportedPlan[],
  simulation: Simulation | null = null,
): Section | null {
  if (!isDeployment(scenario) || !plans.some(({ check, stress }) => check.units ?? stress?.units))
    return null;
  const context = { plans, simulation, startDate: scenario.startDate };
  const rows = unitRows(scenario, plans);
  const columns = columnsOf(context);
  const listed = rows.slice(0, MOST_LISTED);
  const caption = `The list of ${listed.length < rows.length ? "the worst " : ""}${formatCount(listed.length, "unit")}`;
  return {
    id: "units",
    title: "Units",
    body: [
      troubleTable(rows, columns, context),
      charts(rows, columns, context),
      folded(caption, [
        table({ caption, hideCaption: true, rows: listed, columns }),
        listed.length < rows.length &&
          note(`results.json has all ${formatNumber(rows.length)}, and so has a run’s workbook.`),
      ]),
    ],
  };
}
