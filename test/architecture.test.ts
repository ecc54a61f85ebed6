import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.js";

/** The first circle met among files that each list their imports, or undefined. */
function circleIn(imports) {
  const cleared = new Set();
  const search = (file, path) => {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const next of imports.get(file) ?? []) {
      const circle = search(next, [...path, file]);
      if (circle) return circle;
    }
    cleared.add(file);
    return undefined;
  };
  return [...imports.keys()].map((file) => search(file, [])).find(Boolean);
}

test("no source file imports itself by way of others, even for types", () => {
  const files = ["src", "opt", "sim", "reports"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => join(folder, name)),
  );
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(join(ROOT, file), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => join(dirname(file), fileName).replace(/\.js$/, ".ts"));
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  expect(circleIn(imports)).toBeUndefined();

  imports.get(join("src", "model", "limits.ts")).push(join("opt", "optimize.ts"));
  expect(circleIn(imports)).toContain(join("opt", "optimize.ts"));
});
