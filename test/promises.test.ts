import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture, ROOT } from "./support/cli.js";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The fields that a part of a schema describes, in any of its forms. */
function fieldsOf(part, schema) {
  if (part.$ref) {
    const keys = part.$ref.split("/").slice(1).map(decodeURIComponent);
    return fieldsOf(
      keys.reduce((node, key) => node[key], schema),
      schema,
    );
  }
  const forms = [part.anyOf, part.oneOf, part.allOf].flatMap((each) => each ?? []);
  return [...Object.keys(part.properties ?? {}), ...forms.flatMap((form) => fieldsOf(form, schema))];
}

test.each(Object.entries(readJson(fixture("released-schemas.json"))))(
  "%s keeps its path, and the definitions and fields that were released",
  (path, parts) => {
    const schema = createRequire(import.meta.url)(`sealift/${path}`);
    const lost = Object.entries(parts).flatMap(([name, fields]) => {
      const part = name === "#" ? schema : schema.definitions[name];
      if (!part) return [name];
      const kept = fieldsOf(part, schema);
      return fields
        .split(" ")
        .filter((field) => field && !kept.includes(field))
        .map((field) => `${name}.${field}`);
    });
    expect(lost).toEqual([]);
  },
);

test("the README and package.json name the same versions of Node", () => {
  const versions = (text) => text.match(/\d[\d.]*\d/g).map((version) => version.replace(/(\.0)+$/, ""));
  const [stated] = readFileSync(join(ROOT, "README.md"), "utf8").match(/(?<=Node\.js ).*?\+(?=[.:;])/s);
  const { node } = readJson(join(ROOT, "package.json")).engines;
  expect(versions(node)).toEqual(versions(stated));
  // Only the newest is open-ended: "20.19+" does not admit 21.
  expect(node).toMatch(/^(\^\S+ \|\| )*>=\S+$/);
});
