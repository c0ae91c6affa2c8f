import { parse, TomlError } from "smol-toml";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { rejectConflictMarkers } from "./decode.ts";
import { quote } from "./phrase.ts";

export type Table = Readonly<Record<string, unknown>>;

/**
 * Whether the text has more tables and arrays than the limit. Once parsed, each takes a hundred times its size in
 * memory. Brackets in strings count too, which the limit allows for.
 */
function hasTooManyTables(text: string): boolean {
  let tables = 0;
  for (const opening = /[[{]/g; tables <= LIMITS.tomlTables && opening.test(text); ) tables++;
  return tables > LIMITS.tomlTables;
}

/** A string, a comment, or a sign that ends one part of a key. The dot of a number counts too, which the limit allows for. */
const KEY_END = /"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?|#.*|[=.]/g;

function hasTooManyKeys(text: string): boolean {
  if (text.length < 2 * LIMITS.tomlKeys) return false;
  let keys = 0;
  for (const [token] of text.matchAll(KEY_END))
    if ((token === "=" || token === ".") && ++keys > LIMITS.tomlKeys) return true;
  return false;
}

/**
 * Whether a parsed value exceeds the depth limit. The parser limits only brackets, and dotted keys nest without any.
 */
function isNestedTooDeeply(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (depth > LIMITS.tomlDepth) return true;
  for (const item of Object.values(value))
    if (typeof item === "object" && isNestedTooDeeply(item, depth + 1)) return true;
  return false;
}

/** Parses TOML within the size limits. Integers come back as bigint, which keeps `1` and `1.0` apart. */
export function parseToml(text: string): Table {
  if (hasTooManyTables(text))
    throw new InputError({
      code: "too-many-tables",
      message: `the file has more than the limit of ${LIMITS.tomlTables} tables and arrays`,
    });
  if (hasTooManyKeys(text))
    throw new InputError({
      code: "too-many-keys",
      message: `the file has more than the limit of ${LIMITS.tomlKeys} keys`,
    });
  const document = parseSyntax(text);
  if (isNestedTooDeeply(document))
    throw new InputError({
      code: "toml-too-deep",
      message: `the file's TOML is nested deeper than the limit of ${LIMITS.tomlDepth}`,
    });
  return document;
}

function parseSyntax(text: string): Table {
  try {
    return parse(text, { integersAsBigInt: true, maxDepth: LIMITS.tomlDepth });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    rejectConflictMarkers(text);
    // The rest of the library's message is an excerpt of the file, which may hold a secret.
    const cause = (error.message.split("\n")[0] ?? "").replace("Invalid TOML document: ", "");
    throw new InputError(
      { code: "invalid-toml", values: [error.line, cause], message: `line ${error.line} is not valid TOML (${cause})` },
      error.line,
    );
  }
}

export function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

const isString = (value: unknown): value is string => typeof value === "string";

const TYPE_NAMES = {
  string: "a string",
  boolean: "true or false",
  natural: "a whole number",
  table: "a table",
  array: "an array",
  strings: "an array of strings",
  tables: "an array of tables",
} as const;

function typed<T>(
  table: Table,
  key: string,
  type: keyof typeof TYPE_NAMES,
  test: (value: unknown) => value is T,
): T | undefined {
  const value = Object.hasOwn(table, key) ? table[key] : undefined;
  if (value === undefined || test(value)) return value;
  throw new InputError({
    code: "wrong-type",
    values: [key, type],
    message: `${quote(key)} must be ${TYPE_NAMES[type]}`,
  });
}

// Each reader below gives the value, an empty one if the key is absent, or an InputError for a wrong type.

export function stringAt(table: Table, key: string): string | undefined {
  return typed(table, key, "string", isString);
}

export function requiredString(table: Table, key: string): string {
  const value = stringAt(table, key);
  if (value === undefined)
    throw new InputError({ code: "missing-key", values: [key], message: `${quote(key)} is missing` });
  return value;
}

export function booleanAt(table: Table, key: string): boolean | undefined {
  return typed(table, key, "boolean", (value) => typeof value === "boolean");
}

export function naturalAt(table: Table, key: string): number | undefined {
  const value = typed(table, key, "natural", (item): item is bigint => typeof item === "bigint" && item >= 0n);
  return value === undefined ? undefined : Number(value);
}

export function optionalTable(table: Table, key: string): Table | undefined {
  return typed(table, key, "table", isTable);
}

export function tableAt(table: Table, ...keys: string[]): Table {
  return keys.reduce((inner, key) => optionalTable(inner, key) ?? {}, table);
}

export function listAt(table: Table, key: string): unknown[] {
  return typed(table, key, "array", Array.isArray) ?? [];
}

export function stringsAt(table: Table, key: string): string[] {
  const test = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
  return typed(table, key, "strings", test) ?? [];
}

export function tablesAt(table: Table, key: string): Table[] {
  const test = (value: unknown): value is Table[] => Array.isArray(value) && value.every(isTable);
  return typed(table, key, "tables", test) ?? [];
}

/** The value if it is a string, or else an InputError. For an item of an array that may hold other types too. */
export function asString(value: unknown): string {
  if (isString(value)) return value;
  throw new InputError({
    code: "not-a-string",
    values: [canonicalText(value)],
    message: `${quote(canonicalText(value), 80)} must be a string`,
  });
}

/** A table with only these keys, in the order of `keys`. */
export const pickKeys = (table: Table, keys: readonly string[]): Table =>
  Object.fromEntries(keys.flatMap((key) => (key in table ? [[key, table[key]]] : [])));

/** The value as an array, for keys that take one value or an array of them. */
export function oneOrMany(value: unknown): unknown[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

/** The same text for values that differ only in the order of keys and array items. */
export function canonicalText(value: unknown): string {
  if (Array.isArray(value)) {
    const items = value.map((item) => canonicalText(item));
    return `[${items.sort().join(", ")}]`;
  }
  if (!isTable(value)) return typeof value === "bigint" ? String(value) : JSON.stringify(value);
  const pairs = Object.entries(value).map(([key, item]) => `${key} = ${canonicalText(item)}`);
  return `{${pairs.sort().join(", ")}}`;
}
