import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, onTestFinished } from "vitest";
import { BROWSERS, launchBrowser } from "../../scripts/browser.js";
import { scratch } from "../support/cli.js";
import { describeWith } from "../support/programs.js";

let launching;
let usualPage;

/** A suite that needs Chromium. */
export function describeInBrowser(title, suite) {
  describeWith(BROWSERS, title, () => {
    afterAll(async () => {
      await (await launching)?.close();
      launching = usualPage = undefined;
    });
    suite();
  });
}

/** A new page takes most of a second, so tests without options of their own take turns with one. */
async function pageWith(options) {
  launching ??= launchBrowser(["--disable-gpu", "--disable-quic"]);
  const browser = await launching;
  if (Object.keys(options).length > 0) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    return page;
  }
  const page = (usualPage ??= await browser.newPage());
  for (const event of ["console", "pageerror", "request"]) page.removeAllListeners(event);
  await page.emulateMedia({ media: null });
  return page;
}

/** Opens a report from a file, as its reader would. `complaints` gathers console errors and requests. */
export async function openReport(markup, { width = 1280, ...options } = {}) {
  const page = await pageWith(options);
  await page.setViewportSize({ width, height: 900 });
  const address = pathToFileURL(join(scratch({ "report.html": markup }), "report.html")).href;
  const complaints = [];
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()),
  );
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => {
    // The page's own workers start from blobs.
    if (request.url() !== address && !request.url().startsWith("blob:"))
      complaints.push(`Requested ${request.url()}`);
  });
  await page.goto(address);
  return { page, complaints };
}

/** Chart text that overlaps or is clipped, and any sideways scroll of the page, with every fold open. */
export function layoutFaults(page) {
  return page.evaluate(() => {
    for (const fold of document.querySelectorAll("details")) fold.open = true;
    const faults = [];
    const root = document.documentElement;
    if (root.scrollWidth > root.clientWidth) faults.push(`The page is ${root.scrollWidth} px wide`);

    for (const svg of document.querySelectorAll("figure svg")) {
      const frame = svg.getBoundingClientRect();
      if (frame.width === 0) continue;
      const name = svg.closest("figure").dataset.name;
      const texts = [...svg.querySelectorAll("text")].map((text) => {
        const { left, right, top, bottom, height } = text.getBoundingClientRect();
        // A line's box includes some space above and below its letters.
        return {
          left,
          right,
          top: top + height * 0.12,
          bottom: bottom - height * 0.12,
          text: text.textContent,
        };
      });
      texts.forEach((a, index) => {
        const outside = Math.max(
          frame.left - a.left,
          a.right - frame.right,
          frame.top - a.top,
          a.bottom - frame.bottom,
        );
        if (outside > 1) faults.push(`${name}: "${a.text}" is clipped`);
        for (const b of texts.slice(0, index)) {
          const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
          const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
          if (across > 0.5 && down > 0.5) faults.push(`${name}: "${a.text}" overlaps "${b.text}"`);
        }
      });
    }
    return faults;
  });
}

export async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export async function faultsAtBothWidths(page) {
  const wide = await layoutFaults(page);
  await page.setViewportSize({ width: 390, height: 800 });
  return [...wide, ...(await layoutFaults(page))];
}
