import { readdirSync, readFileSync } from "node:fs";
import { JSDOM } from "jsdom";
import { renderReport } from "../../reports/render.js";
import { fixture } from "../support/cli.js";

/** Files that earlier releases wrote. They must open for good: add to them, and never write them anew. */
export const SAVED = readdirSync(fixture("results")).map((name) => `results/${name}`);

export const saved = (kind) => JSON.parse(readFileSync(fixture(`results/${kind}-1.json`), "utf8"));

export const MARKUP = `</script><img src=x onerror="alert('&amp;')"><!--`;

/**
 * One berth and two ships of 100,000 sq ft, 2 days from the theater. The ship loads 60,000 sq ft in one day and
 * 65,000 in two.
 */
export const TWO_SHIPS = {
  name: "Two ships",
  requirement: 120_000,
  berths: [{ fromDay: 1, count: 1 }],
  loadCurves: { "RO/RO": [0.6, 0.65] },
  ships: ["1", "2"].map((id) => ({ id, type: "RO/RO", capacity: 100_000, availableDay: 1, transitDays: 2 })),
};

const { DOMParser } = new JSDOM().window;
const parser = new DOMParser();

/** The report as a reader with scripts off gets it. */
export function read(results) {
  const document = parser.parseFromString(renderReport(results), "text/html");
  const textOf = (element) => element.textContent.replace(/\s+/g, " ").trim();
  const texts = (selector) => [...document.querySelectorAll(selector)].map(textOf);
  const rows = (selector) =>
    [...document.querySelectorAll(`${selector} tbody tr`)].map((row) => [...row.cells].map(textOf));
  return { document, texts, rows, verdict: texts(".verdict p").join(" ") };
}
