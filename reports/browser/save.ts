/** Saves a chart as SVG or PNG, with its title and the report's marking, and its values as CSV. */
import type { FigureData } from "./figure-data.js";

const MARGIN = 16;
/** Browsers refuse larger canvases. */
const MAX_CANVAS_SIDE = 16_000;

function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** An apostrophe keeps a spreadsheet from taking a name for a formula, as in src/io/formats/formula-guard.ts. */
function csvField(value: string | number | null): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvOf({ rows }: FigureData): Blob {
  const lines = rows.map((row) => `${row.map(csvField).join(",")}\r\n`);
  return new Blob(["\ufeff", ...lines], { type: "text/csv" });
}

function wrap(text: string, font: string, width: number): string[] {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return [text];
  context.font = font;
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const joined = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && context.measureText(joined).width <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** The chart on white, with all that it needs to be understood away from the page. */
function standalone(figure: HTMLElement): { markup: string; width: number; height: number } {
  const chart = figure.querySelector("svg") as SVGSVGElement;
  const svg = chart.cloneNode(false) as SVGSVGElement;
  const inner = chart.viewBox.baseVal;
  const width = inner.width + 2 * MARGIN;
  let height = MARGIN;

  const add = (tag: string, attributes: Record<string, string | number>): Element => {
    const element = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
  };
  const write = (source: Element | null, size: number, weight: string, anchor = "start"): void => {
    if (!source) return;
    const font = `${weight} ${size}px ${svg.getAttribute("font-family") ?? ""}`;
    const style = { "font-size": size, "font-weight": weight, "text-anchor": anchor };
    for (const line of wrap(source.textContent, font, inner.width)) {
      add("text", { x: anchor === "start" ? MARGIN : width / 2, y: height + size, ...style }).textContent =
        line;
      height += size + 5;
    }
    height += 8;
  };

  const marking = document.querySelector(".marking");
  add("rect", { width: "100%", height: "100%", fill: "#fff" });
  write(marking, 12, "bold", "middle");
  write(figure.querySelector("figcaption"), 15, "bold");
  const body = add("g", { transform: `translate(${MARGIN},${height})` });
  for (const shape of chart.children) body.append(shape.cloneNode(true));
  height += inner.height + 6;
  write(figure.querySelector(":scope > .note"), 11, "normal");
  write(marking, 12, "bold", "middle");

  svg.removeAttribute("class");
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  svg.setAttribute("width", String(width));
  svg.setAttribute("height", String(height));
  return { markup: new XMLSerializer().serializeToString(svg), width, height };
}

async function pngOf(figure: HTMLElement): Promise<Blob> {
  const { markup, width, height } = standalone(figure);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const scale = Math.min(2, MAX_CANVAS_SIDE / height);
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

function equip(figure: HTMLElement): void {
  const data = JSON.parse(figure.querySelector("script")?.textContent ?? "") as FigureData;
  const makers: Record<string, () => Blob | Promise<Blob>> = {
    svg: () => new Blob([standalone(figure).markup], { type: "image/svg+xml" }),
    png: () => pngOf(figure),
    csv: () => csvOf(data),
  };
  const buttons = Object.assign(document.createElement("div"), { className: "save", textContent: "Save as" });
  for (const [ending, make] of Object.entries(makers)) {
    const button = Object.assign(document.createElement("button"), { textContent: ending.toUpperCase() });
    button.addEventListener("click", () => {
      void Promise.resolve(make()).then((content) => download(`${data.name}.${ending}`, content));
    });
    buttons.append(button);
  }
  figure.querySelector(".tools")?.prepend(buttons);
}

document.querySelectorAll("figure").forEach(equip);
addEventListener("drawn", ({ target }) => equip(target as HTMLElement));
