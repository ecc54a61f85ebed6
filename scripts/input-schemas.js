// Writes the JSON Schemas that editors use for scenario, what-if and study files, from the built readers' own.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { scenarioSchema } from "../dist/src/io/scenario-schema.js";
import { whatIfSchema } from "../dist/src/io/what-if-schema.js";

const SOURCES = { scenario: scenarioSchema, "what-if": whatIfSchema };

/** Each schema's path and text. Draft 7 is the newest that every editor reads. */
export function inputSchemas() {
  return Object.entries(SOURCES).map(([name, source]) => {
    const { $schema, ...body } = z.toJSONSchema(source, { target: "draft-7", io: "input" });
    return {
      path: fileURLToPath(new URL(`../schemas/${name}.schema.json`, import.meta.url)),
      content: `${JSON.stringify({ $schema, title: `sealift ${name}`, ...body }, null, 2)}\n`,
    };
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { path, content } of inputSchemas()) writeFileSync(path, content);
}
