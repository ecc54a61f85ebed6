// Writes the JSON Schemas that editors use for scenario, what-if and study files, from the built readers' own.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { deploymentSchema } from "../dist/src/io/inputs/deployment-schema.js";
import { PARTS } from "../dist/src/io/inputs/rows.js";
import { scenarioSchema } from "../dist/src/io/inputs/scenario-schema.js";
import { studySchema } from "../dist/src/io/inputs/study-schema.js";
import { whatIfSchema } from "../dist/src/io/inputs/what-if-schema.js";
import { shareDefinitions } from "./share-definitions.js";

/** Zod takes a field that one of our functions reads to be optional, so the field itself is asked. */
function listRequired({ zodSchema, jsonSchema }) {
  if (!(zodSchema instanceof z.ZodObject)) return;
  const fields = Object.entries(zodSchema.shape);
  const required = fields.filter(([, field]) => !field.safeParse(undefined).success).map(([key]) => key);
  if (required.length > 0) jsonSchema.required = required;
}

/** Draft 7 is the newest that every editor reads. */
function jsonSchemaOf(source) {
  return z.toJSONSchema(source, { target: "draft-7", io: "input", override: listRequired });
}

/** Both kinds of scenario under one `properties`, where editors and references look for a key. */
function eitherScenario() {
  const [scenario, deployment] = [scenarioSchema, deploymentSchema].map(jsonSchemaOf);
  const { description, anyOf } = scenario.properties.ships;
  const ships = { description, anyOf: [...anyOf, deployment.properties.ships] };
  const kind = ({ required, properties }) => ({ required, propertyNames: { enum: Object.keys(properties) } });
  return {
    ...scenario,
    properties: { ...scenario.properties, ...deployment.properties, ships },
    required: ["loadCurves"],
    anyOf: [
      kind(scenario),
      { ...kind(deployment), anyOf: [{ required: PARTS }, { required: ["workbook"] }] },
    ],
  };
}

/** Each schema's path and text. */
export function inputSchemas() {
  const schemas = {
    scenario: eitherScenario(),
    "what-if": jsonSchemaOf(whatIfSchema),
    study: jsonSchemaOf(studySchema),
  };
  return Object.entries(schemas).map(([name, { $schema, ...body }]) => {
    return {
      path: fileURLToPath(new URL(`../schemas/${name}.schema.json`, import.meta.url)),
      content: `${JSON.stringify({ $schema, title: `sealift ${name}`, ...shareDefinitions(body) }, null, 2)}\n`,
    };
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { path, content } of inputSchemas()) writeFileSync(path, content);
}
