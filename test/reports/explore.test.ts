import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pack, unpack } from "../../reports/explore/packing.js";
import { renderReport } from "../../reports/render.js";
import { checkPlan, loadPlan, loadWhatIf, run, simulate } from "../../src/index.js";
import { planCsv } from "../../src/io/outputs/csv.js";
import { scratch, sealiftInProcess } from "../support/cli.js";
import { describeInBrowser, faultsAtBothWidths, openReport, seriousFindings } from "./browser.js";
import { manyUnits, MARKUP, saved, TWO_SHIPS, TWO_UNITS } from "./samples.js";

const SOLVING = { gap: 0, workers: 1 };
const STORM = {
  name: MARKUP,
  probability: 0.3,
  type: "reroute",
  extraDays: { distribution: "uniform", min: 1, max: 9 },
};
const RISKY = { variability: { loadTime: { distribution: "uniform", min: 1, max: 2 } }, events: [STORM] };

async function openPanel(results, options) {
  const { page, complaints } = await openReport(renderReport(results), options);
  const panel = page.locator("#explore");
  const button = (name) => panel.getByRole("button", { name, exact: true });
  const add = async (kind, entries = {}) => {
    await panel.getByLabel("What goes wrong").selectOption(kind);
    for (const [label, value] of Object.entries(entries)) {
      const field = panel.locator(".adding").getByLabel(label, { exact: true });
      await (typeof value === "number" ? field.fill(String(value)) : field.selectOption(value));
    }
    await button("Add and replay").click();
  };
  /** A row of the answer: each plan in the briefing and as explored. */
  const figures = async (measure) => {
    const row = panel.locator(".answer .scorecard tr", { hasText: measure });
    await row.waitFor();
    return row.locator("td").evaluateAll((cells) => cells.map((cell) => cell.firstChild.textContent.trim()));
  };
  const save = async (name) => {
    const [download] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
    return readFileSync(await download.path(), "utf8");
  };
  return { page, panel, complaints, button, add, figures, save };
}

test("a briefing comes out of its packing as it went in", () => {
  const { scenario, plan } = manyUnits(2);
  scenario.cargo[3].unit = "Labelled";
  plan.sailings[0].manifest.unshift({ lot: "Unknown", cargo: 5 });
  const briefing = { scenario, plans: [{ name: "A", plan }], whatIf: RISKY };
  expect(unpack(pack(briefing))).toEqual(briefing);
});

describeInBrowser("the what-if panel", () => {
  test("answers each kind of disruption as worked by hand, and leaves the briefing as it was", async () => {
    const { page, panel, complaints, button, add, figures } = await openPanel(
      await run(TWO_UNITS, { ...SOLVING, replications: 0 }),
    );
    const briefing = () => page.locator("section:not(#explore)").allTextContents();
    const before = await briefing();
    // As planned, light loads close on day 5 and full loads on day 7, both with Bravo at Yew.
    const cases = [
      ["Close berths at a port", { Port: "Yew", "From day": 5, "For how many days": 4 }, ["9", "9"]],
      ["Delay ships", { Ships: "Every RO/RO ship", "Days late": 3 }, ["8", "10"]],
      ["Delay a unit", { Unit: "Alpha", "Days late": 10 }, ["14", "15"]],
      ["Lengthen a route", { "To or from": "Yew", "Extra days each way": 5 }, ["10", "12"]],
      ["Slow the loading", { "Times as long": 3 }, ["9", "15"]],
      ["Lose ships", { Ships: "Every ship" }, ["n/a", "n/a"]],
    ];
    for (const [kind, entries, [light, full]] of cases) {
      await add(kind, entries);
      expect(await figures("Closure day"), kind).toEqual(["5", light, "7", full]);
      if (kind === "Delay a unit") {
        expect(await panel.locator(".explored > .status").textContent()).toContain(
          "closes on day 14 (15 Mar 2027), 9 days later",
        );
        expect(await panel.locator(".units tbody tr").first().textContent()).toMatch(
          /^Alpha.*on time10 days late1 day late11 days late$/,
        );
        expect(await briefing()).toEqual(before);
        expect([...(await seriousFindings(page)), ...(await faultsAtBothWidths(page))]).toEqual([]);
      }
      await button("Reset").click();
      expect(await panel.locator(".explored").isVisible()).toBe(false);
    }
    expect(complaints).toEqual([]);
  });

  test("saves a what-if with which the command gives the same figures", async () => {
    const results = await run(TWO_SHIPS, {
      ...SOLVING,
      whatIf: RISKY,
      replications: 5000,
      seed: "a b",
      policy: "flow",
      confidence: 0.9,
    });
    const command = 'sealift run s.json --set berths=1 "--set=ships.*.transitDays-=7" --seed "a b"';
    const provenance = { ...results.provenance, command };
    const { page, panel, complaints, add, figures, save } = await openPanel({
      ...results,
      provenance,
      marking: MARKUP,
    });
    // The second question comes before the first is answered.
    await add("Slow the loading", { "Times as long": 1.5 });
    await panel.getByLabel(MARKUP).selectOption("Certain");
    const shown = [await figures("Closure day"), await figures("Mean arrival day")];
    const file = await save("Save this what-if");
    expect(file.split("\n")[0]).toBe(`# ${MARKUP}`);
    expect(await panel.locator(".banner").textContent()).toContain(MARKUP);

    const plans = Object.fromEntries(
      ["light", "full"].map((name) => [`${name}.plan.csv`, planCsv(results[name].check.voyages)]),
    );
    const ships = TWO_SHIPS.ships.map((ship) => ({ ...ship, transitDays: 9 }));
    const folder = scratch({
      ...plans,
      "s.json": { ...TWO_SHIPS, berths: 2, ships },
      "explored-what-if.yaml": file,
    });
    const repeat = (await panel.locator(".command").textContent()).replace("SCENARIO", "s.json");
    const words = repeat.match(/(?:"[^"]*"|\S)+/g).map((word) => word.replaceAll('"', ""));
    const explored = (await sealiftInProcess([...words.slice(1), "--json"], folder)).json();
    const sides = [0, 1].flatMap((plan) => [results.simulation.plans[plan], explored.plans[plan]]);
    expect(shown).toEqual([
      sides.map((side) => String(side.closureDayAtConfidence)),
      sides.map((side) => side.meanArrivalDay.mean.toFixed(2)),
    ]);
    expect(sides[1].meanArrivalDay.mean).toBeGreaterThan(sides[0].meanArrivalDay.mean + 3);
    expect(await page.locator("img").count()).toBe(0);
    expect(complaints).toEqual([]);
  });

  test("with every risk off gives the plans as written, and saves a deployment's what-if too", async () => {
    const results = await run(TWO_UNITS, { ...SOLVING, whatIf: RISKY, replications: 200 });
    const { panel, add, figures, save } = await openPanel(results);
    for (const label of [MARKUP, "Everyday variability"]) await panel.getByLabel(label).selectOption("Off");
    expect((await figures("Mean arrival day")).filter((_, side) => side % 2)).toEqual(["4.50", "6.00"]);

    await panel.getByLabel(MARKUP).selectOption("");
    await add("Delay a unit", { Unit: "Bravo", "Days late": 2 });
    const [, shown] = await figures("Mean arrival day");
    const whatIf = await loadWhatIf(
      join(scratch({ "w.yaml": await save("Save this what-if") }), "w.yaml"),
      TWO_UNITS,
    );
    const { plans } = await simulate(TWO_UNITS, [results.light.solution], { whatIf, replications: 200 });
    expect(shown).toBe(plans[0].meanArrivalDay.mean.toFixed(2));
  });

  test("re-plans around a lost ship, and offers a plan that passes the checker", async () => {
    const results = await run(TWO_UNITS, { ...SOLVING, replications: 0 });
    const { panel, complaints, button, add, save } = await openPanel({ ...results, marking: "DRAFT" });
    await add("Lose ships", { Ships: "Ship 1 (RO/RO)" });
    await button("Re-plan around it").click();
    const csv = await save("Save the new plan as CSV");
    expect(csv).toMatch(/^\ufeffDRAFT\n/);
    const check = checkPlan(
      TWO_UNITS,
      await loadPlan(join(scratch({ "p.csv": csv }), "p.csv"), { scenario: TWO_UNITS }),
    );
    // Ship 2 lands Alpha on day 4, unloads for a day, sails 2 days, turns round, loads on day 8 and lands Bravo on day 11.
    expect(check).toMatchObject({ feasible: true, closureDay: 11, unitsOnTime: 1 });
    expect(await panel.locator(".replanning .status").textContent()).toMatch(/^Re-planning on day 1/);
    expect(complaints).toEqual([]);
  });

  test("works by keyboard on a phone, and says at the field what is wrong with an entry", async () => {
    const { page, panel, figures } = await openPanel(await run(TWO_UNITS, { ...SOLVING, replications: 0 }), {
      width: 390,
    });
    const day = panel.getByLabel("From day", { exact: true });
    await panel.getByLabel("What goes wrong").focus();
    for (const key of ["Tab", "Tab", "Tab", "x", "Enter"]) await page.keyboard.press(key);
    expect(await day.getAttribute("aria-invalid")).toBe("true");
    expect(await page.locator(`#${await day.getAttribute("aria-describedby")}`).textContent()).toMatch(
      /must be a whole number .* not "x"/,
    );
    expect(await panel.locator(".explored").isVisible()).toBe(false);

    // Ash is then shut on days 2 to 11, so the second light load berths on day 12.
    await day.fill("3 Mar 2027");
    await page.keyboard.press("Enter");
    expect((await figures("Closure day"))[1]).toBe("15");
  });

  test("is in a report of the release's results, but not in print, without scripts, or when left out", async () => {
    const { page, panel, add, figures } = await openPanel(saved("simulate"));
    await add("Delay ships", { Ships: "Every ship", "Days late": 30 });
    const [briefed, explored] = (await figures("Mean arrival day")).map(Number);
    expect(explored).toBeGreaterThan(briefed + 20);
    await page.emulateMedia({ media: "print" });
    expect(await panel.isVisible()).toBe(false);

    const scriptless = await openPanel(saved("run"), { javaScriptEnabled: false });
    expect(await scriptless.page.getByText("Ask a what-if").count()).toBe(0);
    expect(renderReport({ ...saved("run"), explore: false })).not.toMatch(/explore-|worker-src/);
  });
});
