import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { saved, TWO_SHIPS } from "../../reports/samples.js";
import { MAIN, scratch, sealiftInProcess } from "../../support/cli.js";

test("report draws a run's page again byte for byte, in any language and time zone", async () => {
  const folder = scratch({ "scenario.json": TWO_SHIPS });
  const args = ["run", "scenario.json", "--replications", "20", "--title", "Option A", "--marking", "DRAFT"];
  expect((await sealiftInProcess([...args, "--out", "first"], folder)).status).toBe(0);
  execFileSync(process.execPath, [MAIN, "report", "first/results.json", "--out", "again"], {
    cwd: folder,
    env: { ...process.env, LC_ALL: "de_DE.UTF-8", TZ: "Asia/Tokyo" },
  });
  const [first, again] = ["first", "again"].map((out) =>
    readFileSync(join(folder, out, "report.html"), "utf8"),
  );
  expect(again).toBe(first);
  expect(again).toContain("<h1>Option A</h1>");
  expect(again).toContain("<p>DRAFT</p>");
});

test("report writes beside the results, takes a new title and keeps the saved marking", async () => {
  const folder = scratch({ "results.json": { ...saved("check"), title: "Old", marking: "KEEP" } });
  const { json } = await sealiftInProcess(["report", "results.json", "--title", "New", "--json"], folder);
  expect(json()).toEqual({ report: "report.html" });
  const page = readFileSync(join(folder, "report.html"), "utf8");
  expect(page).toContain("<h1>New</h1>");
  expect(page).toContain("<p>KEEP</p>");
});

test("results whose parts do not fit together are bad input, and nothing is written", async () => {
  const folder = scratch({ "results.json": { ...saved("run"), comparison: null } });
  const { status, stderr } = await sealiftInProcess(["report", "results.json"], folder);
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /^sealift: results\.json: cannot be drawn, because its parts do not fit together\..*\n$/,
  );
  expect(readdirSync(folder)).toEqual(["results.json"]);
});
