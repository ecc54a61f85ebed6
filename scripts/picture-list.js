// What scripts/pictures.js draws.

/** Each report is the commands that make it, in an empty folder. The last writes into `out`. */
export const REPORTS = {
  paper: ["run paper:11 --out out"],
  deployment: ["init --deployment", "run scenario.yaml --what-if what-if.yaml --out out"],
  hedge: ["init --deployment", "run scenario.yaml --what-if what-if.yaml --hedge --out out"],
  remedies: ["init", "remedies scenario.yaml --try ships.*.transitDays-=1 --gap 0.002 --out out"],
  seek: [
    "init",
    "seek scenario.yaml --vary ships.first=9..12 --close-by C+75 --what-if what-if.yaml --out out",
  ],
};

/**
 * Each picture is docs/pictures/NAME.png. It reaches from the top of the element `from` to the bottom of `to`, which
 * is the same by default. `prepare(page)` may first use the page as a reader would.
 */
export const PICTURES = {
  "paper-bottom-line": { report: "paper", from: "header", to: "#comparison" },
  "deployment-bottom-line": { report: "deployment", from: "header", to: ".verdict" },
  ...Object.fromEntries(
    ["unit-windows", "delivery", "tornado", "port-flow", "berth-use"].map((name) => [
      name,
      { report: "deployment", from: `[data-name="${name}"]` },
    ]),
  ),
  "breaking-points": { report: "paper", from: "#breaking-points" },
  hedge: { report: "hedge", from: "#hedge" },
  remedies: { report: "remedies", from: "#remedies" },
  seek: { report: "seek", from: '[data-name="seek"]' },
  "what-if-panel": {
    report: "deployment",
    from: "#explore h2",
    to: "#explore figure .note",
    prepare: closePort,
  },
};

async function closePort(page) {
  await page.getByLabel("Port", { exact: true }).selectOption("Bremerhaven");
  await page.getByLabel("From day", { exact: true }).fill("20");
  await page.getByRole("button", { name: "Add and replay" }).click();
  await page.locator("#explore figure").waitFor();
  await page.locator("#explore .risks summary").click();
}
