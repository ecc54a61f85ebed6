import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { parseSetFlags } from "../../../src/io/inputs/changes.js";
import { loadScenario, parseScenario } from "../../../src/io/inputs/scenario.js";
import { fixture } from "../../support/cli.js";
import { ALDER, BIRCH, CURVES, reading, readScenario, SCENARIO } from "../../support/files.js";

const YAML = `name: Two
requirement: 1000000
berths: 1
loadCurves:
  RO/RO: [0.585, 0.65]
  FSS: [0.405, 0.58, 0.65]
  LMSR: [0.42, 0.58, 0.65]
ships:
  - { id: Alder, type: RO/RO, capacity: 150000, speed: 20, availableDay: 7, transitDays: 8 }
  - { id: Birch, type: FSS, capacity: 200000, speed: 16.6, availableDay: 5, transitDays: 6 }
`;
const JSON_TEXT = JSON.stringify(SCENARIO, null, 2);
const MODEL = { ...SCENARIO, berths: [{ fromDay: 1, count: 1 }] };

describe("the bundled runs", () => {
  test("run 11 is the scenario that the replay cases were made from", async () => {
    const { requirement, berths, loadCurves, ships } = JSON.parse(
      readFileSync(fixture("replay/run-11.json"), "utf8"),
    );
    const run = await loadScenario("paper:11");
    expect(run).toMatchObject({ requirement, berths: [{ fromDay: 1, count: berths }], loadCurves, ships });
    expect(run.lastBerthDay).toBe(150);
    expect(run.notes[0]).toMatch(/load curves are estimates/);
  });

  test("all 16 follow the paper's half fraction, with no warning", async () => {
    const warnings = [];
    for (let run = 0; run < 16; run++) {
      const scenario = await loadScenario(`paper:${run + 1}`, { onWarning: (text) => warnings.push(text) });
      // Standard order; the load rate is the product of the other four factors.
      const high = [1, 2, 4, 8].map((bit) => (run & bit) > 0);
      const fastLoading = high.filter(Boolean).length % 2 === 0;
      expect(scenario).toMatchObject({
        requirement: high[0] ? 21e6 : 31.5e6,
        ships: { length: high[1] ? 74 : 60, 0: { transitDays: high[3] ? 8 : 14 } },
        berths: [{ count: high[2] ? 10 : 6 }],
        loadCurves: { "RO/RO": [fastLoading ? 0.585 : 0.44, 0.65] },
      });
    }
    expect(warnings).toEqual([]);
  });

  test("there is no run 17", async () => {
    await expect(loadScenario("paper:17")).rejects.toThrow("the bundled runs are paper:1 to paper:16");
  });
});

describe("a scenario reads the same", () => {
  test.each([
    ["in YAML", YAML],
    [
      "in UTF-16 with Windows line ends",
      iconv.encode(YAML.replaceAll("\n", "\r\n"), "utf-16le", { addBOM: true }),
    ],
    [
      "pasted with hard spaces, curly quotes and a fence",
      `\`\`\`yaml\n${YAML.replaceAll(" ", "\u00a0").replace("Two", "“Two”")}\`\`\``,
    ],
    ["with percentages", YAML.replace("0.585, 0.65", '58.5%, "65 %"')],
    [
      "with numbers as text",
      YAML.replace("150000", '"150,000"').replace("16.6", '"16,6"').replace(": 1\n", ': "1"\n'),
    ],
    [
      "with a merged anchor",
      YAML.replace("- { id: Alder", "- &a { id: Alder").replace("{ id: Birch", "{ <<: *a, id: Birch"),
    ],
    ["with optional keys left blank", `${YAML}lastBerthDay:\nmilestones:\ndistance: ""\n`],
    ["as JSON in a YAML file", JSON_TEXT],
    ...["1M", "1,000,000", "1.000.000", "1 000 000", "1_000_000", "1e6", "1000K", "1 million sq ft"].map(
      (typed) => [`with a requirement of ${typed}`, YAML.replace("1000000", typed)],
    ),
  ])("%s", async (_, content) => {
    expect(await readScenario(content)).toEqual({ value: MODEL, warnings: [] });
  });

  test("in JSON with a byte-order mark, a comment and a trailing comma", async () => {
    const content = `\ufeff// Made up\n${JSON_TEXT.replace(/\n}$/, ",\n}")}`;
    expect((await readScenario(content, "s.json")).value).toEqual(MODEL);
  });

  test("with its curves and fleet in files, named with either slash", async () => {
    const files = {
      "c.json": CURVES,
      "f.csv": [Object.keys(ALDER), ...[ALDER, BIRCH].map(Object.values)].join("\n"),
    };
    const content = { ...SCENARIO, loadCurves: "./c.json", ships: ".\\f.csv" };
    expect((await readScenario(content, "s.json", files)).value).toEqual(MODEL);
  });

  test("with a stow of 65 for 0.65, and a warning", async () => {
    const { value, warnings } = await readScenario(YAML.replace("0.585, 0.65", "58.5, 65"));
    expect(value).toEqual(MODEL);
    expect(warnings).toEqual([expect.stringMatching(/"RO\/RO" has a stow of 65.*Write 0.65 or 65%/)]);
  });
});

test("a ship's id is kept as it was typed", async () => {
  const { value } = await readScenario(YAML.replace("Alder", "007").replace("Birch", "1.10"));
  expect(value.ships.map(({ id }) => id)).toEqual(["007", "1.10"]);
});

test("distance gives whole days, rounded up, to ships without their own", () => {
  // 3,360 nm is 7 days at 20 knots exactly, and 8.43 at 16.6.
  const ships = [ALDER, BIRCH]
    .map((ship) => ({ ...ship, transitDays: undefined }))
    .concat({ ...ALDER, id: "C" });
  const scenario = parseScenario({ ...SCENARIO, distance: 3360, ships });
  expect(scenario.ships.map(({ transitDays }) => transitDays)).toEqual([7, 9, 8]);
});

test("berth steps are put in order", () => {
  const steps = [
    { fromDay: 30, count: 0 },
    { fromDay: 3, count: 2 },
  ];
  expect(parseScenario({ ...SCENARIO, berths: steps }).berths).toEqual([steps[1], steps[0]]);
});

test("31.500 for a requirement gets a warning", async () => {
  const { warnings } = await readScenario(YAML.replace("1000000", "31.500"));
  expect(warnings).toEqual([expect.stringContaining("For millions, write 31.5M.")]);
});

test("500.000 for a milestone gets a warning", async () => {
  const { warnings } = await readScenario(`${YAML}milestones: [{ cargo: 500.000, day: 30 }]`);
  expect(warnings).toEqual([expect.stringContaining("500 sq ft by day 30 is implausibly small")]);
});

describe("a scenario is refused", () => {
  test("with the file, the field and the value of every fault", async () => {
    const content = YAML.replace("berths: 1", "berth: 1")
      .replace("200000", "-5")
      .replace("0.58, 0.65", "0.7, 0.65");
    expect((await readScenario(content)).problems).toEqual([
      "s.yaml: berths is missing.",
      "s.yaml: loadCurves.FSS falls from 0.7 to 0.65. A curve gives the share aboard so far, so it must rise.",
      's.yaml: ships[1].capacity (ship "Birch") must be a number of square feet above 0, not -5.',
      's.yaml: has the unknown key "berth". Did you mean "berths"?',
    ]);
  });

  test.each([
    ["a tab", YAML.replace("  FSS", "\tFSS"), /s.yaml, line 6, column 1: not valid YAML.*Indent with spaces/],
    ["a key given twice", `${YAML}berths: 2\n`, /line 11, column 1: the key "berths" is given twice/],
    ["two documents", `${YAML}---\nberths: 2\n`, /a second document/],
    ["a thousands comma in braces", YAML.replace("150000", "150,000"), /line 9.*Put the number in quotes/],
    [
      "decimal commas in a list",
      YAML.replace("0.585, 0.65", "0,585, 0,65"),
      /line 5.*Write decimals with a point/,
    ],
    ['"150.000"', YAML.replace("150000", '"150.000"'), /could mean 150 or 150000/],
    ['"31,500M"', YAML.replace("1000000", "31,500M"), /could mean 31.5 or 31500/],
    ["one stow in percent", YAML.replace("0.585, 0.65", "0.585, 65"), /For 65 percent, write 0.65 or "65%"/],
    ["half a berth", YAML.replace("berths: 1", "berths: 1.5"), /berths must be a whole number .*, not 1.5/],
    [
      "two steps on one day",
      YAML.replace(": 1\n", ": [{fromDay: 2, count: 1}, {fromDay: 2, count: 3}]\n"),
      /berths\[1\].fromDay is day 2/,
    ],
    ["a Windows path in double quotes", `ships: "C:\\data\\fleet.csv"`, /forward slashes/],
    [
      "a missing table",
      YAML.replace(/ships:.*/s, "ships: s.yml"),
      /s.yml: there is no such file. Did you mean "s.yaml"/,
    ],
    ["nothing", "# To do\n", /s.yaml: is empty/],
  ])("for %s", async (_, content, problem) => {
    expect((await readScenario(content)).problems[0]).toMatch(problem);
  });

  test("for broken JSON, by line", async () => {
    const { problems } = await readScenario(JSON_TEXT.replace('"Two",', '"Two"'), "s.json");
    expect(problems).toEqual([
      expect.stringContaining("s.json, line 3, column 3: not valid JSON: comma expected"),
    ]);
  });

  test("when it is a table", async () => {
    await expect(loadScenario("fleet.xlsx")).rejects.toThrow(/is a table.*sealift init/);
  });
});

describe("--set", () => {
  const set = (...flags) =>
    reading({ "s.yaml": `${YAML}lastBerthDay: 90\n` }, (path, options) =>
      loadScenario(path("s.yaml"), { ...options, changes: parseSetFlags(flags) }),
    );

  test.each([
    [["berths=8"], { berths: [{ fromDay: 1, count: 8 }] }],
    [["requirement=2.5M"], { requirement: 2.5e6 }],
    [["requirement=2,500,000"], { requirement: 2.5e6 }],
    [["berths=[{fromDay: 2, count: 3}]", "berths[0].count=4"], { berths: [{ fromDay: 2, count: 4 }] }],
    [["loadCurves.roro=[0.5, 0.7]"], { loadCurves: { ...CURVES, "RO/RO": [0.5, 0.7] } }],
    [["loadCurves.FSS.0=0.125"], { loadCurves: { ...CURVES, FSS: [0.125, 0.58, 0.65] } }],
    [["ships.first=1"], { ships: [ALDER] }],
    [["ships.birch.capacity=90K"], { ships: [ALDER, { ...BIRCH, capacity: 90000 }] }],
    [["ships.*.transitDays=3"], { ships: [ALDER, BIRCH].map((ship) => ({ ...ship, transitDays: 3 })) }],
    [["name=Plan B: a=b"], { name: "Plan B: a=b" }],
    [["lastBerthDay=null"], { lastBerthDay: undefined }],
  ])("%j changes that alone", async (flags, change) => {
    expect((await set(...flags)).value).toEqual({ ...MODEL, lastBerthDay: 90, ...change });
  });

  test.each([
    ["berths", /--set needs a field and a value/],
    ["berth=8", /\(as changed\): has the unknown key "berth". Did you mean "berths"/],
    ["berths=many", /berths must be a whole number .*, not "many"/],
    ["ships.Burch.speed=9", /no ship "Burch" to change. Did you mean "Birch"/],
    ["ships.Birch.sped=9", /a ship has no "sped". Did you mean "speed"/],
    ["ships.first=3", /the fleet has only 2/],
    ["loadCurves.FSS.3=0.7", /is a list of 3, numbered from 0/],
    ["__proto__.polluted=1", /unknown key "__proto__"/],
  ])("%s is refused", async (flag, problem) => {
    expect((await set(flag)).problems).toEqual([expect.stringMatching(problem)]);
  });

  test.each([
    ["loadCurves.FFS=[0.5, 0.7]", /"FFS" has no effect, since no ship is of that type. Did you mean "FSS"/],
    ["ships.*.speed=25", /speed has no effect on a plan/],
    ["distance=5000", /distance has no effect/],
  ])("%s gets a warning that it does nothing", async (flag, warning) => {
    expect((await set(flag)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test("finds a file from its own folder, not the scenario's", async () => {
    const options = {
      changes: [{ berths: 2 }, { ships: "clean.csv" }],
      changesFolder: [".", fixture("files")],
    };
    expect((await loadScenario("paper:11", options)).ships).toHaveLength(5);
  });
});
