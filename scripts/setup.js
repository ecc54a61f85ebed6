// Installs and builds whatever is missing or stale, so that any npm script works on a fresh clone.
// It uses Node alone, and leaves standard output to the command that follows.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const SOURCES = ["src", "opt", "sim", "reports", "scripts/bundle.js", "tsconfig.json", "package-lock.json"];
const BUILT = "node_modules/.sealift-built";

function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stat = statSync(path);
  const inside = stat.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stat.mtimeMs, ...inside);
}

/** The compiler leaves behind what it built from a source that has since gone, and that would be packed. */
function dropOrphans() {
  if (!existsSync("dist")) return;
  for (const path of readdirSync("dist", { recursive: true })) {
    const source = path.replace(/\.(js|d\.ts)$/, ".ts");
    if (/\.(js|d\.ts)$/.test(path) && !existsSync(source)) rmSync(join("dist", path));
  }
}

function npm(command) {
  console.error(`> npm ${command}`);
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// npm runs this with --keep-installed before it packs and after it installs, when a second install must not start.
const installed = process.argv.includes("--keep-installed")
  ? existsSync("node_modules/typescript")
  : lastChange("node_modules/.package-lock.json") >= lastChange("package-lock.json");
// The flags undo those of an outer npm command, which reach this one through the environment.
if (!installed)
  npm("ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run --prefix .");
if (!existsSync("dist") || lastChange(BUILT) < Math.max(...SOURCES.map(lastChange))) {
  rmSync(BUILT, { force: true });
  dropOrphans();
  npm("run --silent --no-global --prefix . build");
  writeFileSync(BUILT, "");
}
