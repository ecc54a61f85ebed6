// Draws the pictures of the docs from real reports: node scripts/pictures.js [NAME...]. Without names it draws all.
// It needs Chromium or Chrome on PATH.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import UPNG from "upng-js";
import { launchBrowser } from "./browser.js";
import { PICTURES, REPORTS } from "./picture-list.js";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const MARGIN = 12;
const PIXELS_PER_POINT = 1.25;

function makeReport(commands, folder) {
  mkdirSync(folder);
  for (const command of commands) {
    const args = [inPackage("dist/src/cli/main.js"), ...command.split(" ")];
    execFileSync(process.execPath, args, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  }
}

/** A report has few colours, and a PNG with a palette is a third of the size. */
function withPalette(png) {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 128));
}

async function draw(page, name, { from, to = from, prepare }) {
  await page.waitForFunction(
    "!document.querySelector('[data-packed]') || document.querySelector('#explore')",
  );
  await prepare?.(page);
  await page.addStyleTag({ content: ".tools { display: none }" });
  await page.evaluate("scrollTo(0, 0)");
  const [first, last] = await Promise.all([from, to].map((part) => page.locator(part).first().boundingBox()));
  const clip = {
    x: first.x - MARGIN,
    y: first.y - MARGIN,
    width: first.width + 2 * MARGIN,
    height: last.y + last.height - first.y + 2 * MARGIN,
  };
  writeFileSync(
    inPackage(`docs/pictures/${name}.png`),
    withPalette(await page.screenshot({ clip, fullPage: true })),
  );
  console.log(`docs/pictures/${name}.png`);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
const unknown = names.find((name) => !Object.hasOwn(PICTURES, name));
if (unknown)
  throw new Error(`There is no picture "${unknown}". There are ${Object.keys(PICTURES).join(", ")}.`);

const browser = await launchBrowser(["--disable-lcd-text"]);
const scratch = mkdtempSync(join(tmpdir(), "sealift-pictures-"));
try {
  const page = await browser.newPage({
    viewport: { width: 800, height: 900 },
    deviceScaleFactor: PIXELS_PER_POINT,
  });
  for (const name of names) {
    const folder = join(scratch, PICTURES[name].report);
    if (!existsSync(folder)) makeReport(REPORTS[PICTURES[name].report], folder);
    await page.goto(pathToFileURL(join(folder, "out/report.html")).href);
    await draw(page, name, PICTURES[name]);
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
