import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { access } from "node:fs/promises";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { checkOutputs, writeOutputs } from "../../../src/io/outputs/output.js";
import { InputError } from "../../../src/model/errors.js";
import { MAIN, scratch } from "../../support/cli.js";

// The real file system, but for the one call that a test makes fail: a test cannot fill a disk, and root may write anywhere.
vi.mock("node:fs/promises", async (original) => {
  const real = await original();
  return { ...real, access: vi.fn(real.access) };
});
vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync), writeFileSync: vi.fn(real.writeFileSync) };
});
afterEach(() => vi.resetAllMocks());

const onWindows = process.platform === "win32";
const failure = (code) => Object.assign(new Error(code), { code });
const contents = (folder) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
  );
const write = (folder, names, inputs = []) =>
  writeOutputs(
    names.map((name) => ({ path: join(folder, name), content: "new" })),
    new Set(inputs),
  );

test("files replace the old ones, in folders that are made for them, and nothing else is left", async () => {
  const folder = scratch({ a: "old", other: "kept" });
  await write(folder, ["a", "b"]);
  expect(contents(folder)).toEqual({ a: "new", b: "new", other: "kept" });
  await write(folder, ["x/y/c"]);
  expect(contents(join(folder, "x/y"))).toEqual({ c: "new" });
});

test("an input is never overwritten, under any of its names", async () => {
  const folder = scratch({ "plan.csv": "mine" });
  fs.linkSync(join(folder, "plan.csv"), join(folder, "link.csv"));
  for (const name of ["plan.csv", "link.csv"]) {
    await expect(write(folder, ["a", name], [join(folder, "plan.csv")])).rejects.toThrow(/is an input/);
  }
  expect(contents(folder)).toEqual({ "plan.csv": "mine", "link.csv": "mine" });
});

test("a disk that fills on the second file leaves everything as it was", async () => {
  const folder = scratch({ a: "old" });
  const reallyWrite = vi.mocked(fs.writeFileSync).getMockImplementation();
  vi.mocked(fs.writeFileSync)
    .mockImplementationOnce(reallyWrite)
    .mockImplementationOnce((path) => {
      reallyWrite(path, "n");
      throw failure("ENOSPC");
    });
  await expect(write(folder, ["a", "new/b"])).rejects.toThrow(/b: the disk is full. No file was changed./);
  expect(contents(folder)).toEqual({ a: "old" });
});

test("a workbook that Excel holds open brings the files already moved back", async () => {
  const folder = scratch({ a: "old", "c.xlsx": "old" });
  const rename = vi.mocked(fs.renameSync).getMockImplementation();
  vi.mocked(fs.renameSync).mockImplementation((from, to) => {
    if (from.endsWith("c.xlsx")) throw failure("EBUSY");
    rename(from, to);
  });
  await expect(write(folder, ["a", "b", "c.xlsx"])).rejects.toThrow(/c.xlsx: another program has it open/);
  expect(contents(folder)).toEqual({ a: "old", "c.xlsx": "old" });
});

test("a read-only folder is found before the work", async () => {
  vi.mocked(access).mockRejectedValueOnce(failure("EACCES"));
  await expect(checkOutputs([join(scratch(), "out/a")], new Set())).rejects.toThrow(/permission is denied/);
});

test("a folder where a file should be, or a file where a folder should, is bad usage", async () => {
  const folder = scratch({ file: "" });
  await expect(checkOutputs([folder], new Set())).rejects.toThrow(InputError);
  await expect(checkOutputs([join(folder, "file/a/b")], new Set())).rejects.toThrow(/file is not a folder/);
});

test.skipIf(onWindows)("a link is followed, and a private file stays private", async () => {
  const folder = scratch({ target: "old" });
  fs.chmodSync(join(folder, "target"), 0o600);
  fs.symlinkSync("target", join(folder, "link"));
  await write(folder, ["link"]);
  expect(contents(folder)).toEqual({ link: "new", target: "new" });
  expect(fs.statSync(join(folder, "target")).mode & 0o777).toBe(0o600);
});

test.skipIf(onWindows)("the command, when the system refuses a write, says so and leaves nothing", () => {
  const folder = scratch();
  const script = `trap "" XFSZ; ulimit -f 1; exec "$0" "$1" init out`;
  const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, MAIN], {
    cwd: folder,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({
    status: 3,
    stderr:
      "sealift: could not write out/scenario.yaml: the file is larger than the system allows. No file was changed.\n",
  });
  expect(fs.readdirSync(folder)).toEqual([]);
});
