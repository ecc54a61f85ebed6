import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { setKey } from "../values/keys.js";
import { overLimit } from "../values/problems.js";
import { READ_LIMITS } from "./read-options.js";
import { quote } from "../values/words.js";

/** JSON as editors allow it, with comments and trailing commas. A key given twice is refused. */
export function parseJson(text: string, origin: string): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = "";
  let count = 0;

  const add = (value: unknown): void => {
    if (++count > READ_LIMITS.jsonValues) throw overLimit(origin, READ_LIMITS.jsonValues, "values");
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else setKey(parent, key, value);
  };
  const begin = (container: unknown[] | Record<string, unknown>): void => {
    if (open.length > LIMITS.yamlDepth) throw overLimit(origin, LIMITS.yamlDepth, "levels of nesting");
    add(container);
    open.push(container);
  };

  visit(
    text,
    {
      onObjectBegin: () => begin({}),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onLiteralValue: add,
      onObjectProperty: (name, _offset, _length, line) => {
        if (Object.hasOwn(open[open.length - 1], name)) {
          throw new InputError(`${origin}, line ${line + 1}: the key ${quote(name)} is given twice.`);
        }
        key = name;
      },
      onError: (code, offset, length, line, column) => {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
        const found = text.slice(offset, offset + length);
        const hint = /['‘’“”]/.test(found) ? ' JSON needs straight double quotes (").' : "";
        throw new InputError(
          `${origin}, line ${line + 1}, column ${column + 1}: not valid JSON: ${cause.toLowerCase()} at ${found ? quote(found) : "the end"}.${hint}`,
        );
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root[0] ?? null;
}
