import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { writeOutputs } from "../../io/outputs/output.js";
import { packageFile } from "../../node/package-files.js";
import { resultsHeader } from "../../workflows/header.js";

interface Checkpoint<Value> {
  /** Of the key and the value together, so that a damaged, edited or renamed file is never trusted. */
  checksum: string;
  value: Value;
}

function digest(data: unknown): string {
  return createHash("sha256").update(JSON.stringify(data)).digest("hex");
}

/** The code that computes results. Its version number does not change with every edit, so it is read itself. */
const CODE_FOLDERS = ["dist/opt", "dist/sim", "dist/src"];

function digestOfCode(folders: readonly string[]): string {
  const sources = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".js"))
      .sort()
      .map((name) => readFileSync(join(folder, name), "utf8")),
  );
  const { sealift, highs } = resultsHeader().provenance.versions;
  return digest([sealift, highs, sources]);
}

/** Finished work kept in a folder, one file a piece, named after everything that the piece depends on. */
export class Checkpoints {
  private readonly code: string | undefined;

  /** Without a folder, nothing is kept. */
  constructor(
    private readonly folder: string | undefined,
    codeFolders = CODE_FOLDERS.map(packageFile),
  ) {
    this.code = folder === undefined ? undefined : digestOfCode(codeFolders);
  }

  /** What was saved for these inputs; undefined if nothing was, or its file is not whole. */
  async read<Value>(inputs: unknown): Promise<Value | undefined> {
    if (this.folder === undefined) return undefined;
    const key = this.keyOf(inputs);
    try {
      const text = await readFile(join(this.folder, `${key}.json`), "utf8");
      const { checksum, value } = JSON.parse(text) as Checkpoint<Value>;
      return checksum === digest([key, value]) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  async write(inputs: unknown, value: unknown): Promise<void> {
    if (this.folder === undefined) return;
    const key = this.keyOf(inputs);
    const content = JSON.stringify({ checksum: digest([key, value]), value });
    await writeOutputs([{ path: join(this.folder, `${key}.json`), content }], new Set());
  }

  private keyOf(inputs: unknown): string {
    return digest([this.code, inputs]).slice(0, 24);
  }
}
