import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { renderReport } from "../../../reports/render.js";
import { checkPlan } from "../../../sim/check/check.js";
import { loadPlan } from "../../../src/io/inputs/plan.js";
import { loadResults } from "../../../src/io/inputs/results.js";
import { scratch, sealiftInProcess } from "../../support/cli.js";
import { queue, QUEUE } from "../../workflows/advice/cases.js";

/** Runs a command on the queue of three ships, in this process. */
async function sealift(line, ...more) {
  const folder = scratch({
    "s.json": { ...QUEUE, startDate: "2027-03-01" },
    "late.json": { events: [{ type: "lateShip", ship: "A", days: 2 }] },
  });
  const ran = await sealiftInProcess([...line.split(" "), ...more], folder);
  return { ...ran, path: (name) => join(folder, name) };
}

async function expectRedrawn({ path }) {
  const drawn = renderReport(await loadResults(path("out/results.json")));
  expect(drawn).toBe(readFileSync(path("out/report.html"), "utf8"));
}

test("remedies ranks the user's own, and saves what report draws again", async () => {
  // Three berths and a day less at sea land everything on day 5, against a T of 7.
  const ran = await sealift("remedies s.json --out out --try", "berths=3; ships.*.transitDays-=1");
  expect(ran.stdout).toMatch(
    /^berths=3; ships\.\*\.transitDays-=1 +2\.00 +2\.00 +2\.00 +\+3 +proved a gain$/m,
  );
  expect(readFileSync(ran.path("out/remedies.csv"), "utf8").trim().split("\n")).toHaveLength(5);
  await expectRedrawn(ran);
});

test("seek takes a date, and saves its plan and what report draws again", async () => {
  const ran = await sealift("seek s.json --vary berths=1..3 --close-by 2027-03-08 --out out --json");
  expect(JSON.parse(ran.stdout)).toMatchObject({ kind: "seek", goal: { closeBy: 7 }, value: 2 });
  expect(checkPlan(queue({ berths: 2 }), await loadPlan(ran.path("out/plan.csv"))).closureDay).toBe(7);
  await expectRedrawn(ran);
});

test("seek without an answer has a null value and status 1", async () => {
  const { status, stdout } = await sealift("seek s.json --vary berths=1..2 --close-by C+6 --json");
  expect([status, JSON.parse(stdout).value]).toEqual([1, null]);
});

test("seek takes a share as a bare percentage", async () => {
  const { json } = await sealift("seek s.json --set dueDay=7 --vary berths=1..2 --on-time 90 --json");
  expect(json()).toMatchObject({ goal: { onTimeShare: 0.9 }, value: 2 });
});

test("optimize --hedge loads the late ship last", async () => {
  const { stdout } = await sealift("optimize s.json --strategy full --hedge --what-if late.json --json");
  const { sailings, hedge } = JSON.parse(stdout);
  expect(sailings.at(-1)).toMatchObject({ ship: "A", berthDay: 5 });
  expect(hedge).toMatchObject({ hedged: { stressed: { meanArrivalDay: 7 } }, costAsPlanned: 0 });
});

test.each([
  ["seek s.json --vary berths=1..2", "Give one goal"],
  ["seek s.json --vary berths=1..2 --close-by 9 --on-time 90%", "Give one goal"],
  ["seek s.json --vary berths=1..2 --on-time 120", "--on-time must be above 0% and up to 100%"],
  [
    "seek s.json --vary berths=1..2 --close-by 9 --confidence 1",
    "--confidence must be above 0% and below 100%",
  ],
  ["seek s.json --vary berths=1..2 --close-by 9 --seed 1", "--seed needs --what-if or --confidence"],
  ["seek s.json --vary berths=1..2 --close-by 9 --set berths=4", "both set and varied"],
  ["seek s.json --vary berth=1..2 --close-by 9", "At berth = 1"],
  ["remedies s.json --try berths", "--try needs a field and a value"],
  ["remedies s.json --try berths=-1", "--try berths=-1"],
  ["optimize s.json --strategy full --what-if late.json", "--what-if needs --hedge"],
  ["run s.json --hedge --replications 0 --out out", "needs replications above 0"],
])("%s is refused", async (line, cause) => {
  expect(await sealift(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});
