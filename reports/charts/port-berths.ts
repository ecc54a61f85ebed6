import { greatest, max, scaleLinear, sum } from "d3";
import type { PortUse } from "../../sim/lots/types.js";
import { formatDay } from "../../src/model/dates.js";
import type { Deployment } from "../../src/model/deployment.js";
import { formatCount, formatNumber } from "../../src/model/format.js";
import { berthsOn } from "../../src/model/scenario.js";
import { addPanels, bottomAxis } from "../components/axes.js";
import { addBars } from "../components/bars.js";
import { pixels, type Chart } from "../components/chart.js";
import { ALERT, AXIS, INK, MUTED } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addLine, asSteps, type Point } from "../components/marks.js";
import { PLAN_COLUMN, rowsByPlan, type CheckedPlan, type ReportedPlan } from "../components/series.js";
import { fitText } from "../components/text-width.js";
import { capitalized } from "../text/numbers.js";

/** A run of days on which a port has the same ships on berth and the same berths. */
interface Spell {
  port: string;
  fromDay: number;
  toDay: number;
  used: number;
  available: number | null;
}

const STRIP = 24;
const CAPTION = 20;
const MOST_WAITING_PORTS = 10;

function spellsOf({ port, berthUse }: PortUse): Spell[] {
  const spells: Spell[] = [];
  for (const { day, used, available } of berthUse) {
    const last = spells.at(-1);
    if (last?.used === used && last.available === available) last.toDay = day;
    else spells.push({ port, fromDay: day, toDay: day, used, available });
  }
  return spells.filter(({ used }) => used > 0);
}

export function fullDays({ berthUse }: PortUse): number {
  return berthUse.filter(({ used, available }) => used > 0 && used >= (available ?? Infinity)).length;
}

function titleOf(plans: readonly CheckedPlan[], positions: readonly number[]): string {
  const uses = rowsByPlan(plans, ({ check }) =>
    positions.flatMap((position) => check.ports?.[position] ?? []),
  );
  const over = uses.find(({ berthUse }) =>
    berthUse.some(({ used, available }) => used > (available ?? Infinity)),
  );
  if (over) return capitalized(`${over.plan.phrase} needs more berths than ${over.port} has`);
  const busiest = greatest(uses, fullDays);
  if (!busiest || fullDays(busiest) === 0) return "No port ever has all its berths taken";
  const whose = plans.length > 1 ? ` in ${busiest.plan.phrase}` : "";
  return `${busiest.port} is full most often: every berth is taken on ${formatCount(fullDays(busiest), "day")}${whose}`;
}

/** Ships on berth against berths available, by day, in a strip for each of these ports. */
export function portBerthsFigure(
  name: string,
  scenario: Deployment,
  positions: readonly number[],
  plans: readonly CheckedPlan[],
): Html {
  const { startDate } = scenario;
  const spellsAt = ({ check }: CheckedPlan, position: number): Spell[] =>
    check.ports ? spellsOf(check.ports[position]) : [];
  const rows = rowsByPlan(plans, (plan) => positions.flatMap((position) => spellsAt(plan, position)));
  const lastDay = (max(rows, (row) => row.toDay) ?? 1) + 1;

  const drawPanel = (chart: Chart, plan: CheckedPlan, [left, right]: [number, number]): void => {
    const x = scaleLinear([0.5, lastDay + 0.5], [left + 1, right - 8]);
    if (plans.length > 1) {
      const heading = { bold: true, size: 13, colour: plan.look.ink };
      chart.text(fitText(plan.name, right - left, heading), left, chart.height + 9, heading);
      chart.height += 18;
    }
    for (const position of positions) {
      const { name: port, berths } = scenario.ports[position];
      const steps = berths
        ? [1, ...berths.map(({ fromDay }) => fromDay).filter((day) => day > 1 && day <= lastDay)]
        : [];
      const limits = steps.map((day) => berthsOn(berths ?? [], day));
      const most =
        max([1, ...limits, ...rows.filter((row) => row.port === port).map((row) => row.used)]) ?? 1;
      const bottom = chart.height + CAPTION + STRIP;
      const y = scaleLinear([0, most], [bottom, bottom - STRIP]);
      const size = berths
        ? `up to ${formatCount(Math.max(...limits), "berth")}`
        : `no limit; up to ${formatCount(most, "ship")}`;
      chart.text(fitText(port, (right - left) * 0.55), left, chart.height + 11);
      chart.text(
        new Set(limits).size === 1 ? formatCount(limits[0], "berth") : size,
        right - 8,
        chart.height + 11,
        { size: 11, colour: MUTED, anchor: "end" },
      );
      const spells = spellsAt(plan, position);
      const block = ({ fromDay, toDay }: Spell, low: number, high: number): string =>
        `M${pixels(x(fromDay - 0.5))},${pixels(y(low))}V${pixels(y(high))}H${pixels(x(toDay + 0.5))}V${pixels(y(low))}Z`;
      chart.add("path", {
        d: spells.map((spell) => block(spell, 0, spell.used)).join(""),
        fill: plan.look.colour,
      });
      const excess = spells.flatMap((spell) =>
        spell.used > (spell.available ?? Infinity) ? block(spell, spell.available ?? 0, spell.used) : [],
      );
      if (excess.length > 0) chart.add("path", { d: excess.join(""), fill: ALERT });
      chart.add("line", {
        x1: x(0.5),
        x2: x(lastDay + 0.5),
        y1: bottom,
        y2: bottom,
        stroke: AXIS,
        "stroke-width": 0.6,
      });
      const limit = steps.map((day, index): Point => [x(day - 0.5), y(limits[index])]);
      if (berths)
        addLine(
          chart,
          asSteps([...limit, [x(lastDay + 0.5), limit[limit.length - 1][1]]]),
          { ...plan.look, colour: INK, dash: "4 3" },
          1,
        );
      for (const { fromDay, toDay, used } of spells) {
        chart.hover(
          { x: x(fromDay - 0.5), y: bottom - STRIP, width: x(toDay + 1) - x(fromDay), height: STRIP },
          [
            `${port}: ${formatCount(used, "ship")} on berth`,
            `${formatCount(toDay - fromDay + 1, "day")} from ${formatDay(fromDay, startDate)}`,
          ],
        );
      }
      chart.height = bottom;
    }
    bottomAxis(chart, { label: "Day", domain: [0, lastDay], whole: true, startDate }, x);
  };

  const excess = rows.some(({ used, available }) => used > (available ?? Infinity))
    ? " What rises above it, in red, breaks the limit."
    : "";
  return figure({
    name,
    title: titleOf(plans, positions),
    note: `Ships on berth as planned, loading or unloading. The dashed line is the port’s number of berths.${excess}`,
    data: {
      rows,
      columns: [
        PLAN_COLUMN,
        { label: "Port", value: (row) => row.port },
        { label: "From day", value: (row) => row.fromDay },
        { label: "To day", value: (row) => row.toDay },
        { label: "Ships on berth", value: (row) => row.used },
        { label: "Berths available", value: (row) => row.available },
      ],
    },
    tableElsewhere: true,
    draw: (chart) => addPanels(chart, plans, (plan, span) => drawPanel(chart, plan, span)),
  });
}

/** Ship-days that each port keeps ships waiting under stress. Null where none waits. */
export function portWaitingFigure(plans: readonly ReportedPlan[]): Html | null {
  const rows = rowsByPlan(plans, ({ stress }) => stress?.ports ?? []).map((row) => ({
    ...row,
    days: row.waitingDays.loading + row.waitingDays.unloading,
  }));
  const ports = [...new Set(rows.map((row) => row.port))]
    .map((port) => rows.filter((row) => row.port === port))
    .filter((own) => own.some(({ days }) => days >= 0.05))
    .sort((a, b) => sum(b, (row) => row.days) - sum(a, (row) => row.days));
  if (ports.length === 0) return null;
  const oneDecimal = (days: number): string => formatNumber(days, 1);
  const groups = ports.slice(0, MOST_WAITING_PORTS).map((own) => ({
    label: own[0].port,
    bars: own.map(({ days, plan }) => ({
      value: days,
      text: oneDecimal(days),
      look: plan.look,
      series: plan.name,
    })),
  }));
  return figure({
    name: "port-waiting",
    title: `Under stress, ships wait longest at ${ports[0][0].port}`,
    note: `The days that all ships together wait for a berth, on average. A planned wait at anchor is not counted.${ports.length > MOST_WAITING_PORTS ? ` The chart has the first ${MOST_WAITING_PORTS} ports.` : ""}`,
    data: {
      rows: ports.flat(),
      columns: [
        { label: "Port", value: (row) => row.port },
        PLAN_COLUMN,
        { label: "Waiting to load (ship-days)", value: (row) => row.waitingDays.loading, format: oneDecimal },
        {
          label: "Waiting to unload (ship-days)",
          value: (row) => row.waitingDays.unloading,
          format: oneDecimal,
        },
      ],
    },
    draw(chart) {
      if (plans.length > 1)
        addLegend(
          chart,
          plans.map(({ name, look }) => ({ label: name, look, sample: "bar" })),
        );
      addBars(chart, { groups, axis: { label: "Waiting for a berth (ship-days)" } });
    },
  });
}
