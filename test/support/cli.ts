import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { runProgram } from "../../src/cli/program.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const MAIN = join(ROOT, "dist/src/cli/main.js");

export const fixture = (path) => join(ROOT, "test/fixtures", path);

/** A folder that goes when the test ends, holding `files`: text and bytes as they are, anything else as JSON. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "sealift-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), raw ? content : JSON.stringify(content));
  }
  return folder;
}

/** Runs the built command. */
export function sealift(args, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** The same in this process, which saves a second or two of start-up. It cannot test signals, pipes or crashes. */
export async function sealiftInProcess(args, cwd = ROOT) {
  const output = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text) => !!(output.stdout += text)),
    vi.spyOn(console, "log").mockImplementation((line) => (output.stdout += `${line}\n`)),
    vi.spyOn(console, "error").mockImplementation((line) => (output.stderr += `${line}\n`)),
  ];
  const before = { cwd: process.cwd(), argv: process.argv };
  process.chdir(cwd);
  process.argv = [process.execPath, MAIN, ...args];
  try {
    await runProgram(args);
    return { status: process.exitCode ?? 0, ...output, json: () => JSON.parse(output.stdout) };
  } finally {
    process.exitCode = undefined;
    process.argv = before.argv;
    process.chdir(before.cwd);
    for (const spy of spies) spy.mockRestore();
  }
}
