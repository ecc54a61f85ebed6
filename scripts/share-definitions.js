// Moves each part that a JSON Schema repeats into its definitions. Zod can too, but calls them __schema0, __schema1, …

/** A shorter part is easier to read where it stands than behind a reference. */
const SHORTEST = 50;

const isSchema = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** The schema with `change(part, key)` in place of each direct part. Only a property has a key. */
function mapParts(schema, change) {
  const changed = { ...schema };
  for (const word of ["anyOf", "oneOf", "allOf"].filter((word) => schema[word])) {
    changed[word] = schema[word].map((part) => change(part));
  }
  for (const word of ["items", "additionalProperties"].filter((word) => isSchema(schema[word]))) {
    changed[word] = change(schema[word]);
  }
  if (schema.properties) {
    const entries = Object.entries(schema.properties);
    changed.properties = Object.fromEntries(entries.map(([key, part]) => [key, change(part, key)]));
  }
  return changed;
}

const identityOf = (part) => JSON.stringify({ ...part, description: undefined });

/** A definition is named after the keys that lead to its first use. Descriptions stay where they were. */
export function shareDefinitions(schema) {
  const uses = new Map();
  const count = (part) => {
    const identity = identityOf(part);
    uses.set(identity, (uses.get(identity) ?? 0) + 1);
    return uses.get(identity) === 1 ? mapParts(part, count) : part;
  };
  count(schema);

  const names = new Map();
  const definitions = {};
  const share = (path) => (part, key) => {
    const keys = key === undefined ? path : [...path, key];
    const identity = identityOf(part);
    if (uses.get(identity) < 2 || identity.length < SHORTEST) return mapParts(part, share(keys));
    const { description, ...body } = part;
    if (!names.has(identity)) {
      let name = keys.join(".");
      for (let form = 2; name in definitions; form++) name = `${keys.join(".")}.${form}`;
      names.set(identity, name);
      definitions[name] = {};
      definitions[name] = mapParts(body, share(keys));
    }
    const reference = { $ref: `#/definitions/${names.get(identity)}` };
    // Draft 7 ignores whatever stands beside a reference.
    return description ? { description, allOf: [reference] } : reference;
  };
  return { ...mapParts(schema, share([])), definitions };
}
