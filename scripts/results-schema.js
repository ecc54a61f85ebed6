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
  const schema = generator.createSchema("Results");
  // It was published as a definition, and every result that has it now adds fields, which inlines it.
  schema.definitions.Measures ??= generator.createSchema("Measures").definitions.Measures;
  return `${JSON.stringify(schema, null, 2)}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(inPackage("schemas"), { recursive: true });
  writeFileSync(SCHEMA_FILE, resultsSchema());
}
