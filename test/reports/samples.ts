import { readdirSync, readFileSync } from "node:fs";
import { JSDOM } from "jsdom";
import { renderReport } from "../../reports/render.js";
import { parseScenario } from "../../src/io/inputs/scenario.js";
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

/**
 * The same berth and ships, with two units due on day 4 at two ports, each 2 days away. Alpha counts double, so it
 * goes first. Light loads arrive on days 4 and 5, and full loads on days 5 and 7.
 */
export const TWO_UNITS = {
  name: "Two units",
  startDate: "2027-03-01",
  ports: ["Ash", "Yew", "Zelkova"].map((name) => ({ name, berths: [{ fromDay: 1, count: 1 }] })),
  routes: [
    { from: "Ash", to: "Yew", distance: 480 },
    { from: "Ash", to: "Zelkova", distance: 480 },
  ],
  cargo: [
    { id: "A1", unit: "Alpha", to: ["Zelkova"], amount: 40_000, importance: 2 },
    { id: "A2", unit: "Alpha", to: ["Zelkova"], amount: 20_000, importance: 2 },
    { id: "B1", unit: "Bravo", to: ["Yew"], amount: 60_000, importance: 1 },
  ].map((lot) => ({ ...lot, from: ["Ash"], readyDay: 1, dueDay: 4 })),
  loadCurves: TWO_SHIPS.loadCurves,
  ships: TWO_SHIPS.ships.map(({ id, type, capacity }) => ({
    id,
    type,
    capacity,
    availableDay: 1,
    speed: 10,
  })),
};

/** large-1 and its plan, with every lot cut into so many, and each piece a unit of its own. */
export function manyUnits(pieces) {
  const read = (name) => JSON.parse(readFileSync(fixture(`deployments/${name}.json`), "utf8"));
  const cut = (make) => Array.from({ length: pieces }, (_, piece) => make(piece));
  const scenario = read("large-1");
  const cargo = scenario.cargo.flatMap((lot) =>
    cut((piece) => ({ ...lot, id: `${lot.id}-${piece}`, amount: lot.amount / pieces })),
  );
  const sailings = read("large-1.light.plan").sailings.map((sailing) => ({
    ...sailing,
    manifest: sailing.manifest.flatMap(({ lot, cargo }) =>
      cut((piece) => ({ lot: `${lot}-${piece}`, cargo: cargo / pieces })),
    ),
  }));
  return { scenario: parseScenario({ ...scenario, cargo }), plan: { name: "light", sailings } };
}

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
