import { max, scaleLinear } from "d3";
import type { Violation, Voyage } from "../../sim/check/types.js";
import { formatDay } from "../../src/model/dates.js";
import { formatCargo, formatCount } from "../../src/model/format.js";
import { bottomAxis, type Scale } from "../components/axes.js";
import { pixels, type Chart } from "../components/chart.js";
import { ALERT, INK, MUTED, NEUTRAL, STRATEGY_LOOKS } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend, type LegendEntry } from "../components/legend.js";
import { addMarker } from "../components/marks.js";
import { PLAN_COLUMN, rowsByPlan, type Series } from "../components/series.js";
import { fitText, textWidth } from "../components/text-width.js";
import { lotsAboard, voyageColumns } from "../sections/sailings.js";
import { shipName } from "../text/inputs.js";
import { share } from "../text/numbers.js";

export interface Timetable extends Series {
  voyages: readonly Voyage[];
  violations?: readonly Violation[];
}

export interface ShipDaysOptions {
  name: string;
  title: string;
  note: string;
  plans: readonly Timetable[];
  /** The rows, from the top. */
  ships: readonly string[];
  lastDay: number;
  /** A day to mark with a line. */
  markedDay?: number;
  startDate?: string;
}

/** With more ships than this, rows are too thin for names. */
export const MOST_NAMED_SHIPS = 80;
const PANEL_GAP = 28;
const OVERVIEW_HEIGHT = 480;
/** Beyond this, two plans side by side would leave a day too thin to see. */
const MOST_DAYS_SIDE_BY_SIDE = 190;
const VIOLATION = { colour: ALERT, ink: ALERT, marker: "triangle" } as const;

interface Phase {
  label: string;
  colour: string;
  /** As a share of the row, so that phases differ in shape as well as in tone. */
  thickness: number;
  days: (voyage: Voyage) => [from: number, until: number] | false;
}

const PHASES: Phase[] = [
  {
    label: "Light load",
    colour: STRATEGY_LOOKS.light.colour,
    thickness: 0.86,
    days: (v) => v.light && [v.berthDay, v.departDay],
  },
  {
    label: "Full load",
    colour: STRATEGY_LOOKS.full.colour,
    thickness: 0.86,
    days: (v) => !v.light && [v.berthDay, v.departDay],
  },
  { label: "Sail out", colour: "#c3cad3", thickness: 0.42, days: (v) => [v.departDay, v.arrivalDay] },
  { label: "Unload", colour: "#5d6877", thickness: 0.42, days: (v) => [v.arrivalDay, v.returnDay] },
  { label: "Return", colour: "#b4bcc7", thickness: 0.1, days: (v) => [v.returnDay, v.readyDay - 1] },
];

/** The ships that sail, by their first berth day in the first plan that uses them. */
export function shipsInOrder(plans: readonly Timetable[]): string[] {
  return [...new Set(plans.flatMap((plan) => plan.voyages.map((voyage) => voyage.ship)))];
}

function legendOf(chart: Chart, plans: readonly Timetable[]): LegendEntry[] {
  const shown = PHASES.filter((phase) => plans.some((plan) => plan.voyages.some(phase.days)));
  const entries = shown.map(({ label, colour, thickness }): LegendEntry => {
    const height = thickness * 13;
    const width = thickness > 0.5 ? 8 : 18;
    const sample = (x: number, y: number): void =>
      void chart.add("rect", { x: x + 18 - width, y: y - height / 2, width, height, fill: colour });
    return { label, look: NEUTRAL, sample };
  });
  const broken = plans.some((plan) =>
    plan.violations?.some((each) => each.ship !== undefined && each.day !== undefined),
  );
  return broken ? [...entries, { label: "Violation", look: VIOLATION, sample: "marker" }] : entries;
}

/** One path a phase, however many sailings there are. */
function drawVoyages(
  chart: Chart,
  plan: Timetable,
  x: Scale,
  middles: Map<string, number>,
  pitch: number,
  startDate?: string,
): void {
  const voyages = plan.voyages.filter((voyage) => middles.has(voyage.ship));
  const middleOf = (voyage: Voyage): number => middles.get(voyage.ship) ?? 0;
  for (const { colour, thickness, days } of PHASES.toReversed()) {
    const strokes = voyages.map((voyage) => {
      const period = days(voyage);
      if (!period || period[1] <= period[0]) return "";
      const length = Math.max(1, x(period[1]) - x(period[0]));
      return `M${pixels(x(period[0] - 0.5))},${middleOf(voyage).toFixed(2)}h${pixels(length)}`;
    });
    // In an overview rows are thinner than a pixel, and phases would fade away at their usual share.
    const least = thickness > 0.5 ? 1.2 : Math.min(pitch, 1.5 * thickness);
    const width = Math.max(least, thickness * Math.min(pitch, 18));
    chart.add("path", { d: strokes.join(""), stroke: colour, "stroke-width": width.toFixed(2) });
  }
  for (const voyage of voyages) {
    const [left, right] = [x(voyage.berthDay - 0.5), x(voyage.readyDay - 1.5)];
    chart.hover({ x: left, y: middleOf(voyage) - pitch / 2, width: right - left, height: pitch }, [
      `${shipName(voyage.ship)}: ${voyage.light ? "light" : "full"} load`,
      `Berths${voyage.from ? ` at ${voyage.from}` : ""} on ${formatDay(voyage.berthDay, startDate)} for ${formatCount(voyage.departDay - voyage.berthDay, "day")}`,
      `${formatCargo(voyage.cargo)} (${share(voyage.stow)} stow) arrives${voyage.to ? ` at ${voyage.to}` : ""} on ${formatDay(voyage.arrivalDay, startDate)}`,
      ...(voyage.manifest ? [`Aboard: ${lotsAboard(voyage)}`] : []),
    ]);
  }
  for (const { ship, day, rule, message } of plan.violations ?? []) {
    const y = middles.get(ship ?? "");
    if (y === undefined || day === undefined) continue;
    addMarker(chart, [x(day - 0.5) - 5, y + 1], VIOLATION);
    chart.hover({ x: x(day - 0.5) - 11, y: y - 5, width: 12, height: 10 }, [rule, message]);
  }
}

/** Plans next to each other, sharing one column of ship names. */
function drawPanels(chart: Chart, plans: readonly Timetable[], options: ShipDaysOptions): void {
  const { ships, lastDay, markedDay, startDate } = options;
  const named = ships.length <= MOST_NAMED_SHIPS;
  const pitch = named
    ? Math.max(10, Math.min(24, Math.floor(420 / ships.length)))
    : OVERVIEW_HEIGHT / ships.length;
  const font = { size: Math.min(12, pitch - 1), colour: MUTED };
  const nameWidth = named
    ? Math.min(chart.width * 0.22, max(ships, (ship) => textWidth(ship, font) + 1) ?? 0)
    : 0;
  const left = Math.max(nameWidth, 26) + 8;
  const width = (chart.width - left - 6 - PANEL_GAP * (plans.length - 1)) / plans.length;
  const top = chart.height + 22;
  const bottom = top + pitch * ships.length + 3;
  const middlesOf = (rows: readonly string[]): Map<string, number> =>
    new Map(rows.map((ship, row) => [ship, top + (row + 0.5) * pitch]));
  const middles = middlesOf(ships);

  chart.text(named ? "Ship" : "Ships", named ? left - 8 : 0, top - 13, {
    size: 11,
    colour: MUTED,
    anchor: named ? "end" : "start",
  });
  for (const [ship, y] of named ? middles : [])
    chart.text(fitText(ship, nameWidth, font), left - 8, y, { ...font, anchor: "end" });
  plans.forEach((plan, index) => {
    const start = left + index * (width + PANEL_GAP);
    const x = scaleLinear([0, lastDay], [start, start + width]);
    const heading = { bold: true, colour: plan.look.ink };
    if (options.plans.length > 1) chart.text(fitText(plan.name, width, heading), start, top - 13, heading);
    chart.height = bottom;
    bottomAxis(chart, { label: "Day", domain: [0, lastDay], whole: true, startDate }, x, top);
    drawVoyages(chart, plan, x, named ? middles : middlesOf(shipsInOrder([plan])), pitch, startDate);
    if (markedDay === undefined || markedDay > lastDay) return;
    const at = x(markedDay - 0.5);
    chart.add("line", { x1: at, x2: at, y1: top, y2: bottom, stroke: INK, "stroke-dasharray": "4 3" });
  });
  if (!named) return;
  const stripes = [...middles.values()]
    .filter((_, row) => row % 2 === 0)
    .map((y) => `M0,${y}H${chart.width}`);
  chart.add("path", { d: stripes.join(""), stroke: "#f5f7f9", "stroke-width": pitch }).lower();
}

export function fitSideBySide(plans: readonly Timetable[], lastDay: number): boolean {
  return plans.length === 2 && lastDay <= MOST_DAYS_SIDE_BY_SIDE;
}

/** A row a ship and a column a day, with the four phases of each sailing. */
export function shipDaysFigure(options: ShipDaysOptions): Html {
  const { name, title, note, plans, ships, lastDay } = options;
  const shown = new Set(ships);
  const rows = rowsByPlan(plans, (plan) => plan.voyages.filter((voyage) => shown.has(voyage.ship)));
  return figure({
    name,
    title,
    note,
    data: { rows, columns: [PLAN_COLUMN, ...voyageColumns(rows)] },
    tableElsewhere: true,
    draw(chart) {
      addLegend(chart, legendOf(chart, plans));
      if (!chart.narrow && fitSideBySide(plans, lastDay)) drawPanels(chart, plans, options);
      else for (const plan of plans) drawPanels(chart, [plan], options);
    },
  });
}
