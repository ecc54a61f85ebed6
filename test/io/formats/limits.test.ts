import { expect, test } from "vitest";
import { ALDER, readFleet, readPlan, readScenario, SCENARIO } from "../../support/files.js";
import { xlsx } from "../../support/xlsx.js";

const ships = (count) => Array.from({ length: count }, (_, id) => ({ ...ALDER, id: `S${id}` }));
const table = (count) => [Object.keys(ALDER), ...ships(count).map(Object.values)].join("\n");

test("the largest fleet is read from a table, and from YAML", async () => {
  expect((await readFleet(table(5000))).value).toHaveLength(5000);
  const block = (ship) =>
    `  - ${Object.entries(ship)
      .map((entry) => entry.join(": "))
      .join("\n    ")}\n`;
  const head = "requirement: 1M\nberths: 1\nloadCurves: {RO/RO: [0.65]}\nships:\n";
  expect((await readScenario(head + ships(5000).map(block).join(""))).value.ships).toHaveLength(5000);
});

const aliases = Array.from({ length: 20 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}, *a${at}]`);

test.each([
  ["5,000 ships", () => readFleet(table(5001))],
  ["5,000", () => readScenario({ ...SCENARIO, ships: ships(5001) }, "s.json")],
  ["100,000 sailings", () => readPlan(`ship,berthDay,loadDays,cargo\n${"A,1,1,5000\n".repeat(100_001)}`)],
  ["20,000,000 bytes", () => readFleet(Buffer.alloc(20_000_001, "a"))],
  ["50,000,000 bytes once unpacked", () => readFleet(xlsx({ Fleet: " ".repeat(5e7) }), "f.xlsx")],
  ["3,000,000 cells", () => readFleet(`${",".repeat(3e6)}1`)],
  ["32,767 characters", () => readFleet(table(1).replace("S0", "S".repeat(32_768)))],
  ["1,000,000 bytes of YAML", () => readScenario(`name: ${"a".repeat(1e6)}`)],
  ["1,000,000 values", () => readScenario(Array(1e6).fill(0), "s.json")],
  ["32 levels", () => readScenario(`name: ${"[".repeat(10_000)}`)],
  ["32 levels", () => readScenario("[".repeat(10_000), "s.json")],
  ["32 levels", () => readScenario("a: &a [*a]")],
  ["1,000 aliases", () => readScenario(["a0: &a0 [x]", ...aliases].join("\n"))],
  ["60", () => readScenario({ ...SCENARIO, loadCurves: { FSS: Array(61).fill(0.5) } }, "s.json")],
  ["3,650 days", () => readFleet(table(1).replace("20,7,8", "1,7,"), "fleet.csv", { distance: 1e5 })],
])("case %# is past the limit of %s", async (limit, read) => {
  expect((await read()).problems).toEqual([expect.stringContaining(`the limit of ${limit}`)]);
});

test("a refusal lists 200 faults and counts the rest", async () => {
  const { problems } = await readFleet(table(250).replaceAll("150000", "big"));
  expect(problems).toHaveLength(201);
  expect(problems.at(-1)).toBe("… and 50 more.");
});
