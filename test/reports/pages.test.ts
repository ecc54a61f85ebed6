import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderReport } from "../../reports/render.js";
import { firstComeFirstServed } from "../../sim/first-come-first-served.js";
import { checkResults } from "../../src/workflows/check.js";
import { run } from "../../src/workflows/run.js";
import { simulateResults } from "../../src/workflows/simulate.js";
import { MARKUP, read, saved, TWO_SHIPS } from "./samples.js";

const plan = (name, ...sailings) => ({
  name,
  sailings: sailings.map(([ship, berthDay, loadDays, cargo]) => ({ ship, berthDay, loadDays, cargo })),
});
// 60,000 sq ft arrive on each of days 4 and 5: T = 4.5.
const LIGHT = plan("quick", ["1", 1, 1, 60_000], ["2", 2, 1, 60_000]);
// 65,000 sq ft arrive on day 5 and 55,000 on day 7: T = 5.92.
const FULL = plan("slow", ["1", 1, 2, 65_000], ["2", 3, 2, 55_000]);

const stressed = (plans, whatIf, scenario = TWO_SHIPS) =>
  simulateResults(scenario, plans, { whatIf, replications: 200, workers: 1 });

describe("a run", () => {
  test("says why a yardstick is no plan", () => {
    const results = saved("run");
    results.scenario.lastBerthDay = 9;
    Object.assign(results.yardstick.check, { feasible: false, violations: [{ rule: "too-late" }] });
    expect(read(results).texts("#comparison .note").join()).toContain(
      "Here it has to berth ships after day 9, the last allowed, so",
    );
  });

  test("shows the figures worked by hand, in the order of a briefing", async () => {
    const scenario = { ...TWO_SHIPS, milestones: [{ cargo: 120_000, day: 5 }], notes: ["Made up."] };
    const whatIf = { events: [{ type: "reroute", fromDay: 1, extraDays: 3 }] };
    const results = await run(scenario, { whatIf, gap: 0, replications: 1, workers: 1 });
    const { texts, rows, verdict } = read({ ...results, warnings: ["Mind the gap."] });

    expect(texts(".headline")).toEqual([
      "As planned, the full-load plan misses the milestone (120,000 sq ft by day 5) by 2 days; the light-load plan meets it, but misses it by 3 days under the what-if’s events.",
    ]);
    expect(verdict).toMatch(
      /Light loads deliver the cargo 1\.4 days sooner .* for the same number of sailings\./,
    );
    expect(texts(".verdict + .warnings li")).toEqual(["Mind the gap."]);
    expect(texts(".warnings + .caveats li")).toEqual(["Made up."]);
    expect(texts("h2")).toEqual([
      "Bottom line",
      "Light against full",
      "Delivery",
      "Risk",
      "What would change the advice",
      "Berths",
      "What limits the plan",
      "Ships by day",
      "Which ships to light-load",
      "Assumptions and provenance",
    ]);
    expect(rows("#comparison").flatMap((row) => (row.length > 1 ? row.slice(1).join(" ") : []))).toEqual([
      "4.50 5.92 5.92",
      "5 7 7",
      "2 2 2",
      "100% 0% 0%",
      "0.000% 0.000% n/a",
      "7.50 8.92 8.92",
      "8 10 10",
    ]);
    expect(rows('[aria-label="Milestones"]').map((row) => row.slice(1))).toEqual([
      ["Light loads", "5", "8 3 days late"],
      ["Full loads", "7 2 days late", "10 5 days late"],
    ]);
    expect(texts('[data-name="delivery"] svg.wide text')).toContain("Widest lead: 2 days");
    expect(texts("#limits .lead")[0]).toContain("estimates");
    expect(texts("#limits")[0]).not.toMatch(/days (saved|lost)|save up to/i);
  });

  test("without a full-load plan shows no figure for one", async () => {
    // The second ship must berth by day 2, which only a one-day load allows.
    const { rows, verdict, texts } = read(await run({ ...TWO_SHIPS, lastBerthDay: 2 }, { replications: 0 }));
    expect(verdict).toMatch(/^Only light loads can move .* the most that can be moved is 65,000 sq ft/);
    expect(rows("#comparison")[1].slice(1)).toEqual(["4.50", "n/a", "n/a"]);
    expect(texts(".warnings li")).toHaveLength(1);
  });

  test("without any plan shows the shortfall and no comparison", async () => {
    const { texts } = read(await run({ ...TWO_SHIPS, lastBerthDay: 1 }));
    expect(texts("h2")).toEqual(["Bottom line", "How much can be moved", "Assumptions and provenance"]);
    expect(texts("figcaption")).toEqual(["The best schedule found leaves 55,000 sq ft behind"]);
  });

  test("that merely used up its steps gives its gap without a warning of it", () => {
    const results = saved("run");
    Object.assign(results.light.solution, { status: "stopped", stoppedBy: "steps", gap: 0.00016 });
    const { texts } = read(results);
    expect(texts(".warnings li")).toEqual([
      "The stress test has only 20 replications, so its percentiles and chances are rough.",
    ]);
    expect(texts("#assumptions")[0]).toContain("Proved within 0.016% of the best");
  });
});

describe("a check", () => {
  test("of a feasible plan gives its measures", () => {
    expect(read(checkResults(TWO_SHIPS, LIGHT)).verdict).toMatch(
      /^The plan is feasible: its cargo arrives on day 4\.50 on average, and the last of it on day 5\./,
    );
  });

  test("of an infeasible plan lists every violation and gives no T", () => {
    const crowded = plan("crowded", ["1", 1, 2, 65_000], ["2", 1, 1, 50_000], ["9", 5, 1, 5_000]);
    const { verdict, rows, texts } = read(checkResults(TWO_SHIPS, crowded));
    expect(verdict).toMatch(/^The plan is infeasible, with 2 violations\. .* no mean arrival day/);
    expect(rows("#violations").map((row) => row.slice(2))).toEqual([
      ["n/a", "1", "1 ship"],
      ["9", "5", "5,000 sq ft"],
    ]);
    expect(texts("#violations .note")).toEqual(["The charts leave out 1 sailing that cannot be replayed."]);
    expect(texts(".scorecard")).toEqual([]);
  });
});

describe("a stress test", () => {
  test("names the sooner plan whichever is given first", async () => {
    for (const plans of [
      [LIGHT, FULL],
      [FULL, LIGHT],
    ]) {
      expect(read(await stressed(plans, {})).verdict).toBe(
        "With no variability and no events, “quick” is 1.4 days sooner on average than “slow”. " +
          "The last cargo arrives on day 5 with “quick” (planned: day 5) and on day 7 with “slow” (planned: day 7).",
      );
    }
  });

  test("of a plan against itself is a tie, and tells the two apart", async () => {
    const { verdict, texts } = read(await stressed([LIGHT, LIGHT]));
    expect(verdict).toMatch(/^Under stress \(illustrative delays\), the two plans tie\./);
    expect(texts("#measures .scorecard thead .series")).toEqual(["1. quick", "2. quick"]);
  });

  test("promises no closure day nine times in ten when most replications never close", async () => {
    // Each ship is late half the time, and then finds the port closed: about 1 replication in 4 finishes.
    const { texts, verdict } = read(
      await stressed([LIGHT], {
        variability: { lateActivation: { probability: 0.5, days: { distribution: "fixed", value: 5 } } },
        events: [{ type: "berths", fromDay: 3, count: 0 }],
      }),
    );
    expect(verdict).toMatch(
      /^Under stress, the plan leaves cargo undelivered in 1[3-6]\d of 200 replications\./,
    );
    expect(texts("main")[0]).not.toMatch(/nine times in ten|9 times in 10|9 in 10/i);
    expect(texts("#measures")[0]).toContain("P90, of those that finish");
  });
});

describe("a re-plan", () => {
  const course = (meanArrivalDay, undeliveredCargo = 0) => ({
    ...saved("replan").held,
    meanArrivalDay,
    closureDay: meanArrivalDay && 20,
    undeliveredCargo,
  });

  test.each([
    [
      course(12),
      course(10.5),
      1.5,
      "delivers the cargo 1.5 days sooner on average than holding to the plan.",
    ],
    [course(12), null, 0, "found nothing better than holding to the plan."],
    [course(null, 900), course(14), null, "delivers all the cargo, which holding to the plan does not."],
    [
      course(null, 900),
      course(null, 200),
      null,
      "delivers 700 sq ft more than holding to the plan, but not all the cargo.",
    ],
  ])("says what it recovers, case %#", (held, better, daysRecovered, words) => {
    const results = {
      ...saved("replan"),
      held,
      replanned: better ?? held,
      improved: !!better,
      daysRecovered,
    };
    const { texts } = read({ ...results, unmodelled: ["The theater’s berths were not planned for."] });
    expect(texts(".headline")).toEqual([`Re-planning on day 3 ${words}`]);
    expect(texts(".warnings li")).toContain("The theater’s berths were not planned for.");
    expect(texts("thead .series").includes("New plan")).toBe(!!better);
  });
});

describe("a frontier", () => {
  /** Full loads take 100 sailings for a T of 50. */
  function headline(...steps) {
    const base = saved("frontier");
    const gain = 50 - steps.at(-1)[1];
    const points = steps.map(([extraSailings, meanArrivalDay]) => ({
      ...base.points[0],
      extraSailings,
      sailingCount: 100 + extraSailings,
      meanArrivalDay,
      daysGained: 50 - meanArrivalDay,
      shareOfGain: gain > 0 ? (50 - meanArrivalDay) / gain : null,
    }));
    const full = { ...base.full, meanArrivalDay: 50, sailingCount: 100 };
    return read({ ...base, full, light: points.at(-1), points }).texts(".headline")[0];
  }

  test("says how much of the gain ten more sailings keep", () => {
    expect(headline([0, 48], [10, 44], [30, 42])).toBe(
      "With 10 more sailings, you keep 6.0 of the 8.0 days that light loading gains (75%).",
    );
  });

  test("says so when there is nothing to trade", () => {
    expect(headline([0, 47])).toBe(
      "Light loading gains 3.0 days with no more sailings than full loads take.",
    );
    expect(headline([0, 50])).toMatch(/^No gain from light loading was found/);
  });
});

test.each(["run", "check", "simulate", "replan", "frontier", "remedies", "seek"])(
  "names in %s results stay text",
  (kind) => {
    const names = /Alder|Three ships|First half|RO\/RO|The ships are made up\.|broken/g;
    const results = JSON.parse(
      JSON.stringify(saved(kind)).replace(names, JSON.stringify(MARKUP).slice(1, -1)),
    );
    const { document, texts } = read({ ...results, marking: MARKUP, warnings: [MARKUP] });
    expect([document.title, ...texts("h1, .warnings li:first-child, .marking.top")]).toEqual(
      Array(4).fill(MARKUP),
    );
    expect(document.querySelectorAll("img, [onerror]")).toHaveLength(0);
    for (const figure of document.querySelectorAll("figure")) {
      expect(JSON.parse(figure.querySelector("script").textContent).name).toBe(figure.dataset.name);
    }
  },
);

test("any plan under any disruption is drawn without a broken number", async () => {
  const whole = (min, max) => fc.integer({ min, max });
  const ship = fc.constantFrom("1", "2", "9");
  const sailings = fc.array(fc.tuple(ship, whole(1, 30), whole(1, 3), whole(1, 90_000)), { maxLength: 4 });
  const event = fc.oneof(
    fc.record({ type: fc.constantFrom("berths", "theaterBerths"), fromDay: whole(1, 8), count: whole(0, 1) }),
    fc.record({ type: fc.constant("withdraw"), ship: fc.constantFrom("1", "2"), fromDay: whole(1, 8) }),
  );
  const whatIfs = fc.record({
    variability: fc.constantFrom({}, { loadTime: { distribution: "uniform", min: 1, max: 4 } }),
    events: fc.array(event, { maxLength: 2 }),
  });
  await fc.assert(
    fc.asyncProperty(sailings, whatIfs, whole(1, 4), async (rows, whatIf, replications) => {
      const plans = [plan("any", ...rows), firstComeFirstServed(TWO_SHIPS)];
      const simulation = await simulateResults(TWO_SHIPS, plans, { whatIf, replications, workers: 1 });
      for (const results of [checkResults(TWO_SHIPS, plans[0]), simulation]) {
        const body = renderReport(results).split("<body>")[1];
        expect(body).not.toMatch(/NaN|undefined|Infinity|\[object|(width|height)="-/);
      }
    }),
    { seed: 5, numRuns: 20 },
  );
});

test("one replication alone is named, and has no percentiles, intervals or chances", async () => {
  const scenario = { ...TWO_SHIPS, milestones: [{ cargo: 120_000, day: 5 }] };
  const { texts } = read(await simulateResults(scenario, [LIGHT, FULL], { replication: 7, workers: 1 }));
  const shown = texts("#measures, #delivery .note, #risk table").join(" ");
  expect(shown).toContain("Under stress: replication 7 of illustrative delays");
  expect(shown).not.toMatch(/times in 10|median|95%|Chance|A wins/);
});
