import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { pair } from "../../opt/cases.js";
import { MAIN, scratch, sealift, sealiftInProcess } from "../../support/cli.js";

const folderWithPair = () => scratch({ "pair.json": pair() });

describe("run", () => {
  test("without a scenario does the main job on the paper's run 11", async () => {
    const folder = scratch();
    const { status, stdout } = sealift(["run", "--gap", "0.001"], folder);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Light loads deliver the cargo 8\.\d days sooner.*load curves are estimates/s);
    const out = join(folder, "sealift-out");
    expect(readdirSync(out).sort()).toEqual([
      "full.plan.csv",
      "light.plan.csv",
      "report.html",
      "results.json",
      "sealift.xlsx",
    ]);
    const { light, full, simulation } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
    expect(light.solution.meanArrivalDay).toBeLessThanOrEqual(48.84);
    expect(full.solution.meanArrivalDay).toBeLessThanOrEqual(57.01);
    expect(Math.max(light.solution.gap, full.solution.gap)).toBeLessThan(0.01);
    expect(simulation).toMatchObject({ replications: 2000, illustrative: true });
    const checked = (
      await sealiftInProcess(["check", "paper:11", join(out, "light.plan.csv"), "--json"])
    ).json();
    expect(checked.meanArrivalDay).toBeCloseTo(light.solution.meanArrivalDay, 6);
  });

  test("exits 1 if a strategy has no plan, and leaves no earlier plan in its place", async () => {
    const folder = scratch({
      "pair.json": pair({ lastBerthDay: 2 }),
      "full.plan.csv": "ship,berthDay,loadDays,cargo\na,1,2,5",
    });
    const run = await sealiftInProcess(
      ["run", "pair.json", "--replications", "0", "--out", ".", "--json"],
      folder,
    );
    expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot be moved") });
    expect(run.json()).toMatchObject({
      light: { feasible: true },
      full: { feasible: false },
      comparison: null,
      simulation: null,
    });
    expect(readFileSync(join(folder, "full.plan.csv"), "utf8").trim()).toBe("ship,berthDay,loadDays,cargo");
  });
});

describe("optimize", () => {
  test("saves JSON that is itself a plan", async () => {
    const folder = folderWithPair();
    const printed = (
      await sealiftInProcess(
        ["optimize", "pair.json", "--strategy", "full", "--out", "plan.json", "--json"],
        folder,
      )
    ).json();
    expect(printed).toMatchObject({
      meanArrivalDay: 8.75,
      lowerBound: 8.75,
      gap: 0,
      status: "optimal",
      sailingCount: 2,
    });
    expect(
      (await sealiftInProcess(["check", "pair.json", "plan.json", "--json"], folder)).json().meanArrivalDay,
    ).toBe(8.75);
  });

  test("answers an impossible scenario with status 1 and a document", async () => {
    const run = await sealiftInProcess(
      ["optimize", "pair.json", "--strategy", "full", "--set", "lastBerthDay=2", "--json"],
      folderWithPair(),
    );
    expect(run.status).toBe(1);
    expect(run.json()).toMatchObject({ feasible: false, movable: 100_000, proved: true });
  });

  test.each([
    [[], /strategy/],
    [["--strategy", "light", "--gap", "1"], /--gap must be a fraction/],
    [["--strategy", "light", "--min-stow", "54"], /--min-stow must be a share/],
    [["--strategy", "light", "--out", "pair.json"], /is an input/],
  ])("refuses %j", async (args, message) => {
    const run = await sealiftInProcess(["optimize", "pair.json", ...args], folderWithPair());
    expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test.skipIf(process.platform === "win32")(
    "shows progress, and on Ctrl-C prints the best plan so far",
    async () => {
      const args = [
        "optimize",
        "paper:9",
        "--strategy",
        "light",
        "--gap",
        "0",
        "--time-limit",
        "1000",
        "--json",
      ];
      const child = spawn(process.execPath, [MAIN, ...args]);
      const [printed, closed] = [text(child.stdout), once(child, "close")];
      expect(String(await once(child.stderr, "data"))).toMatch(/Optimizing light loads/);
      child.kill("SIGINT");
      expect(await closed).toEqual([0, null]);
      expect(JSON.parse(await printed)).toMatchObject({
        feasible: true,
        status: "stopped",
        stoppedBy: "interrupt",
      });
    },
  );
});

test("export takes its format from the file's ending, and says what horizon it chose", async () => {
  const folder = folderWithPair();
  const run = await sealiftInProcess(
    ["export", "pair.json", "--strategy", "light", "--out", "model.mps"],
    folder,
  );
  expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining("berth up to day 10") });
  expect(readFileSync(join(folder, "model.mps"), "utf8")).toMatch(/^\* .*^ROWS.*^ENDATA/ms);
});
