/** Shows the values under the pointer, or under a finger. */
import type { FigureData } from "./figure-data.js";

const tip = document.createElement("div");
const highlight = document.createElement("div");
tip.className = "tip";
highlight.className = "highlight";
document.body.append(highlight, tip);

function hide(): void {
  tip.hidden = highlight.hidden = true;
}

function show(text: string, box: DOMRect, pointer: PointerEvent): void {
  tip.replaceChildren(
    ...text.split("\n").map((line) => Object.assign(document.createElement("div"), { textContent: line })),
  );
  tip.hidden = highlight.hidden = false;
  const { clientWidth, clientHeight } = document.documentElement;
  const beside = (at: number, size: number, room: number): string =>
    `${Math.max(4, at + 14 + size < room ? at + 14 : at - 14 - size)}px`;
  tip.style.left = beside(pointer.clientX, tip.offsetWidth, clientWidth);
  tip.style.top = beside(pointer.clientY, tip.offsetHeight, clientHeight);
  for (const side of ["left", "top", "width", "height"] as const) highlight.style[side] = `${box[side]}px`;
}

function follow(svg: SVGSVGElement, hotspots: FigureData["hotspots"][number], tips: string[]): void {
  const update = (pointer: PointerEvent): void => {
    const frame = svg.getBoundingClientRect();
    const scale = frame.width / svg.viewBox.baseVal.width;
    const atX = (pointer.clientX - frame.left) / scale;
    const atY = (pointer.clientY - frame.top) / scale;
    const hotspot = hotspots.findLast(
      ([x, y, width, height]) => atX >= x && atX <= x + width && atY >= y && atY <= y + height,
    );
    if (!hotspot) {
      hide();
      return;
    }
    const [x, y, width, height] = hotspot.map((length) => length * scale);
    show(tips[hotspot[4]], new DOMRect(frame.left + x, frame.top + y, width, height), pointer);
  };
  svg.addEventListener("pointermove", update);
  svg.addEventListener("pointerdown", update);
  svg.addEventListener("pointerleave", (pointer) => {
    if (pointer.pointerType !== "touch") hide();
  });
}

hide();
addEventListener("scroll", hide);
addEventListener("pointerdown", hide, { capture: true });

function equip(figure: HTMLElement): void {
  const { hotspots, tips } = JSON.parse(figure.querySelector("script")?.textContent ?? "") as FigureData;
  figure.querySelectorAll("svg").forEach((svg, index) => follow(svg, hotspots[index], tips));
}

document.querySelectorAll("figure").forEach(equip);
addEventListener("drawn", ({ target }) => equip(target as HTMLElement));
