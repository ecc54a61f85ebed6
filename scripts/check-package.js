// Installs sealift outside the checkout, as a user would, and does the main job with it, by command and by import.
// It installs what `npm pack` makes; with --git, the last commit through a git URL. It needs Chromium or Chrome on PATH.
import { strict as assert } from "node:assert";
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchBrowser } from "./browser.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const OUTPUTS = ["full.plan.csv", "light.plan.csv", "report.html", "results.json", "sealift.xlsx"];

const LIBRARY_USE = `
import { loadScenario, optimize, run, type Deployment, type Results, type RunResults, type Solution } from "sealift";

// A program that knows nothing of deployments finds a requirement in its results, and one that has them finds its lots.
export const requirementIn = (results: Results) => results.kind === "run" && results.scenario.requirement;
export const rerun = async (old: Awaited<ReturnType<typeof run>>): Promise<RunResults> => run(old.scenario);
export const untyped = async () => (await run(JSON.parse("{}"))).scenario.berths;
export const lotsOf = async (deployment: Deployment) => (await run(deployment)).scenario.cargo;

const solution: Solution = await optimize(await loadScenario("scenario.yaml"), "full", { gap: 0 });
// @ts-expect-error The types must be real ones, which know that there is no such field.
solution.noSuchField;
console.log(JSON.stringify(solution));
`;

// `npm run` describes this checkout in the environment, which would point the commands below back at it.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
);

function shell(command, cwd) {
  console.log(`> ${command}`);
  return execSync(command, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1e8,
    stdio: ["ignore", "pipe", "inherit"],
  });
}

function packedFile(folder) {
  shell(`npm pack --silent --pack-destination "${folder}"`, ROOT);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

function checkCommand(project) {
  const sealift = (args) => shell(`npx --no -- sealift ${args}`, project);
  const { light, full, simulation } = JSON.parse(sealift("run --gap 0.01 --workers 2 --json"));
  // The paper's T for its run 11, plus the 1% gap allowed here.
  assert.ok(light.solution.meanArrivalDay <= 48.84 / 0.99 && full.solution.meanArrivalDay <= 57.01 / 0.99);
  assert.equal(simulation.plans[0].completed, 2000);
  assert.deepEqual(readdirSync(join(project, "sealift-out")).sort(), OUTPUTS);
  sealift("report sealift-out/results.json --out again");
  sealift("init");
  assert.ok(existsSync(join(project, "node_modules/sealift/schemas/scenario.schema.json")));
}

/** The installed report's what-if panel must give the figures that the installed command gives. */
async function checkPanel(project) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(project, "sealift-out/report.html")).href);
    await page.getByRole("button", { name: "Add and replay" }).click();
    const shown = await page
      .locator(".answer tr", { hasText: "Mean arrival day" })
      .locator("td")
      .nth(1)
      .textContent();
    const saving = page.waitForEvent("download");
    await page.getByRole("button", { name: "Save this what-if" }).click();
    await (await saving).saveAs(join(project, "explored.yaml"));
    const command =
      "npx --no -- sealift simulate paper:11 sealift-out/light.plan.csv --what-if explored.yaml --json";
    assert.equal(shown, JSON.parse(shell(command, project)).plans[0].meanArrivalDay.mean.toFixed(2));
  } finally {
    await browser.close();
  }
}

function checkLibrary(project) {
  writeFileSync(join(project, "use.mts"), LIBRARY_USE);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  shell(`node "${tsc}" use.mts --strict --module nodenext --target es2022`, project);
  assert.equal(JSON.parse(shell("node use.mjs", project)).status, "optimal");
}

// The space in the name is part of the check.
const folder = mkdtempSync(join(tmpdir(), "sealift package-"));
try {
  const project = join(folder, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  const source = process.argv.includes("--git") ? `git+${pathToFileURL(ROOT).href}` : packedFile(folder);
  shell(`npm install --prefer-offline --engine-strict --no-audit --no-fund "${source}"`, project);
  checkCommand(project);
  await checkPanel(project);
  checkLibrary(project);
  console.log("The installed package works.");
} finally {
  rmSync(folder, { recursive: true, force: true });
}
