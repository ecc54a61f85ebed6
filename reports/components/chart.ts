import { select, type Selection } from "d3";
import { blankDocument } from "./blank-document.js";
import { INK } from "./colours.js";
import { Html, printable } from "./html.js";
import { CHART_FONT, FONT_SIZE, textWidth, type Font } from "./text-width.js";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TextStyle extends Font {
  colour?: string;
  anchor?: "start" | "middle" | "end";
  /** A white outline, for text that lies over grid lines or marks. */
  halo?: boolean;
}

/** A place for text: `y` is the middle of the line. */
export interface Spot {
  x: number;
  y: number;
  anchor?: TextStyle["anchor"];
}

export type Attributes = Record<string, string | number | undefined>;

/** Every chart is drawn twice, so that its text keeps its size on a phone. */
export const CHART_WIDTHS = { wide: 720, narrow: 356 } as const;

/** A tenth of a pixel is as fine as anyone sees, and keeps the file small. */
export function pixels(value: number): number {
  return Math.round(value * 10) / 10;
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function boxOf(text: string, { x, y, anchor = "start" }: Spot, font: Font): Box {
  const width = textWidth(text, font);
  const height = (font.size ?? FONT_SIZE) * 1.2;
  return { x: x - { start: 0, middle: width / 2, end: width }[anchor], y: y - height / 2, width, height };
}

/** One SVG, filled from the top down. Its styles are attributes, so it looks the same when saved alone. */
export class Chart {
  readonly svg: Selection<SVGSVGElement, unknown, null, undefined>;
  readonly narrow: boolean;
  /** The height used so far. Each legend, heading and plot starts here and moves it down. */
  height = 0;
  readonly hotspots: { box: Box; lines: string[] }[] = [];
  private readonly taken: Box[] = [];

  constructor(readonly width: number) {
    this.narrow = width < CHART_WIDTHS.wide;
    this.svg = select(blankDocument.createElementNS("http://www.w3.org/2000/svg", "svg"));
  }

  /** Appends a shape. Numbers are rounded, and undefined attributes left out. */
  add(tag: string, attributes: Attributes): Selection<SVGElement, unknown, null, undefined> {
    const shape = this.svg.append<SVGElement>(tag);
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) continue;
      shape.attr(name, typeof value === "number" && !name.endsWith("opacity") ? pixels(value) : value);
    }
    return shape;
  }

  /** Writes one line of text, whose middle is at `y`. */
  text(text: string, x: number, y: number, style: TextStyle = {}): void {
    const shown = printable(text);
    this.reserve(boxOf(shown, { x, y, anchor: style.anchor }, style));
    this.add("text", {
      x,
      y: y + (style.size ?? FONT_SIZE) * 0.35,
      fill: style.colour,
      "text-anchor": style.anchor,
      "font-size": style.size,
      "font-weight": style.bold ? "bold" : undefined,
      ...(style.halo && {
        stroke: "#fff",
        "stroke-width": 3,
        "stroke-linejoin": "round",
        "paint-order": "stroke",
      }),
    }).text(shown);
  }

  /** Writes the text at the first spot that is inside the chart and clear of all other text, if there is one. */
  label(text: string, spots: readonly Spot[], style: TextStyle = {}): Spot | undefined {
    const spot = spots.find((candidate) => {
      const box = boxOf(printable(text), candidate, style);
      const inside =
        box.x >= 0 && box.y >= 0 && box.x + box.width <= this.width && box.y + box.height <= this.height;
      return inside && !this.taken.some((other) => overlap(box, other));
    });
    if (spot) this.text(text, spot.x, spot.y, { halo: true, ...style, anchor: spot.anchor });
    return spot;
  }

  /** Keeps later labels out of this box. */
  reserve(box: Box): void {
    this.taken.push(box);
  }

  /** Lines to show while the pointer is in the box; the first is their heading. Of two boxes, the later wins. */
  hover(box: Box, lines: string[]): void {
    this.hotspots.push({ box, lines: lines.map(printable) });
  }

  toHtml(description: string): Html {
    this.svg
      .attr("class", this.narrow ? "narrow" : "wide")
      .attr("viewBox", `0 0 ${this.width} ${Math.ceil(this.height)}`)
      .attr("role", "img")
      .attr("aria-label", printable(description))
      .attr("font-family", CHART_FONT.replaceAll('"', "'"))
      .attr("font-size", FONT_SIZE)
      .attr("text-rendering", "geometricPrecision")
      .attr("fill", INK);
    // The serializer leaves < and > as they are inside attributes: harmless, but they look like markup to a filter.
    const markup = this.svg.node()?.outerHTML ?? "";
    const escaped = (label: string): string => label.replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    return new Html(markup.replace(/aria-label="[^"]*"/, escaped));
  }
}
