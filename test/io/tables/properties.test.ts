import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { planCsv } from "../../../src/io/outputs/csv.js";
import { loadPlan } from "../../../src/io/inputs/plan.js";
import { loadScenario } from "../../../src/io/inputs/scenario.js";
import { loadWhatIf } from "../../../src/io/inputs/what-if.js";
import { InputError } from "../../../src/model/errors.js";
import { fixture, ROOT, scratch } from "../../support/cli.js";
import { SCENARIO } from "../../support/files.js";
import { rowXml, xlsx } from "../../support/xlsx.js";

const SETTINGS = { seed: 20220003, numRuns: Number(process.env.SEALIFT_PROPERTY_RUNS ?? 200) };

const TOKENS = [
  ...",;\t|\"'\n\r :-#*&!{}[]%.=é²\0\ufeff",
  ...[
    "0",
    "-1",
    "1e999",
    ".nan",
    "null",
    "Total",
    "m²",
    "150,000",
    "__proto__",
    "constructor",
    "<<",
    "&a ",
    "*a",
    "---\n",
  ],
];

/** A sound file after a few slips of the hand. */
function damaged(text) {
  const slip = fc.tuple(fc.nat(), fc.nat(8), fc.oneof(fc.constantFrom("", ...TOKENS), fc.string()));
  return fc.array(slip, { minLength: 1, maxLength: 4 }).map((slips) =>
    slips.reduce((result, [place, length, typed]) => {
      const at = (place * 7919) % (result.length + 1);
      return result.slice(0, at) + typed + result.slice(at + length);
    }, text),
  );
}

const anyText = fc
  .array(fc.oneof(fc.constantFrom(...TOKENS), fc.string({ unit: "binary" })))
  .map((parts) => parts.join(""));
const nearOrFar = (text) => fc.oneof({ arbitrary: damaged(text), weight: 6 }, anyText, fc.uint8Array());

/** Holds `load` to giving a value that passes `verify`, or an InputError; and to doing each at least once. */
async function neverCrashes(name, contents, load, verify) {
  const path = join(scratch(), name);
  const outcomes = new Set();
  const property = fc.asyncProperty(contents, async (content) => {
    writeFileSync(path, content);
    const outcome = await load(path).catch((error) => error);
    outcomes.add(outcome instanceof Error);
    if (!(outcome instanceof Error)) return verify(outcome);
    if (!(outcome instanceof InputError)) throw outcome;
    expect(outcome.message).not.toMatch(/\[object |Invalid input/);
  });
  await fc.assert(property, SETTINGS);
  expect(outcomes.size).toBe(2);
}

const isDay = (day) => Number.isInteger(day) && day >= 1 && day <= 3650;
const isArea = (area) => Number.isFinite(area) && area > 0;

function verifyScenario({ requirement, berths, loadCurves, ships }) {
  expect(isArea(requirement) && ships.length > 0).toBe(true);
  expect(berths.every(({ fromDay, count }) => isDay(fromDay) && Number.isInteger(count) && count >= 0)).toBe(
    true,
  );
  expect(new Set(ships.map(({ id }) => id)).size).toBe(ships.length);
  for (const { id, type, capacity, availableDay, transitDays } of ships) {
    expect(id.length > 0 && isArea(capacity) && isDay(availableDay) && isDay(transitDays)).toBe(true);
    expect(
      loadCurves[type].every((share, day, curve) => share > 0 && share <= 1 && !(share < curve[day - 1])),
    ).toBe(true);
  }
}

const loadFleet = (path) => loadScenario(fixture("files/scenario.json"), { changes: [{ ships: path }] });

test("any text gives a valid fleet or an input error", async () => {
  const table = readFileSync(fixture("files/same-excel-export.csv"), "utf8");
  await neverCrashes("fleet.csv", nearOrFar(table), loadFleet, verifyScenario);
});

test("any worksheet gives a valid fleet or an input error", async () => {
  const sheet = [Object.keys(SCENARIO.ships[0]), ...SCENARIO.ships.map(Object.values)].map(rowXml).join("");
  await neverCrashes(
    "fleet.xlsx",
    damaged(sheet).map((Fleet) => xlsx({ Fleet })),
    loadFleet,
    verifyScenario,
  );
});

test.each([
  ["s.yaml", stringify(SCENARIO)],
  ["s.json", JSON.stringify(SCENARIO, null, 2)],
])("any text in %s gives a valid scenario or an input error", async (name, text) => {
  await neverCrashes(name, nearOrFar(text), loadScenario, verifyScenario);
});

test("any value in any field gives a valid scenario or an input error", async () => {
  const fields = [
    "name",
    "berths",
    "ships",
    "loadCurves",
    "milestones",
    "notes",
    "distance",
    "ships.file",
    "ships.first",
  ];
  const inner = [
    "ships.columns.id",
    "ships.*.capacity",
    "ships.Elm.type",
    "loadCurves.FSS",
    "loadCurves.FSS.1",
  ];
  const change = fc.tuple(
    fc.constantFrom(...fields, ...inner),
    fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(...TOKENS)),
  );
  const load = (path) => {
    const changes = [Object.fromEntries([JSON.parse(readFileSync(path, "utf8"))])];
    return loadScenario(fixture("files/scenario.json"), { changes, changesFolder: join(path, "..") });
  };
  await neverCrashes(
    "change.json",
    change.map((pair) => JSON.stringify(pair)),
    load,
    verifyScenario,
  );
});

test("any text gives a valid plan or an input error", async () => {
  const table = 'ship,berthDay,loadDays,cargo\nAlder,7,1,"87,750"\nBirch,8,2,92197.95\nTotal,,,179948\n';
  await neverCrashes("plan.csv", nearOrFar(table), loadPlan, ({ sailings }) => {
    for (const { ship, berthDay, loadDays, cargo } of sailings) {
      expect(
        ship.length > 0 && Number.isInteger(berthDay) && Number.isInteger(loadDays) && isArea(cargo),
      ).toBe(true);
    }
  });
});

test("any text gives a valid what-if or an input error", async () => {
  const text = readFileSync(join(ROOT, "scenarios/starter/what-if.yaml"), "utf8")
    .replace(/^ *#.*\n/gm, "")
    .replace("risks.csv", "\n  - { type: berths, fromDay: 10, toDay: 16, count: 1 }");
  await neverCrashes(
    "w.yaml",
    nearOrFar(text),
    (path) => loadWhatIf(path, SCENARIO),
    ({ variability, events = [] }) => {
      for (const { min = 0, max = min } of Object.values(variability ?? {}))
        expect(0 <= min && min <= max).toBe(true);
      for (const { fromDay, toDay = fromDay } of events)
        expect(isDay(fromDay) && toDay >= fromDay).toBe(true);
    },
  );
});

/** Names as the readers give them: on one line, with single spaces inside. */
const name = fc
  .oneof(
    fc.constantFrom(
      "=1+1",
      "'=1",
      "-",
      "007",
      "1e3",
      "Total",
      "Note: x",
      "# x",
      'A "B"',
      '="A"',
      "a;b",
      "ship",
      "null",
      "“A”",
    ),
    fc.string({ unit: fc.constantFrom(..."aZ09 ,;|\"'=+-@#.()/\\éÎ艦🚢") }),
  )
  .map((text) => text.replace(/ +/g, " ").trim())
  .filter(Boolean);
const day = fc.integer({ min: 1, max: 3650 });
const area = fc.oneof(
  fc.double({ min: 1e-3, max: 1e6, noNaN: true }),
  fc.integer({ min: 1, max: 999_999 }).map((n) => n / 1000),
);

test("a plan that we write reads back the same", async () => {
  const path = join(scratch(), "plan.csv");
  const sailings = fc.array(
    fc.record({ ship: name, berthDay: day, loadDays: fc.integer({ min: 1, max: 60 }), cargo: area }),
  );
  const property = fc.asyncProperty(sailings, async (written) => {
    writeFileSync(path, planCsv(written));
    expect((await loadPlan(path)).sailings).toEqual(written);
  });
  await fc.assert(property, SETTINGS);
});

test("a scenario that we write reads back the same", async () => {
  const path = join(scratch(), "s.json");
  const ship = fc.record({ id: name, capacity: area, availableDay: day, transitDays: day });
  const parts = [name, name, area, fc.uniqueArray(ship, { selector: ({ id }) => id, minLength: 1 })];
  const property = fc.asyncProperty(...parts, async (title, type, requirement, ships) => {
    const [berths, loadCurves] = [[{ fromDay: 2, count: 3 }], { [type]: [0.125, 0.65] }];
    const scenario = {
      name: title,
      requirement,
      berths,
      loadCurves,
      ships: ships.map((rest) => ({ ...rest, type })),
    };
    writeFileSync(path, JSON.stringify(scenario));
    expect(await loadScenario(path)).toEqual(scenario);
  });
  await fc.assert(property, SETTINGS);
});

test("a fleet saved in any region's habits is read exactly", async () => {
  const path = join(scratch(), "fleet.csv");
  const ship = fc.record({
    capacity: fc.oneof(
      fc.integer({ min: 20_000, max: 1_400_000 }),
      fc.integer({ min: 2e5, max: 9e6 }).map((n) => n / 10),
    ),
    speed: fc.integer({ min: 100, max: 350 }).map((n) => n / 10),
    availableDay: day,
    transitDays: fc.integer({ min: 1, max: 40 }),
  });
  const habits = fc.record({
    region: fc.constantFrom(
      ["en-US", ","],
      ["en-IN", ","],
      ["en-US", "\t"],
      ["de-DE", ";"],
      ["de-DE", "\t"],
      ["fr-FR", ";"],
      ["de-CH", ";"],
      ["pt-BR", ","],
    ),
    useGrouping: fc.boolean(),
    columns: fc.shuffledSubarray(Object.keys(SCENARIO.ships[0]), { minLength: 6 }),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    encoding: fc.constantFrom("utf-8", "utf-16le"),
    withTotal: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(ship, { minLength: 1 }), habits, async (figures, habit) => {
    const [locale, separator] = habit.region;
    // Between commas, with no decimal comma anywhere to tell, 20.000 is rightly refused.
    fc.pre(locale !== "pt-BR" || figures.some(({ speed }) => !Number.isInteger(speed)));
    const ships = figures.map((rest, index) => ({ id: `Île ${index}`, type: "FSS", ...rest }));
    const total = { id: "Total", capacity: ships.reduce((sum, { capacity }) => sum + capacity, 0) };
    const format = new Intl.NumberFormat(locale, { useGrouping: habit.useGrouping });
    const cell = (value = "") => {
      const text = typeof value === "number" ? format.format(value) : value;
      return text.includes(separator) ? `"${text}"` : text;
    };
    const rows = [...ships, ...(habit.withTotal ? [total] : [])].map((row) =>
      habit.columns.map((key) => cell(row[key])),
    );
    const text = [habit.columns, ...rows].map((cells) => cells.join(separator)).join(habit.lineEnd);
    writeFileSync(path, iconv.encode(text, habit.encoding, { addBOM: true }));
    expect((await loadFleet(path)).ships).toEqual(ships);
  });
  await fc.assert(property, SETTINGS);
});
