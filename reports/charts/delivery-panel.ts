import { bisector, max } from "d3";
import type { PlanCheck } from "../../sim/check/types.js";
import type { PlanSimulation, Simulation } from "../../sim/types.js";
import { formatCargo, formatCount, formatNumber } from "../../src/model/format.js";
import { formatDay } from "../../src/model/dates.js";
import { requirementOf, type AnyScenario } from "../../src/model/deployment.js";
import { cargoDue } from "../../src/results/cargo-due.js";
import type { StrategyComparison } from "../../src/results/run.js";
import { addPlot, type Plot, type PlotOptions } from "../components/axes.js";
import type { Chart, Spot } from "../components/chart.js";
import { INK, MUTED } from "../components/colours.js";
import { BAND_OPACITY } from "../components/legend.js";
import {
  addLine,
  addMarker,
  asSteps,
  pathThrough,
  reserveLine,
  spotsAround,
  type Point,
} from "../components/marks.js";
import type { Series } from "../components/series.js";
import { fitText } from "../components/text-width.js";
import { briefCargo, cargoUnit } from "../text/numbers.js";

export interface DeliverySeries extends Series {
  deliveries: PlanCheck["deliveries"];
  bands?: PlanSimulation["deliveryBands"];
}

export interface DeliveryOptions {
  title: string;
  scenario: AnyScenario;
  series: readonly DeliverySeries[];
  /** Marked on the planned curves. */
  lead?: StrategyComparison["widestLead"];
  /** Where the bands come from. */
  simulation?: Simulation | null;
  /** A day to mark, such as that of a re-plan. */
  moment?: { day: number; label: string };
  /** For a panel that is smaller than the chart. */
  frame?: Pick<PlotOptions, "span" | "height">;
}

type Percentile = "p10" | "p50" | "p90";
export type Curve = { day: number; cargo: number }[];

const BY_DAY = bisector((point: Curve[number]) => point.day);
const MILESTONE = { colour: INK, ink: INK, marker: "diamond" } as const;

export const DUE_LOOK = { ...MILESTONE, dash: "2 2" };

export function curveOf(
  { deliveries, bands = [] }: Pick<DeliverySeries, "deliveries" | "bands">,
  percentile?: Percentile,
): Curve {
  return percentile
    ? bands.map((band) => ({ day: band.day, cargo: band[percentile] }))
    : deliveries.map(({ day, cumulative }) => ({ day, cargo: cumulative }));
}

export function cargoBy(curve: Curve, day: number): number {
  const steps = BY_DAY.right(curve, day);
  return steps === 0 ? 0 : curve[steps - 1].cargo;
}

/** The shares of the requirement at which a curve may be labelled, the best first. */
const LABEL_LEVELS = [0.55, 0.45, 0.65, 0.35, 0.75, 0.25, 0.85, 0.15];

/** Curves nearer than this many pixels look like one. */
const APART = 4;

/** Pixels kept free on each side of the requirement's line. */
const RULE_CLEARANCE = 5;

function hasWidth({ bands = [] }: DeliverySeries): boolean {
  return bands.some(({ p10, p90 }) => p10 < p90);
}

/** One plot of the figure: the curves as planned, or the medians and bands under stress. */
export class DeliveryPanel {
  private readonly plot: Plot;
  private readonly unit: number;
  private readonly requirement: number;
  private readonly due: Curve;

  constructor(
    private readonly chart: Chart,
    private readonly options: DeliveryOptions,
    private readonly days: readonly number[],
    heading?: string,
  ) {
    const { scenario, series } = options;
    this.requirement = requirementOf(scenario);
    this.due = curveOf({ deliveries: cargoDue(scenario) });
    const milestones = scenario.milestones ?? [];
    const amounts = [
      ...series.map((each) => each.deliveries.at(-1)?.cumulative ?? 0),
      ...milestones.map((each) => each.cargo),
    ];
    const most = Math.max(this.requirement, max(amounts) ?? 0);
    const lastDay =
      max([10, days.at(-1), options.moment?.day, ...milestones.map((each) => each.day)], (day) => day) ?? 0;
    const unit = cargoUnit(most);
    this.unit = unit.size;
    this.plot = addPlot(chart, {
      x: {
        label: "Day",
        domain: [0, lastDay * 1.03],
        whole: true,
        exact: true,
        startDate: scenario.startDate,
      },
      y: { label: `Cargo delivered (${unit.name})`, domain: [0, (most * 1.1) / unit.size], exact: true },
      height: chart.narrow ? 210 : 260,
      heading: heading ? { text: heading } : undefined,
      ...options.frame,
    });
  }

  private at(day: number, cargo: number): Point {
    return [this.plot.x(day), this.plot.y(cargo / this.unit)];
  }

  private steps(curve: Curve): Point[] {
    const end = this.at(this.days.at(-1) ?? 0, curve.at(-1)?.cargo ?? 0);
    return asSteps([
      this.at(0, 0),
      ...curve.map(({ day, cargo }) => this.at(day, cargo)),
      [this.plot.right, end[1]],
    ]);
  }

  draw(stressed: boolean): void {
    const { chart, options } = this;
    const backToFront = options.series.toReversed();
    for (const each of stressed ? backToFront : []) {
      const [low, high] = [this.steps(curveOf(each, "p10")), this.steps(curveOf(each, "p90"))];
      chart.add("path", {
        d: `${pathThrough([...high, ...low.toReversed()])}Z`,
        fill: each.look.colour,
        opacity: BAND_OPACITY,
      });
      for (const edge of [low, high]) reserveLine(chart, edge);
    }
    this.drawRules();
    const [front, ...behind] = options.series;
    for (const each of backToFront) {
      const points = this.steps(curveOf(each, stressed ? "p50" : undefined));
      // A curve that the first would hide is drawn wider, so that it shows on both sides.
      const hidden = behind.includes(each) && !each.look.dash && this.coincide(each, front, stressed);
      addLine(chart, points, each.look, (stressed && hasWidth(each) ? 1.3 : 2) + (hidden ? 2.4 : 0));
      reserveLine(chart, points);
    }
    this.drawHover(stressed);
    this.drawTargets();
    if (!stressed) this.drawLead();
  }

  private drawRules(): void {
    const { chart, plot } = this;
    const { moment } = this.options;
    const dashed = { ...MILESTONE, colour: MUTED, dash: "4 3" };
    const level = this.at(0, this.requirement)[1];
    const rules: Point[][] = [
      [
        [plot.left, level],
        [plot.right, level],
      ],
    ];
    if (moment)
      rules.push([
        [plot.x(moment.day), plot.bottom],
        [plot.x(moment.day), level],
      ]);
    for (const rule of rules) {
      addLine(chart, rule, dashed, 1);
      reserveLine(chart, rule);
    }
    if (this.due.length === 0) return;
    const due = this.steps(this.due);
    addLine(chart, due, DUE_LOOK, 1.4);
    reserveLine(chart, due);
  }

  private drawTargets(): void {
    const { chart, plot } = this;
    const { scenario, moment } = this.options;
    const small = { size: 11, colour: MUTED };
    const level = this.at(0, this.requirement)[1];
    chart.label(
      `Requirement: ${briefCargo(this.requirement)}`,
      [-9, 10].map((dy) => ({ x: plot.left + 2, y: level + dy })),
      small,
    );
    if (moment)
      chart.label(
        moment.label,
        [16, 32, 48].flatMap((dy) => spotsAround([plot.x(moment.day), level + dy])),
        small,
      );
    const milestones = (scenario.milestones ?? []).map((each) => ({
      ...each,
      point: this.at(each.day, each.cargo),
    }));
    for (const { point } of milestones) addMarker(chart, point, MILESTONE);
    for (const { name = "Milestone", cargo, day, point } of milestones) {
      const spots = spotsAround(point).filter((spot) => spot.y < plot.bottom - 6);
      [150, 80].some((width) => chart.label(fitText(name, width, small), spots, { size: 11 }));
      chart.hover({ x: point[0] - 7, y: point[1] - 7, width: 14, height: 14 }, [
        name,
        `${formatCargo(cargo)} by ${formatDay(day, scenario.startDate)}`,
      ]);
    }
  }

  private drawLead(): void {
    const { lead } = this.options;
    if (!lead) return;
    const [from, to] = [this.at(lead.lightDay, lead.cargo), this.at(lead.fullDay, lead.cargo)];
    const [left, right, y] = [from[0], to[0], from[1]].map((at) => at.toFixed(1));
    this.chart.add("path", {
      d: `M${left},${y}m0,-4v8m0,-4H${right}m0,-4v8`,
      fill: "none",
      stroke: INK,
      "stroke-width": 1.5,
    });
    reserveLine(this.chart, [from, to]);
    const { plot } = this;
    const level = this.at(0, this.requirement)[1];
    this.chart.reserve({
      x: plot.left,
      y: level - RULE_CLEARANCE,
      width: plot.right - plot.left,
      height: 2 * RULE_CLEARANCE,
    });
    const beside = (drop: number): Spot[] =>
      [8, 16, 28, 44].flatMap((gap): Spot[] => [
        { x: to[0] + gap, y: to[1] + drop },
        { x: from[0] - gap, y: from[1] + drop, anchor: "end" },
      ]);
    const above = (y: number): Spot[] => [
      { x: (from[0] + to[0]) / 2, y: y - 13, anchor: "middle" },
      { x: to[0] + 2, y: y - 13, anchor: "end" },
    ];
    const spots = [...beside(0), ...above(to[1]), ...[12, -12, 24, -24].flatMap(beside), ...above(level)];
    const text = formatCount(lead.days, "day");
    [`Widest lead: ${text}`, `Lead: ${text}`].some((label) => this.chart.label(label, spots, { bold: true }));
  }

  /** Where a curve reaches this share of the requirement, in pixels; far right if it never does. */
  private reaching(series: DeliverySeries, level: number, percentile?: Percentile): number {
    const cargo = this.requirement * level;
    const point = curveOf(series, percentile).find((each) => each.cargo >= cargo);
    return point ? this.plot.x(point.day) : 2 * this.chart.width;
  }

  private coincide(a: DeliverySeries, b: DeliverySeries, stressed: boolean): boolean {
    const middle = stressed ? "p50" : undefined;
    const near = LABEL_LEVELS.filter(
      (level) => Math.abs(this.reaching(a, level, middle) - this.reaching(b, level, middle)) < APART,
    );
    return near.length > LABEL_LEVELS.length / 2;
  }

  /** Names a curve on a side where it is clearly the outermost. False if there is no such room. */
  label(series: DeliverySeries, stressed: boolean): boolean {
    const all = this.options.series;
    const others = all.filter((each) => each !== series);
    if (others.some((other) => this.coincide(series, other, stressed))) return false;
    const spots = LABEL_LEVELS.flatMap((level) => {
      const reach = (each: DeliverySeries, percentile: Percentile): number =>
        this.reaching(each, level, stressed ? percentile : undefined);
      const leads = others.map((other) => reach(other, "p50") - reach(series, "p50"));
      const y = this.at(0, this.requirement * level)[1];
      return [8, 16, 26].flatMap((gap): Spot[] => [
        ...(leads.every((lead) => lead >= APART)
          ? [{ x: reach(series, "p90") - gap, y, anchor: "end" as const }]
          : []),
        ...(leads.every((lead) => lead <= -APART) ? [{ x: reach(series, "p10") + gap, y }] : []),
      ]);
    });
    const style = { bold: true, colour: series.look.ink };
    return this.chart.label(fitText(series.name, 170, style), spots, style) !== undefined;
  }

  private drawHover(stressed: boolean): void {
    const { plot, days } = this;
    const curves = this.options.series.map((each) => ({
      name: each.name,
      levels: stressed
        ? (["p50", "p10", "p90"] as const).map((level) => curveOf(each, level))
        : [curveOf(each)],
    }));
    days.forEach((day, index) => {
      const lines = curves.map(({ name, levels }) => {
        const [middle, ...band] = levels.map((curve) => formatNumber(cargoBy(curve, day)));
        return `${name}: ${middle} sq ft${stressed ? ` (${band.join(" to ")})` : ""}`;
      });
      const right = index + 1 < days.length ? plot.x(days[index + 1]) : plot.right;
      const box = { x: plot.x(day), y: plot.top, width: right - plot.x(day), height: plot.bottom - plot.top };
      const due = this.due.length > 0 ? [`Due: ${formatCargo(cargoBy(this.due, day))}`] : [];
      this.chart.hover(box, [
        `Delivered by ${formatDay(day, this.options.scenario.startDate)}`,
        ...lines,
        ...due,
      ]);
    });
  }
}
