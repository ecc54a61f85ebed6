import { createRequire } from "node:module";
import { dirname, join } from "node:path";

let root: string | undefined;

/** The path of a file that ships with sealift, given from the package's root, wherever it is installed. */
export function packageFile(path: string): string {
  root ??= dirname(createRequire(import.meta.url).resolve("sealift/package.json"));
  return join(root, path);
}
