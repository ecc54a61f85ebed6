import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { ROOT, scratch } from "../support/cli.js";

const built = (path) => JSON.stringify(pathToFileURL(join(ROOT, "dist/src", path)).href);

/** A process that answers signals as a command does, and then runs `script`. */
function listening(script, cwd = ROOT) {
  const source = `const signal = (await import(${built("cli/signals.js")})).interruptSignal();\n${script}`;
  return spawn(process.execPath, ["--input-type=module", "-e", source], { cwd });
}

describe.skipIf(process.platform === "win32")("signals", () => {
  test("a Ctrl-C that arrives twice is one press, even if the thread is busy meanwhile", async () => {
    const child = listening(`
      signal.onabort = () => {
        process.kill(process.pid, "SIGINT");
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
        setTimeout(() => { console.log("wound up"); process.exit(); }, 50);
      };
      process.kill(process.pid, "SIGINT");
      setInterval(() => {}, 1000);`);
    expect(await Promise.all([text(child.stdout), once(child, "close")])).toEqual(["wound up\n", [0, null]]);
  });

  test("a second press ends the process", async () => {
    const child = listening(`
      signal.onabort = () => console.log("heard");
      process.kill(process.pid, "SIGINT");
      setInterval(() => {}, 1000);`);
    await once(child.stdout, "data");
    await sleep(600);
    const pressing = setInterval(() => child.kill("SIGINT"), 200);
    const ending = await once(child, "close");
    clearInterval(pressing);
    expect(ending).toEqual([130, null]);
  });

  test.each(["SIGTERM", "SIGHUP"])("%s between two files leaves no temporary file", async (name) => {
    const folder = scratch({ a: "old" });
    const child = listening(
      `const fs = (await import("node:fs")).default;
      const write = fs.writeFileSync;
      fs.writeFileSync = (...args) => { write(...args); process.kill(process.pid, "${name}"); };
      (await import("node:module")).syncBuiltinESMExports();
      const { writeOutputs } = await import(${built("io/outputs/output.js")});
      await writeOutputs(["a", "b"].map((path) => ({ path, content: "new" })), new Set());
      setTimeout(() => {}, 5000);`,
      folder,
    );
    expect(await once(child, "close")).toEqual([null, name]);
    expect(readdirSync(folder).sort()).toEqual(["a", "b"]);
  });
});
