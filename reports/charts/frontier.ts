import { extent } from "d3";
import { formatGap, formatNumber } from "../../src/model/format.js";
import { objectiveOf } from "../../src/model/solution.js";
import { criterionOf, onTimeInWords } from "../../src/results/criterion.js";
import type { FrontierPoint, FrontierResults } from "../../src/results/frontier.js";
import { addPlot } from "../components/axes.js";
import { NEUTRAL, STRATEGY_LOOKS } from "../components/colours.js";
import { figure } from "../components/figure.js";
import type { Html } from "../components/html.js";
import { addLegend } from "../components/legend.js";
import { addLine, addMarker, reserveLine, spotsAround, type Point } from "../components/marks.js";
import { type Column, dayColumn } from "../components/table.js";
import { lowerBound, moreSailings, share, twoDecimals } from "../text/numbers.js";

export function frontierColumns({ points, full, scenario }: FrontierResults): Column<FrontierPoint>[] {
  const { isObjective, due } = criterionOf([full, ...points]);
  const onTime: Column<FrontierPoint> = {
    label: "On time",
    value: (point) => point.onTimeShare ?? null,
    show: onTimeInWords,
  };
  return [
    { label: "Extra sailings allowed", value: (point) => point.extraSailings },
    { label: "Sailings made", value: (point) => point.sailingCount },
    ...(due ? [onTime] : []),
    { label: isObjective ? "Objective" : "Mean arrival day", value: objectiveOf, format: twoDecimals },
    { label: "Days gained", value: (point) => point.daysGained, format: twoDecimals },
    { label: "Share of the gain", value: (point) => point.shareOfGain, format: share },
    dayColumn("Closure day", (point) => point.closureDay, scenario.startDate),
    { label: "Loaded light", value: (point) => point.lightShare, format: share },
    {
      label: `Lower bound${isObjective ? "" : " (day)"}`,
      value: (point) => point.lowerBound,
      format: lowerBound,
    },
    { label: "Solver’s gap", value: (point) => point.gap, format: formatGap },
  ];
}

const BOUND = { ...NEUTRAL, dash: "4 3" };

/** The mean arrival day, or the objective, against the sailings allowed, with one point called out. */
export function frontierFigure(results: FrontierResults, title: string, chosen: FrontierPoint): Html {
  const { points, full } = results;
  const { isObjective } = criterionOf([full, ...points]);
  const [name, unit] = isObjective ? ["Objective", ""] : ["Mean arrival", "day "];
  const [low = 0, high = 0] = extent([
    objectiveOf(full),
    ...points.flatMap((point) => [objectiveOf(point), point.lowerBound]),
  ]);
  const [fewest = 0, most = 0] = extent(points, (point) => point.extraSailings);
  const [margin, side] = [Math.max(0.01, (high - low) * 0.06), (most - fewest) * 0.02];
  return figure({
    name: "frontier",
    title,
    note: "The vertical axis does not start at zero. At each mark, no plan with that many sailings can lie below the dashed line.",
    data: { rows: points, columns: frontierColumns(results) },
    tableElsewhere: true,
    draw(chart) {
      addLegend(chart, [
        { label: "Best plan found", look: STRATEGY_LOOKS.light, sample: "marker" },
        { label: "Lower bound", look: BOUND, sample: "line" },
      ]);
      const { x, y, top, bottom } = addPlot(chart, {
        x: {
          label: `Sailings allowed beyond the full-load plan’s ${formatNumber(full.sailingCount)}`,
          domain: [fewest - side, most + side],
          whole: true,
          exact: true,
        },
        y: {
          label: isObjective ? "Objective (days)" : "Mean arrival (day)",
          domain: [low - margin, high + margin],
        },
        height: 260,
      });
      const placeOf = (point: FrontierPoint): Point => [x(point.extraSailings), y(objectiveOf(point))];
      const bounds = points.map((point): Point => [x(point.extraSailings), y(point.lowerBound)]);
      addLine(chart, bounds, BOUND, 1.2);
      addLine(chart, points.map(placeOf), STRATEGY_LOOKS.light);
      for (const line of [bounds, points.map(placeOf)]) reserveLine(chart, line);
      const fullPlace: Point = [x(0), y(objectiveOf(full))];
      addLine(chart, [fullPlace, placeOf(points[0])], { ...STRATEGY_LOOKS.light, dash: "1.5 3" }, 1.2);
      addMarker(chart, fullPlace, STRATEGY_LOOKS.full);
      points.forEach((point, index) => {
        addMarker(chart, placeOf(point), STRATEGY_LOOKS.light);
        const [from, to] = [points[Math.max(0, index - 1)], points.at(index + 1) ?? point].map((other) =>
          x((other.extraSailings + point.extraSailings) / 2),
        );
        chart.hover({ x: from - 2, y: top, width: to - from + 4, height: bottom - top }, [
          `At most ${formatNumber(point.maxSailings)} sailings`,
          `${name}: ${unit}${twoDecimals(objectiveOf(point))}`,
          `${twoDecimals(point.daysGained)} days gained${point.shareOfGain === null ? "" : `, ${share(point.shareOfGain)} of the gain`}`,
        ]);
      });

      const label = (text: string, [atX, atY]: Point, colour?: string): void => {
        const spots = [...spotsAround([atX + 2, atY - 8]), ...spotsAround([atX, atY - 20])].filter(
          (spot) => spot.y < atY + 4,
        );
        chart.label(
          text,
          spots.toSorted((a, b) => Number(!!a.anchor) - Number(!!b.anchor)),
          { bold: true, colour },
        );
      };
      const last = points[points.length - 1];
      label(`Full loads: ${unit}${twoDecimals(objectiveOf(full))}`, fullPlace, STRATEGY_LOOKS.full.ink);
      label(`Light loads: ${unit}${twoDecimals(objectiveOf(last))}`, placeOf(last), STRATEGY_LOOKS.light.ink);
      if (chosen === last || chosen.shareOfGain === null) return;
      const [atX, atY] = placeOf(chosen);
      chart.add("circle", { cx: atX, cy: atY, r: 7, fill: "none", stroke: STRATEGY_LOOKS.light.ink });
      const extra = chart.narrow ? `+${chosen.extraSailings}` : moreSailings(chosen.extraSailings);
      label(`${extra}: ${share(chosen.shareOfGain)} of the gain`, [atX, atY - 4]);
    },
  });
}
