/** Writing results: every file or none, and never over an input. */
import { randomBytes } from "node:crypto";
import {
  type BigIntStats,
  chmodSync,
  constants,
  mkdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { access, realpath, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../model/errors.js";
import { causeOf } from "../formats/file.js";

export interface OutputFile {
  path: string;
  content: string | Uint8Array;
}

/** Where a file goes. */
interface Destination extends OutputFile {
  /** Its path, with links followed. */
  target: string;
  newFolders: string[];
  /** The permissions of the file that it replaces, if there is one. */
  mode?: number;
}

/** A file written in full beside its target, under another name. */
interface Staged {
  path: string;
  target: string;
  temporary: string;
  /** Where the file that it replaces waits until every file is in place. */
  backup?: string;
}

async function statOf(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}

/** The same for every path to one file, through links or in another case. */
async function identity(path: string): Promise<string> {
  const found = await statOf(path);
  return found?.ino ? `${found.dev}:${found.ino}` : realpath(path).catch(() => resolve(path));
}

function cannotWrite(path: string, error: unknown): Error {
  return new Error(`could not write ${path}: ${causeOf(error)}. No file was changed.`, { cause: error });
}

/** The folders that `path` needs and that do not exist, outermost first. */
async function missingFolders(path: string): Promise<string[]> {
  const folder = dirname(path);
  return folder === path || (await statOf(folder)) ? [] : [...(await missingFolders(folder)), folder];
}

async function checkWritable(path: string): Promise<void> {
  const existing = await statOf(path);
  if (existing?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  const folder = dirname((await missingFolders(path)).at(0) ?? path);
  if (!(await statOf(folder))?.isDirectory()) {
    throw new InputError(`Cannot write ${path}: ${folder} is not a folder.`);
  }
  try {
    if (existing) await access(path, constants.W_OK);
    if (!existing || existing.isFile()) await access(folder, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** Fails now, before any long work, if these files could not be written or one of them is an input. */
export async function checkOutputs(paths: readonly string[], inputs: ReadonlySet<string>): Promise<void> {
  const taken = new Set(await Promise.all([...inputs].map(identity)));
  for (const path of paths) {
    if (taken.has(await identity(path))) {
      throw new InputError(`${path} is an input, and would be overwritten. Choose another place with --out.`);
    }
    await checkWritable(path);
  }
}

function spareName(target: string): string {
  return join(dirname(target), `.sealift-${randomBytes(6).toString("hex")}.tmp`);
}

function quietly(step: () => void): void {
  try {
    step();
  } catch {
    // Tidying up must not hide the fault that made it necessary.
  }
}

/** On a fault the old files return. */
function moveIntoPlace(staged: readonly Staged[]): void {
  const undo: (() => void)[] = [];
  for (const { path, target, temporary, backup } of staged) {
    try {
      if (backup) {
        renameSync(target, backup);
        undo.unshift(() => renameSync(backup, target));
      }
      renameSync(temporary, target);
      if (!backup) undo.unshift(() => rmSync(target));
    } catch (error) {
      undo.forEach(quietly);
      throw cannotWrite(path, error);
    }
  }
  for (const { backup } of staged) if (backup) quietly(() => rmSync(backup));
}

/** Synchronous from the first temporary file to the last, so that no signal's handler can run while one exists. */
function writeAll(destinations: readonly Destination[]): void {
  const undo: (() => void)[] = [];
  const stage = ({ path, content, target, newFolders, mode }: Destination): Staged => {
    const temporary = spareName(target);
    try {
      for (const folder of newFolders) {
        if (mkdirSync(folder, { recursive: true })) undo.unshift(() => rmdirSync(folder));
      }
      undo.unshift(() => rmSync(temporary));
      writeFileSync(temporary, content, { flag: "wx", flush: true });
    } catch (error) {
      throw cannotWrite(path, error);
    }
    if (mode === undefined) return { path, target, temporary };
    quietly(() => chmodSync(temporary, mode));
    return { path, target, temporary, backup: spareName(target) };
  };
  try {
    moveIntoPlace(destinations.map(stage));
  } catch (error) {
    undo.forEach(quietly);
    throw error;
  }
}

/**
 * Writes all the files, making their folders, or else leaves everything as it was. Once they are written, it removes
 * the `outdated` files.
 */
export async function writeOutputs(
  files: readonly OutputFile[],
  inputs: ReadonlySet<string>,
  outdated: readonly string[] = [],
): Promise<void> {
  await checkOutputs([...files.map(({ path }) => path), ...outdated], inputs);
  const destinations: Destination[] = [];
  for (const { path, content } of files) {
    const existing = await statOf(path);
    if (existing && !existing.isFile()) {
      // A pipe or a device takes the content as it comes, and must not be replaced.
      await writeFile(path, content).catch((error: unknown) => {
        throw cannotWrite(path, error);
      });
    } else {
      const target = existing ? await realpath(path) : path;
      const mode = existing && Number(existing.mode);
      destinations.push({ path, content, target, mode, newFolders: await missingFolders(path) });
    }
  }
  writeAll(destinations);
  for (const path of outdated) rmSync(path, { force: true });
}
