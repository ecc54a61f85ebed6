import * as yaml from "yaml";
import { InputError } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import { isRecord, setKey } from "../values/keys.js";
import { overLimit } from "../values/problems.js";
import { READ_LIMITS } from "./read-options.js";
import { quote, tidy } from "../values/words.js";

/** Their values are names, kept as typed: the ship 007 is not the ship 7. */
const NAME_KEYS = new Set(["id", "ship", "name", "type"]);

const SYNTAX_HINTS: Partial<Record<yaml.ErrorCode, string>> = {
  TAB_AS_INDENT: " Indent with spaces.",
  BAD_DQ_ESCAPE: " Write a Windows path without quotes, or with forward slashes.",
  BLOCK_AS_IMPLICIT_KEY: ' Put quotes around text that has ": " in it, and line up the keys of a group.',
  MULTILINE_IMPLICIT_KEY: " Each key needs a colon, and a space after it.",
};

/** Parses token by token, so that a file past a limit is refused before it has cost much. */
function* boundedTokens(text: string, origin: string, lines: yaml.LineCounter): Generator<yaml.CST.Token> {
  const parser = new yaml.Parser(lines.addNewLine);
  lines.addNewLine(0);
  let count = 0;
  for (const lexeme of new yaml.Lexer().lex(text)) {
    if (lexeme !== yaml.CST.SCALAR && ++count > READ_LIMITS.yamlTokens) {
      throw overLimit(origin, READ_LIMITS.yamlTokens, "YAML tokens (put a large fleet in a table)");
    }
    // Besides the open collections, the stack holds the document and a scalar.
    if (parser.stack.length > LIMITS.yamlDepth + 2) {
      throw overLimit(origin, LIMITS.yamlDepth, "levels of nesting");
    }
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}

/** Turns YAML nodes into plain data, with each alias spelled out as a copy. */
class Converter {
  private readonly anchors = new Map<string, yaml.Node>();
  private aliases = 0;
  private values = 0;

  constructor(
    private readonly text: string,
    private readonly origin: string,
    private readonly lines: yaml.LineCounter,
  ) {}

  refusal(offset: number, cause: string): InputError {
    const { line, col } = this.lines.linePos(offset);
    return new InputError(`${this.origin}, line ${line}, column ${col}: ${cause}`);
  }

  value(node: unknown, depth: number, asName = false): unknown {
    if (depth > LIMITS.yamlDepth) throw overLimit(this.origin, LIMITS.yamlDepth, "levels of nesting");
    if (++this.values > READ_LIMITS.yamlTokens) {
      throw overLimit(this.origin, READ_LIMITS.yamlTokens, "values once its aliases are spelled out");
    }
    if (yaml.isAlias(node)) return this.value(this.target(node), depth, asName);
    if (yaml.isNode(node) && node.anchor) this.anchors.set(node.anchor, node);
    if (yaml.isMap(node)) return this.record(node, depth);
    if (yaml.isSeq(node)) return this.list(node, depth);
    if (!yaml.isScalar(node) || node.value === null) return null;
    if (typeof node.value !== "string") return asName ? node.source : node.value;
    return node.type === "PLAIN" ? node.value.replace(/^[“„‘](.*)[”“’]$/, "$1") : node.value;
  }

  private target(alias: yaml.Alias): yaml.Node {
    if (++this.aliases > LIMITS.yamlAliases) throw overLimit(this.origin, LIMITS.yamlAliases, "aliases");
    const target = this.anchors.get(alias.source);
    if (target) return target;
    throw this.refusal(alias.range?.[0] ?? 0, `the alias *${alias.source} has no anchor above it.`);
  }

  private list(node: yaml.YAMLSeq, depth: number): unknown[] {
    const [start, end] = node.range ?? [0, 0];
    const source = node.flow && node.items.every(yaml.isScalar) ? this.text.slice(start, end) : "";
    if (/^[^"'#]*$/.test(source) && /\d,\d/.test(source) && /[,;]\s/.test(source)) {
      throw this.refusal(
        start,
        `in ${quote(source)}, a comma may be part of a number or may end it. Write decimals with a point, and put a space after each comma.`,
      );
    }
    return node.items.map((item) => this.value(item, depth + 1));
  }

  private record(node: yaml.YAMLMap, depth: number): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    const inherited: unknown[] = [];
    for (const pair of node.items) {
      const offset = (yaml.isNode(pair.key) ? pair.key : node).range?.[0] ?? 0;
      const typed = this.value(pair.key, depth + 1, true);
      if (typeof typed !== "string") throw this.refusal(offset, `a key must be a name, not ${quote(typed)}.`);
      const key = tidy(typed);
      if (node.flow && pair.value === null && /^\d/.test(key)) {
        throw this.refusal(
          offset,
          `inside { }, a comma ends the value. Put the number in quotes: "150,000".`,
        );
      }
      if (Object.hasOwn(record, key)) throw this.refusal(offset, `the key ${quote(key)} is given twice.`);
      const value = this.value(pair.value, depth + 1, NAME_KEYS.has(key));
      if (key === "<<" && [value].flat().every(isRecord)) inherited.push(value);
      else setKey(record, key, value);
    }
    for (const [key, value] of inherited.flat().filter(isRecord).flatMap(Object.entries)) {
      if (!Object.hasOwn(record, key)) setKey(record, key, value);
    }
    return record;
  }
}

/** Spaces pasted from a page or a mail look like spaces, and are meant as spaces. */
function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, " ");
}

export function parseYaml(typed: string, origin: string): unknown {
  if (Buffer.byteLength(typed) > READ_LIMITS.yamlBytes) {
    throw overLimit(origin, READ_LIMITS.yamlBytes, "bytes of YAML (put a large fleet in a table)");
  }
  const text = withPlainSpaces(typed);
  const lines = new yaml.LineCounter();
  const converter = new Converter(text, origin, lines);
  const composer = new yaml.Composer({ uniqueKeys: false, schema: "core", resolveKnownTags: false });
  let data: unknown = null;
  for (const document of composer.compose(boundedTokens(text, origin, lines), true, text.length)) {
    // Later syntax errors mostly follow from the first.
    const error = document.errors.at(0);
    if (error)
      throw converter.refusal(
        error.pos[0],
        `not valid YAML: ${error.message}.${SYNTAX_HINTS[error.code] ?? ""}`,
      );
    const content = converter.value(document.contents, 0);
    if (content !== null && data !== null) {
      throw converter.refusal(document.range[0], "a second document starts here. Remove the --- line.");
    }
    data ??= content;
  }
  return data;
}
