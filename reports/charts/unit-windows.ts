import { max } from "d3";
import type { Simulation } from "../../sim/types.js";
import { formatDay } from "../../src/model/dates.js";
import { bottomAxis, scaleOf, type Scale } from "../components/axes.js";
import type { Chart } from "../components/chart.js";
import { ALERT, INK, MUTED, NEUTRAL } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend, type LegendEntry } from "../components/legend.js";
import { addMarker } from "../components/marks.js";
import type { ReportedPlan } from "../components/series.js";
import type { Data } from "../components/table.js";
import { fitText, textWidth } from "../components/text-width.js";
import { isAtRisk, type UnitFate, type UnitRow } from "../components/unit-rows.js";
import { narrowBands } from "../text/confidence.js";
import { share } from "../text/numbers.js";
import { varies } from "../text/stress.js";
import { lateInWords } from "../text/units.js";

export interface UnitChartOptions {
  name: string;
  title: string;
  data: Data<UnitRow>;
  plans: readonly ReportedPlan[];
  simulation: Simulation | null;
  startDate: string | undefined;
}

export const RANGE_OPACITY = 0.45;
const WINDOW = "#e1e6ec";
const LANE = 11;
const ROW_GAP = 7;
const SMALL = { size: 11, colour: MUTED };

/** The last day that a chart of these units must reach. */
export function lastDayOf(rows: readonly UnitRow[]): number {
  const daysOf = ({ planned, stressed }: UnitFate): (number | null | undefined)[] => [
    planned?.closureDay,
    stressed?.closureDay.p90 ?? stressed?.closureDay.p50 ?? stressed?.closureDay.p10,
  ];
  return max(rows, (row) => max([row.readyDay, row.dueDay, ...row.fates.flatMap(daysOf)], (day) => day)) ?? 1;
}

function hoverOf(row: UnitRow, { plans, startDate }: UnitChartOptions): string[] {
  const due = row.dueDay === undefined ? "no due day" : `due on ${formatDay(row.dueDay, startDate)}`;
  const fates = row.fates.flatMap(({ planned, stressed }, index) => {
    const { p10, p90 } = stressed?.closureDay ?? {};
    const range = p10 === p90 ? `day ${p10 ?? "never"}` : `day ${p10 ?? "never"} to ${p90 ?? "never"}`;
    return [
      ...(planned
        ? [
            `${plans[index].name}: ${formatDay(planned.closureDay, startDate)}, ${lateInWords(planned.daysLate)}`,
          ]
        : []),
      ...(stressed
        ? [
            `${planned ? "" : `${plans[index].name}: `}${range} under stress, ${share(stressed.onTimeChance)} on time`,
          ]
        : []),
    ];
  });
  return [row.name, `Ready on ${formatDay(row.readyDay, startDate)}, ${due}`, ...fates];
}

/** What stands at the right of a lane, and whether it is bad news. */
function readingOf({ planned, stressed }: UnitFate, random: boolean): [text: string, bad: boolean] {
  if (stressed) {
    return [
      random ? share(stressed.onTimeChance) : lateInWords(stressed.daysLate.atConfidence),
      isAtRisk(stressed),
    ];
  }
  return planned ? [lateInWords(planned.daysLate), planned.daysLate > 0] : ["", false];
}

function drawLane(
  chart: Chart,
  { planned, stressed }: UnitFate,
  { look }: ReportedPlan,
  x: Scale,
  y: number,
): void {
  const { p10 = null, p90 = null } = stressed?.closureDay ?? {};
  if (p10 !== null) {
    const [from, to] = [x(p10) - 1.5, p90 === null ? x.range()[1] : x(p90) + 1.5];
    chart.add("rect", {
      x: from,
      y: y - 3.5,
      width: to - from,
      height: 7,
      fill: look.colour,
      opacity: RANGE_OPACITY,
    });
  }
  if (planned) addMarker(chart, [x(planned.closureDay), y], look);
}

function legendOf(chart: Chart, { plans, simulation }: UnitChartOptions): LegendEntry[] {
  const window = (x: number, y: number): void => {
    chart.add("rect", { x, y: y - 6, width: 18, height: 12, fill: WINDOW });
    chart.add("line", { x1: x + 18, x2: x + 18, y1: y - 6, y2: y + 6, stroke: INK, "stroke-width": 1.5 });
  };
  const entries: (LegendEntry | null)[] = [
    { label: "From ready to due", look: NEUTRAL, sample: window },
    ...plans.map(({ name, look }): LegendEntry => ({ label: `${name}, as planned`, look, sample: "marker" })),
    simulation && {
      label: varies(simulation) ? "Under stress" : "Under the what-if",
      look: plans[0].look,
      sample: "band",
    },
  ];
  return entries.filter((entry) => entry !== null);
}

function draw(chart: Chart, options: UnitChartOptions): void {
  const {
    data: { rows },
    plans,
    simulation,
    startDate,
  } = options;
  const random = !!simulation && varies(simulation);
  const heading = random ? "On time" : "";
  const readings = rows.flatMap(({ fates }) => fates.map((fate) => readingOf(fate, random)[0]));
  const widest = (texts: string[], font = {}): number => max(texts, (text) => textWidth(text, font) + 1) ?? 0;
  const nameWidth = Math.min(chart.width * 0.27, widest(rows.map(({ name }) => name)));
  const axis = {
    label: "Day",
    domain: [0, lastDayOf(rows) * 1.03] as const,
    whole: true,
    exact: true,
    startDate,
  };
  const x = scaleOf(axis, [nameWidth + 10, chart.width - widest([heading, ...readings], SMALL) - 8], 8);
  const height = Math.max(14, LANE * plans.length + 2);

  addLegend(chart, legendOf(chart, options));
  if (heading) {
    chart.text(heading, chart.width - 1, chart.height + 4, { ...SMALL, anchor: "end" });
    chart.height += 12;
  }
  const top = chart.height;
  for (const row of rows) {
    const y = chart.height + ROW_GAP / 2;
    const end = row.dueDay === undefined ? x.range()[1] : x(row.dueDay);
    chart.text(fitText(row.name, nameWidth), nameWidth, y + height / 2, { anchor: "end" });
    chart.add("rect", {
      x: x(row.readyDay),
      y,
      width: Math.max(0, end - x(row.readyDay)),
      height,
      fill: WINDOW,
    });
    if (row.dueDay !== undefined)
      chart.add("line", { x1: end, x2: end, y1: y, y2: y + height, stroke: INK, "stroke-width": 1.5 });
    row.fates.forEach((fate, index) => {
      const middle = y + height / 2 + (index - (plans.length - 1) / 2) * LANE;
      const [text, bad] = readingOf(fate, random);
      drawLane(chart, fate, plans[index], x, middle);
      if (row.dueDay !== undefined || bad)
        chart.text(text, chart.width - 1, middle, { size: 10, colour: bad ? ALERT : MUTED, anchor: "end" });
    });
    chart.hover(
      { x: 0, y: chart.height, width: chart.width, height: height + ROW_GAP },
      hoverOf(row, options),
    );
    chart.height += height + ROW_GAP;
  }
  bottomAxis(chart, axis, x, top);
}

/** A row a unit: the days from ready to due, and when each plan brings in its last cargo. */
export function unitWindowsFigure(options: UnitChartOptions): Html {
  const { name, title, data, simulation } = options;
  const notes = [
    "A marker is the day on which the unit’s last cargo arrives as planned. To the right of the black line it is late.",
    simulation &&
      varies(simulation) &&
      "Under stress that day lies within the bar in 8 of 10 replications (P10 to P90). On the right is its chance of being on time.",
    data.rows.some(({ staggered }) => staggered) &&
      "Where a unit’s lots have different due days, the line is the last of them, and the unit is late if any lot is.",
    ...(simulation ? narrowBands(simulation) : []),
  ];
  return figure({
    name,
    title,
    note: notes.filter(Boolean).join(" "),
    data,
    tableElsewhere: true,
    draw: (chart) => draw(chart, options),
  });
}
