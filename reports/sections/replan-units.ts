import { isDeployment } from "../../src/model/deployment.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { unitsOf } from "../../src/model/units.js";
import type { Closure, Course, Diversion, Replan } from "../../src/results/replan.js";
import { folded, note } from "../components/blocks.js";
import { html, type Content } from "../components/html.js";
import type { Section } from "../components/page.js";
import { seriesLabel, type Series } from "../components/series.js";
import { dayColumn, table, type Column } from "../components/table.js";
import { lateInWords } from "../text/units.js";

const MOST_OPEN_ROWS = 25;
/** Past this, a list would slow the page more than it helps. */
const MOST_LISTED = 2_500;

interface Row {
  name: string;
  dueDay: number | undefined;
  /** By course. */
  closures: Closure[];
  change: string;
}

const DIVERSION_COLUMNS: Column<Diversion>[] = [
  { label: "Lot", value: (row) => row.lot },
  { label: "Now", value: (row) => (row.end === "to" ? "unloads at" : "loads at") },
  { label: "Port", value: (row) => row.port },
  { label: "Cargo (sq ft)", value: (row) => Math.round(row.cargo) },
];

function courseColumn(course: Series, index: number): Column<Row> {
  return {
    label: `${course.name} (days late)`,
    heading: seriesLabel(course),
    value: ({ closures }) => closures[index].daysLate,
    show({ closures }) {
      const { daysLate } = closures[index];
      return daysLate === 0 ? "on time" : html`<span class="late">${lateInWords(daysLate)}</span>`;
    },
    detail: ({ closures }) =>
      closures[index].closureDay === null ? null : `day ${closures[index].closureDay}`,
  };
}

/** A short list stays open, and a long one is folded. */
function listOfRows<Item>(caption: string, rows: readonly Item[], columns: Column<Item>[]): Content {
  const many = rows.length > MOST_OPEN_ROWS;
  const list = [
    table({ caption, hideCaption: many, rows: rows.slice(0, MOST_LISTED), columns }),
    rows.length > MOST_LISTED &&
      note(`These are the first ${formatNumber(MOST_LISTED)}. results.json has all.`),
  ];
  return rows.length > 0 && (many ? folded(caption, list) : list);
}

/** Each unit that is late in any course, and the cargo that changes ports. Only a deployment has it. */
export function replanUnits(results: Replan, courses: readonly (Series & Course)[]): Section | null {
  const { scenario, improved, diversions = [] } = results;
  if (!isDeployment(scenario)) return null;
  const [recovered, lost] = [new Set(results.unitsRecovered), new Set(results.unitsLost)];
  const lastLateness = ({ closures }: Row): number =>
    closures[closures.length - 1].daysLate ?? Number.MAX_VALUE;
  const rows = unitsOf(scenario)
    .map(({ name, dueDay }, unit) => ({
      name,
      dueDay,
      closures: courses.flatMap(({ units }) => units?.[unit] ?? []),
      change: recovered.has(name) ? "recovered" : lost.has(name) ? "made late" : "",
    }))
    .filter(({ closures }) => closures.some(({ daysLate }) => daysLate !== 0))
    .sort((a, b) => lastLateness(b) - lastLateness(a));
  if (rows.length + diversions.length === 0) return null;

  const columns: Column<Row>[] = [
    { label: "Unit", value: (row) => row.name },
    dayColumn("Due day", (row: Row) => row.dueDay, scenario.startDate),
    ...courses.map(courseColumn),
  ];
  const changed = rows.filter(({ change }) => change !== "");
  const others = rows.filter(({ change }) => change === "");
  const lots = new Set(diversions.map(({ lot }) => lot)).size;
  return {
    id: "units",
    title: "Units",
    body: [
      listOfRows(`${formatCount(changed.length, "unit")} that the new plan recovers or makes late`, changed, [
        ...columns,
        { label: "Change", value: (row) => row.change },
      ]),
      listOfRows(
        `${formatCount(others.length, improved && changed.length > 0 ? "other unit" : "unit")} late in at least one of these plans`,
        others,
        columns,
      ),
      listOfRows(`${formatCount(lots, "lot")} with cargo diverted`, diversions, DIVERSION_COLUMNS),
    ],
  };
}
