import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { JSDOM } from "jsdom";
import { beforeAll, expect, test } from "vitest";
import { renderReport } from "../../reports/render.js";
import { loadScenario } from "../../src/io/inputs/scenario.js";
import { run } from "../../src/workflows/run.js";
import {
  describeInBrowser,
  faultsAtBothWidths,
  layoutFaults,
  openReport,
  seriousFindings,
} from "./browser.js";
import { MARKUP, saved, TWO_SHIPS } from "./samples.js";

async function save(page, name, format) {
  const button = page
    .locator(`figure[data-name="${name}"]`)
    .getByRole("button", { name: format, exact: true });
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  expect(download.suggestedFilename()).toBe(`${name}.${format.toLowerCase()}`);
  return readFileSync(await download.path());
}

describeInBrowser("reports in Chromium", () => {
  let run11;
  let oddNames;

  beforeAll(async () => {
    const settings = { gap: 0.01, replications: 100, workers: 1 };
    run11 = renderReport(await run(await loadScenario("paper:11"), settings));
    const scenario = {
      ...TWO_SHIPS,
      name: MARKUP,
      notes: [MARKUP],
      milestones: [{ name: MARKUP, cargo: 60_000, day: 4 }],
      loadCurves: { [MARKUP]: [0.6, 0.65] },
      ships: TWO_SHIPS.ships.map((ship, index) => ({ ...ship, id: ["=1+1", MARKUP][index], type: MARKUP })),
    };
    oddNames = renderReport({ ...(await run(scenario, settings)), marking: MARKUP, title: "W".repeat(90) });
  });

  test("run 11 is under 1.5 MB, asks for nothing, is accessible, and fits a desktop and a phone", async () => {
    expect(Buffer.byteLength(run11)).toBeLessThan(1_500_000);
    const { page, complaints } = await openReport(run11);
    expect(await seriousFindings(page)).toEqual([]);
    expect(await faultsAtBothWidths(page)).toEqual([]);
    expect(complaints).toEqual([]);
  });

  test.each(["check", "simulate", "replan", "frontier", "remedies", "seek"])(
    "a report of %s passes the same checks",
    async (kind) => {
      const { page, complaints } = await openReport(renderReport(saved(kind)));
      expect(await seriousFindings(page)).toEqual([]);
      expect(await faultsAtBothWidths(page)).toEqual([]);
      expect(complaints).toEqual([]);
    },
  );

  test("with scripts off the charts and folded lists read, and no dead button shows", async () => {
    const { page } = await openReport(oddNames, { javaScriptEnabled: false });
    expect(await page.locator('[data-name="delivery"] svg:visible').count()).toBe(1);
    await page.getByText("Light loads: the list of 2 sailings").click();
    expect(await page.getByRole("rowheader", { name: "=1+1", exact: true }).count()).toBe(1);
    expect(await page.locator("button").count()).toBe(0);
  });

  test("names stay text, and long ones break no layout", async () => {
    const { page, complaints } = await openReport(oddNames);
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.locator(".marking:visible").allTextContents()).toEqual([MARKUP, MARKUP]);
    expect(await faultsAtBothWidths(page)).toEqual([]);
    expect(complaints).toEqual([]);

    // The same check does see a fault.
    await page.addStyleTag({ content: "svg text { font-size: 40px } h1 { width: 600px }" });
    expect((await layoutFaults(page)).join()).toMatch(
      /^The page is \d+ px wide(?=.*is clipped)(?=.*overlaps)/,
    );
  });

  test.each([1280, 390])("pointing at a chart %i px wide shows the values there", async (width) => {
    const { page } = await openReport(oddNames, { width });
    const chart = page.locator('[data-name="delivery"] svg:visible');
    const frame = await chart.boundingBox();
    // By the right edge of the planned panel, both plans have delivered everything.
    const position = { x: frame.width * 0.95, y: frame.height * 0.3 };
    const point = async () => {
      await chart.hover({ position });
      return (await page.locator(".tip:visible > div").allTextContents()).slice(1);
    };
    // Scrolling hides the values, and the first try has to scroll.
    await expect
      .poll(point, { timeout: 30_000 })
      .toEqual(["Light loads: 120,000 sq ft", "Full loads: 120,000 sq ft"]);
    await page.locator("h1").hover();
    expect(await page.locator(".tip").isVisible()).toBe(false);
  });

  test("a chart saves as SVG, PNG and CSV, with its marking and no formula", async () => {
    const { page, complaints } = await openReport(oddNames);

    const svg = new JSDOM(await save(page, "ship-days", "SVG"), { contentType: "image/svg+xml" }).window
      .document;
    const texts = [...svg.querySelectorAll("text")].map((text) => text.textContent);
    expect([texts[0], texts.at(-1)]).toEqual([MARKUP, MARKUP]);
    expect(texts).toContain("=1+1");
    expect(texts[1]).toMatch(/^The light-load plan makes 2 sailings/);

    const png = await save(page, "ship-days", "PNG");
    expect(png.toString("latin1", 1, 4)).toBe("PNG");
    expect(png.readUInt32BE(16)).toBe(2 * Number(svg.documentElement.getAttribute("width")));

    const rows = parse(await save(page, "ship-days", "CSV"), { bom: true, columns: true });
    const light = rows.filter((row) => row.Plan === "Light loads");
    expect(light.map((row) => row.Ship).sort()).toEqual(["'=1+1", MARKUP]);
    expect(light.map((row) => [row["Cargo (sq ft)"], row["Arrival day"]])).toEqual([
      ["60000", "4"],
      ["60000", "5"],
    ]);
    expect(complaints).toEqual([]);
  });

  test("a table sorts by value, up and then down", async () => {
    // Its cargoes include 82,500 and 115,500, which sort the other way as text.
    const { page } = await openReport(renderReport(saved("run")));
    await page.getByText("Light loads: the list of").click();
    const table = page.locator('table[aria-label^="Light loads: the list of"]');
    const cargo = async () =>
      (await table.locator("tbody td:nth-child(5)").allTextContents()).map((text) =>
        Number(text.replaceAll(",", "")),
      );
    const ascending = (await cargo()).toSorted((a, b) => a - b);
    await table.locator("button", { hasText: "Cargo" }).click();
    expect(await cargo()).toEqual(ascending);
    await table.locator("button", { hasText: "Cargo" }).click();
    expect(await cargo()).toEqual(ascending.toReversed());
  });

  test("paper has the wide charts, no buttons, and both banners on every sheet of a scrolled page", async () => {
    const { page } = await openReport(oddNames, { width: 590 });
    await page.emulateMedia({ media: "print" });
    const shown = (selector) => page.locator(`${selector}:visible`).count();
    expect(await shown("svg.wide")).toBe(await page.locator("figure").count());
    expect([await shown("svg.narrow"), await shown(".save"), await shown("nav")]).toEqual([0, 0, 0]);

    // Colours that nothing else has tell which sheets of the PDF carry each banner.
    await page.emulateMedia({ media: null });
    await page.addStyleTag({ content: ".marking.top p { color: #f0f } .marking.bottom p { color: #0ff }" });
    await page.evaluate(() => scrollTo(0, 3000));
    const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
    const sheets = pdf.match(/\/Type \/Page\b/g).length;
    const drawings = [...pdf.matchAll(/FlateDecode[^>]*>> stream\n(.*?)\nendstream/gs)].map(([, packed]) =>
      inflateSync(Buffer.from(packed, "latin1")).toString("latin1"),
    );
    const sheetsWith = (colour) => drawings.filter((drawing) => drawing.includes(`${colour} rg`)).length;
    expect(sheets).toBeGreaterThan(3);
    expect([sheetsWith("1 0 1"), sheetsWith("0 1 1")]).toEqual([sheets, sheets]);
  });
});
