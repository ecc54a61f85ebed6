import { groups, min } from "d3";
import { formatDay } from "../../src/model/dates.js";
import { formatCount } from "../../src/model/format.js";
import { addPanels, addPlot } from "../components/axes.js";
import { pixels, type Chart } from "../components/chart.js";
import { INK, MUTED } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLine } from "../components/marks.js";
import type { UnitRow } from "../components/unit-rows.js";
import { firstFew } from "../text/numbers.js";
import { varies } from "../text/stress.js";
import { lastDayOf, type UnitChartOptions } from "./unit-windows.js";

/** Units that coincide share one stroke, which keeps the file small however many there are. */
function addStrokes(
  chart: Chart,
  strokes: readonly string[],
  colour: string,
  width: number,
  opacity?: number,
): void {
  const d = [...new Set(strokes)].join("");
  chart.add("path", { d, stroke: colour, "stroke-width": width, "stroke-linecap": "round", opacity });
}

function draw(chart: Chart, { data, plans, startDate }: UnitChartOptions): void {
  const rows = data.rows.filter((row): row is UnitRow & { dueDay: number } => row.dueDay !== undefined);
  const byDueDay = groups(rows, (row) => row.dueDay);
  const [firstDue, lastDue] = [
    Math.min(...byDueDay.map(([day]) => day)) - 2,
    Math.max(...byDueDay.map(([day]) => day)) + 2,
  ];
  const soonest = min(rows, (row) =>
    min(row.fates, ({ planned, stressed }) =>
      min([planned?.closureDay, stressed?.closureDay.p10], (day) => day),
    ),
  );
  const lastDay = Math.max(lastDayOf(rows), lastDue);
  addPanels(chart, plans, ({ name, look }, span, index) => {
    const { x, y, left, right, top, bottom } = addPlot(chart, {
      x: { label: "Due day", domain: [firstDue, lastDue], whole: true, exact: true, startDate },
      y: {
        label: "Day of last arrival",
        domain: [Math.min(soonest ?? firstDue, firstDue), lastDay],
        whole: true,
      },
      height: 230,
      heading: plans.length > 1 ? { text: name, colour: look.ink } : undefined,
      span,
    });
    const at = (row: (typeof rows)[number], day: number): string =>
      `M${pixels(x(row.dueDay))},${pixels(y(day))}`;
    const ranges = rows.flatMap((row) => {
      const { p10 = null, p90 = null } = row.fates[index].stressed?.closureDay ?? {};
      return p10 === null ? [] : `${at(row, p10)}V${pixels(p90 === null ? top : y(p90))}`;
    });
    const dots = rows.flatMap((row) => {
      const { planned } = row.fates[index];
      return planned ? `${at(row, planned.closureDay)}h0` : [];
    });
    addStrokes(chart, ranges, look.colour, 2, 0.28);
    addStrokes(chart, dots, look.ink, rows.length > 300 ? 3 : 5);
    addLine(
      chart,
      [
        [left, y(firstDue)],
        [right, y(lastDue)],
      ],
      { ...look, colour: INK, dash: "4 3" },
      1.2,
    );
    chart.label("Late", [{ x: left + 6, y: top + 10 }], { size: 11, colour: MUTED });
    chart.label("On time", [{ x: right - 4, y: bottom - 10, anchor: "end" }], { size: 11, colour: MUTED });
    const width = Math.max(4, x(1) - x(0));
    for (const [day, due] of byDueDay) {
      const late = due.filter(({ fates }) => fates[index].planned?.daysLate).map((row) => row.name);
      chart.hover({ x: x(day) - width / 2, y: top, width, height: bottom - top }, [
        `${formatCount(due.length, "unit")} due on ${formatDay(day, startDate)}`,
        ...(plans[index].check.feasible ? [`Late as planned: ${firstFew(late, 4) || "none"}`] : []),
      ]);
    }
  });
}

/** Every unit at once, however many: its arrival against its due day. */
export function unitOverviewFigure(options: UnitChartOptions): Html {
  const { name, title, data, simulation } = options;
  const stress =
    simulation &&
    (varies(simulation)
      ? " Its pale line is the range under stress (P10 to P90)."
      : " A pale dot is the same under the what-if.");
  return figure({
    name,
    title,
    note: `A dot is a unit as planned, and above the dashed line it is late.${stress ?? ""} Units with the same days share a dot.`,
    data,
    tableElsewhere: true,
    draw: (chart) => draw(chart, options),
  });
}
