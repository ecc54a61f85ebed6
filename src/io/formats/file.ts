import { createReadStream } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, dirname, isAbsolute, join } from "node:path";
import { InputError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { overLimit } from "../values/problems.js";
import type { ReadOptions } from "./read-options.js";
import { nearest, quote } from "../values/words.js";

const CAUSES: Partial<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "part of its path is a file, not a folder",
  EEXIST: "a file of that name is in the way",
  ENOENT: "there is no such file or folder",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links go round in a circle",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
};

export function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

/** Why the file system refused, in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[errorCode(error)] ?? (error as Error).message;
}

/** A path named inside a file in `folder`. Either kind of slash works on every system. */
export function pathFrom(folder: string, path: string): string {
  const portable = path.trim().replaceAll("\\", "/");
  return isAbsolute(portable) ? portable : join(folder, portable);
}

async function noSuchFile(path: string): Promise<InputError> {
  const near = nearest(basename(path), await readdir(dirname(path)).catch(() => []));
  const hint = near === undefined || near === basename(path) ? "" : ` Did you mean ${quote(near)}?`;
  return new InputError(`${path}: there is no such file.${hint}`);
}

/** An input file's bytes. It stops at the size limit, so a pipe or device without an end is refused too. */
export async function readInput(
  path: string,
  options: ReadOptions = {},
  maxBytes: number = LIMITS.fileBytes,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) break;
    }
  } catch (error) {
    if (errorCode(error) === "ENOENT") throw await noSuchFile(path);
    throw new InputError(`${path}: cannot be read: ${causeOf(error)}.`);
  }
  if (size > maxBytes) throw overLimit(path, maxBytes, "bytes");
  options.onRead?.(path);
  return Buffer.concat(chunks);
}
