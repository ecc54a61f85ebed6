import { line, symbol, symbolCircle, symbolDiamond, symbolSquare, symbolTriangle } from "d3";
import { pixels, type Chart, type Spot } from "./chart.js";
import type { Look } from "./colours.js";

/** In pixels. */
export type Point = [x: number, y: number];

const SYMBOLS = {
  circle: symbolCircle,
  square: symbolSquare,
  diamond: symbolDiamond,
  triangle: symbolTriangle,
};

export function pathThrough(points: readonly Point[]): string {
  return line().digits(1)(points) ?? "";
}

/** The corners of a line that holds each point's level until the next point. */
export function asSteps(points: readonly Point[]): Point[] {
  return points.flatMap((point, index): Point[] =>
    index === 0 ? [point] : [[point[0], points[index - 1][1]], point],
  );
}

export function addLine(chart: Chart, points: readonly Point[], look: Look, width = 2): void {
  chart.add("path", {
    d: pathThrough(points),
    fill: "none",
    stroke: look.colour,
    "stroke-width": width,
    "stroke-dasharray": look.dash,
    "stroke-linejoin": "round",
  });
}

/** The series' marker. A hollow one stands for something lesser, such as a reference value. */
export function addMarker(chart: Chart, [x, y]: Point, look: Look, hollow = false): void {
  chart.add("path", {
    d: symbol(SYMBOLS[look.marker], 48).digits(1)() ?? "",
    transform: `translate(${pixels(x)},${pixels(y)})`,
    fill: hollow ? "#fff" : look.colour,
    stroke: hollow ? look.colour : "#fff",
    "stroke-width": hollow ? 1.5 : 0.8,
  });
  chart.reserve({ x: x - 4, y: y - 4, width: 8, height: 8 });
}

/** Keeps later labels off a line. */
export function reserveLine(chart: Chart, points: readonly Point[]): void {
  points.slice(1).forEach(([x, y], index) => {
    const [fromX, fromY] = points[index];
    const pieces = Math.ceil(Math.min(Math.abs(x - fromX), Math.abs(y - fromY)) / 6) || 1;
    const [stepX, stepY] = [(x - fromX) / pieces, (y - fromY) / pieces];
    for (let piece = 0; piece < pieces; piece++) {
      chart.reserve({
        x: fromX + stepX * piece + Math.min(0, stepX) - 1,
        y: fromY + stepY * piece + Math.min(0, stepY) - 1,
        width: Math.abs(stepX) + 2,
        height: Math.abs(stepY) + 2,
      });
    }
  });
}

/** Places for a point's label, the nearest first. */
export function spotsAround([x, y]: Point): Spot[] {
  return [0, -10, 10, -18, 18].flatMap((rise): Spot[] => [
    { x: x - 8, y: y + rise, anchor: "end" },
    { x: x + 8, y: y + rise },
    ...(rise === 0 ? [] : [{ x, y: y + rise * 1.3, anchor: "middle" as const }]),
  ]);
}
