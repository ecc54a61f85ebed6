// Writes the JSON Schemas that editors use for scenario, what-if and study files, from the built readers' own.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { scenarioSchema } from "../dist/src/io/inputs/scenario-schema.js";
import { studySchema } from "../dist/src/io/inputs/study-schema.js";
import { whatIfSchema } from "../dist/src/io/inputs/what-if-schema.js";

const SOURCES = { scenario: scenarioSchema, "what-if": whatIfSchema, study: studySchema };

/** Zod takes a field that one of our functions reads to be optional, so the field itself is asked. */
function listRequired({ zodSchema, jsonSchema }) {
  if (!(zodSchema instanceof z.ZodObject)) return;
  const fields = Object.entries(zodSchema.shape);
  const required = fields.filter(([, field]) => !field.safeParse(undefined).success).map(([key]) => key);
  if (required.length > 0) jsonSchema.required = required;
}

/** Each schema's path and text. Draft 7 is the newest that every editor reads. */
export function inputSchemas() {
  return Object.entries(SOURCES).map(([name, source]) => {
    const { $schema, ...body } = z.toJSONSchema(source, {
      target: "draft-7",
      io: "input",
      override: listRequired,
    });
    return {
      path: fileURLToPath(new URL(`../schemas/${name}.schema.json`, import.meta.url)),
      content: `${JSON.stringify({ $schema, title: `sealift ${name}`, ...body }, null, 2)}\n`,
    };
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { path, content } of inputSchemas()) writeFileSync(path, content);
}
