// The what-if panel of run 11's briefing, in Chromium: how long a reader waits, and what it adds to the file.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadScenario, renderReport, run } from "../../dist/src/index.js";
import { launchBrowser } from "../../scripts/browser.js";
import { target } from "./measure.js";

/** About as long as a reader takes to fill in a question. */
const THINKING_MILLISECONDS = 3000;

const results = await run(await loadScenario("paper:11"), { gap: 0.01 });
const [whole, bare] = await Promise.all([results, { ...results, explore: false }].map(renderReport));
const kilobytes = (Buffer.byteLength(whole) - Buffer.byteLength(bare)) / 1000;
target(kilobytes <= 300, `The panel adds ${kilobytes.toFixed(0)} KB (at most 300).`);

const folder = mkdtempSync(join(tmpdir(), "sealift-panel-"));
const browser = await launchBrowser();
try {
  writeFileSync(join(folder, "report.html"), whole);
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(folder, "report.html")).href);
  const seconds = [];
  for (const day of [10, 20, 30, 40, 50]) {
    await page.getByLabel("From day", { exact: true }).fill(String(day));
    await page.waitForTimeout(THINKING_MILLISECONDS);
    seconds.push(await page.evaluate(timeAnswer));
    await page.getByRole("button", { name: "Reset" }).click();
  }
  target(
    Math.max(...seconds) <= 1,
    `Five answers take ${seconds.map((each) => each.toFixed(2)).join(", ")} s (each at most 1).`,
  );
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}

/** Runs in the page. */
function timeAnswer() {
  const started = performance.now();
  globalThis.document.querySelector("#explore .main").click();
  return new Promise((resolve) =>
    globalThis.addEventListener("drawn", () => resolve((performance.now() - started) / 1000), { once: true }),
  );
}
