import { expect, test } from "vitest";
import { loadWhatIf } from "../../../src/io/inputs/what-if.js";
import { reading, SCENARIO } from "../../support/files.js";

const scenario = { ...SCENARIO, startDate: "2027-03-01" };
const read = (register, name = "risks.csv", others = {}) =>
  reading({ "risks.csv": register, ...others }, (path, options) => loadWhatIf(path(name), scenario, options));

const triangular = (min, mode, max) => ({ distribution: "triangular", min, mode, max });
const uniform = (min, max) => ({ distribution: "uniform", min, max });

test("one value is certain, least and most are uniform, and with likely triangular", async () => {
  const { value } =
    await read(`Risk,Probability,Effect,Least,Likely,Most,From day least,From day most,For days,Share of ships,Source
Storm,20%,Berths open,,2,,C+5,30,8,,Port study
Crews,,load time,90%,1,1.4,,,,,
Strike,0.3,ships late,,10,,,,,25%,
Strike,30%,ships withdrawn,0%,,36%,,,,,
`);
  expect(value).toEqual({
    name: "risks",
    events: [
      {
        name: "Storm",
        probability: 0.2,
        type: "berths",
        count: 2,
        fromDay: uniform(5, 30),
        forDays: 8,
        source: "Port study",
      },
      { name: "Crews", type: "slowdown", activity: "load", factor: triangular(0.9, 1, 1.4) },
      { name: "Strike", probability: 0.3, type: "lateShip", days: 10, share: 0.25 },
      { name: "Strike", probability: 0.3, type: "withdraw", share: uniform(0, 0.36) },
    ],
  });
});

test("a what-if names its register, whose headers may be a what-if's own keys", async () => {
  const register =
    "name;Probability (%);type;activity;factor;fromDay;toDay\nFog;12,5;slowdown;Sail;1,5;3;9\n";
  const whatIf = "variability: {sailTime: {distribution: fixed, value: 1}}\nevents: risks.csv";
  expect((await read(register, "plan.yaml", { "plan.yaml": whatIf })).value).toEqual({
    name: "plan",
    variability: { sailTime: { distribution: "fixed", value: 1 } },
    events: [
      {
        name: "Fog",
        probability: 0.125,
        type: "slowdown",
        activity: "sail",
        factor: 1.5,
        fromDay: 3,
        toDay: 9,
      },
    ],
  });
});

test.each([
  ["A,20,load time,,2,,,", /row 3, column B: .*must be a probability from 0 to 1, not .*write 0.2 or "20%"/],
  ["A,1,load time,,2,,-3,", /row 3, column G: .*must be a number of days from 0/],
  ["A,1,load time,,2,,,Barge", /row 3, column H: .*"Barge", which is not the type of any ship/],
  ["Fog,0.4,load time,,2,,,", /row 3, column B: .*is 0.4, but the first event named "Fog" has 0.5/],
  ["A,1,lode time,,2,,,", /column C: .*not an effect. Did you mean "load time"/],
  ["A,1,slowdown,,2,,,", /column C: .*does not say what is slowed/],
  ["A,1,load time,,,,,", /column E: .*is blank. "load time" needs a multiplier/],
  ["A,1,load time,1,2,,,", /column F: .*is blank. A range needs both/],
  ["A,1,load time,3,,2,,", /column F: .*must be at least the least \(3\), not 2/],
  ["A,1,load time,1,3,2,,", /column E: .*must lie from the least \(1\) to the most \(2\), not 3/],
  ["A,1,berths open,,1.5,,,", /column E: .*must be a whole number/],
  ["A,1,ships withdrawn,,20,,,", /column E: .*must be a share from 0 to 1/],
  ["A,1,ships withdrawn,,0.2,,5,", /column G: .*does not apply to the effect "ships withdrawn"/],
  ["A,1,ships late,,5,,,", /row 3: ship is missing/],
])("the row %j is refused", async (row, problem) => {
  const register = `Risk,Probability,Effect,Least,Likely,Most,For days,Ship type\nFog,0.5,sail time,,2,,,\n${row}\n`;
  expect((await read(register)).problems).toEqual([expect.stringMatching(problem)]);
});
