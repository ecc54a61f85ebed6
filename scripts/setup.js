// Installs and builds whatever is missing or stale, so that any npm script works on a fresh clone.
// It uses Node alone, and leaves standard output to the command that follows.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const SOURCES = ["src", "opt", "sim", "reports", "tsconfig.json", "package-lock.json"];
const BUILT = "node_modules/.sealift-built";

function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stat = statSync(path);
  const inside = stat.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stat.mtimeMs, ...inside);
}

function npm(command) {
  console.error(`> npm ${command}`);
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (lastChange("node_modules/.package-lock.json") < lastChange("package-lock.json")) {
  npm("ci --include=dev --ignore-scripts");
}
if (!existsSync("dist") || lastChange(BUILT) < Math.max(...SOURCES.map(lastChange))) {
  rmSync(BUILT, { force: true });
  npm("run --silent build");
  writeFileSync(BUILT, "");
}
