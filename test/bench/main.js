// Runs the benchmarks in turn: all but the long ones, or those named. Each prints its figures beside their targets.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const USUAL = ["optimizer", "deployments", "baselines", "simulator", "study", "files", "panel"];
const KNOWN = [...USUAL, "minute", "deployments-minute", "deployment-baselines"];

const named = process.argv.slice(2);
const unknown = named.filter((name) => !KNOWN.includes(name));
if (unknown.length > 0) {
  console.error(`There is no benchmark "${unknown[0]}". There are: ${KNOWN.join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of named.length > 0 ? named : USUAL) {
  console.log(`\n== ${name} ==`);
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL(`${name}.js`, import.meta.url))], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
