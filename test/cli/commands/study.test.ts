import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { sealiftInProcess } from "../../support/cli.js";
import { BERTHS, ROUTE, studyFile } from "../../experiments/study/support.js";

test("study writes its report and tables, keeps names as text, and resumes to the same bytes", async () => {
  const folder = dirname(studyFile({ factors: [{ ...BERTHS, name: "=1+1<b>" }, ROUTE] }));
  const read = (name) => readFileSync(join(folder, "out", name), "utf8");
  const command = ["study", "study.json", "--out", "out", "--set", "ships.a.speed=20"];
  const first = await sealiftInProcess(command, folder);
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining("1.15 days sooner on average") });
  expect(readdirSync(join(folder, "out")).sort().join(" ")).toBe(
    "checkpoints coefficients.csv correlations.csv effects.csv groups.csv levels.csv regressions.csv report.html results.json runs.csv ships.csv stow.csv",
  );

  const table = (name) => parse(read(name), { columns: true, bom: true });
  expect(table("runs.csv").map((row) => Number(row.lightMeanArrivalDay))).toEqual(
    [7.5, 7, 11.5, 11].map((day) => expect.closeTo(day, 9)),
  );
  expect(table("ships.csv")[0]).toMatchObject({ ship: "a", speed: "20", sailingCount: "4", lightShare: "1" });
  expect(table("correlations.csv")[0]).toMatchObject({
    r: "",
    undefinedBecause: expect.stringContaining("at least 4"),
  });
  expect(table("levels.csv")[0].factor).not.toMatch(/^=/);
  const report = read("report.html");
  expect(report).toContain("=1+1&lt;b&gt;");
  expect(report).toContain("The regression is undefined: every run gives the same value.");
  expect(report).not.toMatch(/1<b>|\bNaN/);

  expect((await sealiftInProcess(command, folder)).stderr).toContain(
    "Resuming: 4 of 4 runs are already solved.",
  );
  expect(read("report.html")).toBe(report);
});

test("study refuses a setting of the simulation without a what-if", async () => {
  const { status, stderr } = await sealiftInProcess(["study", "--replications", "100"]);
  expect([status, stderr]).toEqual([2, "sealift: --replications does nothing without --what-if.\n"]);
});

test("sweep writes its charts and table, and exits 1 only when no setting has a plan", async () => {
  const folder = dirname(studyFile());
  const swept = await sealiftInProcess(
    ["sweep", "tiny.json", "--vary", "berths=0,1", "--out", "out", "--json"],
    folder,
  );
  expect([swept.status, swept.json().points[1].light.meanArrivalDay]).toEqual([0, 7.5]);
  expect(readFileSync(join(folder, "out/report.html"), "utf8")).toContain('data-name="gain"');
  expect(readFileSync(join(folder, "out/sweep.csv"), "utf8")).toContain("0,infeasible");
  expect(
    (
      await sealiftInProcess(
        ["sweep", "tiny.json", "--vary", "requirement=1M,2M", "--set", "berths=0"],
        folder,
      )
    ).status,
  ).toBe(1);
});
