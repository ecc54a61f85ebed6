import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pair } from "../opt/cases.js";
import { MAIN, scratch } from "../support/cli.js";

test.each([
  ["throw new TypeError('x is not a function')", /x is not a function\nPlease report it/],
  ["Promise.reject(new RangeError('Array buffer allocation failed'))", /failed\nFree some memory/],
])("a crash (%s) is status 3, with a remedy and no stack trace", (fault, message) => {
  const folder = scratch({ "crash.cjs": `process.once("beforeExit", () => { ${fault} });` });
  const { status, stderr } = spawnSync(process.execPath, ["-r", "./crash.cjs", MAIN, "--version"], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, SEALIFT_DEBUG: "" },
  });
  expect({ status, stderr }).toEqual({ status: 3, stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.runIf(process.platform === "linux")("run writes its briefing under ulimit -v 8000000", () => {
  const folder = scratch({ "pair.json": pair() });
  const script = 'ulimit -v 8000000; exec "$0" "$1" run pair.json --replications 10';
  const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, MAIN], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  expect(existsSync(join(folder, "sealift-out/report.html"))).toBe(true);
});
