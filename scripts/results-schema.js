// Writes schemas/results.schema.json from the Results type. Run it after any change to the results' types.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createGenerator } from "ts-json-schema-generator";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const SCHEMA_FILE = inPackage("schemas/results.schema.json");

export function resultsSchema() {
  const generator = createGenerator({
    path: inPackage("src/results/results.ts"),
    skipTypeCheck: true,
    // A later release may add fields within one format version.
    additionalProperties: true,
  });
  return `${JSON.stringify(generator.createSchema("Results"), null, 2)}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(inPackage("schemas"), { recursive: true });
  writeFileSync(SCHEMA_FILE, resultsSchema());
}
