import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "vitest";

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.flatMap((name) => [join(folder, name), join(folder, `${name}.exe`)]))
    .find(existsSync);
}

/**
 * A suite that needs a program that npm does not install, known by any of `names`. Without it the suite is skipped
 * aloud, or fails under SEALIFT_REQUIRE_PROGRAMS=1.
 */
export function describeWith(names, title, suite) {
  const lack = `there is no ${names[0]} on PATH`;
  if (findProgram(...names)) {
    describe(title, suite);
  } else if (process.env.SEALIFT_REQUIRE_PROGRAMS === "1") {
    test(title, () => {
      throw new Error(`SEALIFT_REQUIRE_PROGRAMS is 1, but ${lack}.`);
    });
  } else {
    process.stderr.write(`Skipping tests (${title}): ${lack}.\n`);
    describe.skip(title, suite);
  }
}
