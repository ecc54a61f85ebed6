import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Checkpoints } from "../../../src/experiments/trials/checkpoints.js";
import { scratch } from "../../support/cli.js";

test("a checkpoint is not reused once the code has changed, though the version has not", async () => {
  const [folder, code] = [scratch(), scratch({ "solve.js": "export default 1;" })];
  await new Checkpoints(folder, [code]).write("run 1", 48.7);
  expect(await new Checkpoints(folder, [code]).read("run 1")).toBe(48.7);
  writeFileSync(join(code, "solve.js"), "export default 2;");
  expect(await new Checkpoints(folder, [code]).read("run 1")).toBeUndefined();
});
