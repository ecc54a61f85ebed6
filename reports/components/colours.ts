import type { Strategy } from "../../src/model/plan.js";

/** How one series looks wherever it appears. */
export interface Look {
  /** For lines, bars and dots. */
  colour: string;
  /** The same hue, dark enough for text on white. */
  ink: string;
  marker: "circle" | "square" | "diamond" | "triangle";
  /** An SVG dash pattern for lines. */
  dash?: string;
}

export const INK = "#1b2430";
export const MUTED = "#566170";
export const AXIS = "#8b95a3";
export const GRID = "#e4e8ed";
export const ALERT = "#b3261e";

/** Dark blue and pale orange differ in hue for every kind of colour blindness, and in tone on a grey printer. */
export const STRATEGY_LOOKS: Record<Strategy, Look> = {
  light: { colour: "#0b5394", ink: "#0b5394", marker: "circle" },
  full: { colour: "#eb9a1c", ink: "#955800", marker: "square" },
};

export const STRATEGY_NAMES: Record<Strategy, string> = { light: "Light loads", full: "Full loads" };

/** For what belongs to neither strategy: a yardstick, a difference, an effect. */
export const NEUTRAL: Look = { colour: "#6b7685", ink: MUTED, marker: "diamond" };

const OTHER_LOOKS: Look[] = [
  { colour: "#00876c", ink: "#00705a", marker: "triangle", dash: "7 3" },
  { colour: "#c76aa4", ink: "#9c3c78", marker: "diamond", dash: "2 3" },
  { colour: "#3d3d3d", ink: "#3d3d3d", marker: "square", dash: "9 3 2 3" },
  { colour: "#56b4e9", ink: "#176d9c", marker: "circle", dash: "4 4" },
];

/** For series that are not strategies, so that blue and orange keep their one meaning. Repeats after four. */
export function otherLook(index: number): Look {
  return OTHER_LOOKS[index % OTHER_LOOKS.length];
}
