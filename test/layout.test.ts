import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

/** Each as the files along it. */
function circles(importsOf) {
  const found = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) found.push(path.slice(path.indexOf(file)));
    else if (!finished.has(file)) {
      for (const next of importsOf.get(file) ?? []) visit(next, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of importsOf.keys()) visit(file, []);
  return found;
}

test("no imports run in a circle, even those of types", () => {
  const files = ["src", "opt", "sim", "reports"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => join(folder, name)),
  );
  const importsIn = (file) =>
    [...readFileSync(join(ROOT, file), "utf8").matchAll(/from "(\.[^"]*)\.js"/g)].map(([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  const importsOf = new Map(files.map((file) => [file, importsIn(file)]));
  expect(circles(importsOf)).toEqual([]);

  // The same search does see one.
  importsOf.get(join("src/model/errors.ts")).push(join("src/index.ts"));
  expect(circles(importsOf)).not.toEqual([]);
});
