import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The path of a file that ships with sealift, given from the package's root, wherever it is installed. */
export function packageFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("sealift/package.json")), path);
}
