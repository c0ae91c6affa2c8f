import { closest } from "fastest-levenshtein";
import * as v from "valibot";
import { InputError, UsageError } from "../errors.ts";
import { inFile, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { decode } from "../text/decode.ts";
import { quote } from "../text/phrase.ts";
import { isTable, optionalTable, parseToml, type Table, tableAt } from "../text/toml.ts";
import { knownKeys, type Policy, policySchema, type RuleDefaults } from "./schema.ts";

export const POLICY_PATH = ".github/pylock-audit.toml";

/** A policy file that the caller names: by its bytes, by its path in the repository, or both. */
export interface PolicySource {
  readonly path: string;
  readonly bytes?: Uint8Array | undefined;
}

/** Maps Valibot's names for types to TOML's. */
const KINDS: Readonly<Record<string, string>> = {
  Object: "a table",
  Array: "an array",
  string: "a string",
  boolean: "true or false",
};

function explain(issue: v.BaseIssue<unknown>, tables: ReturnType<typeof knownKeys>): string {
  const keys = (issue.path ?? []).map(({ key }) => String(key));
  const place = quote(keys.join(".").replace(/\.(\d+)/g, "[$1]"));
  const last = keys.at(-1) ?? "";
  if (issue.type === "strict_object" && issue.expected === "never") {
    const known = tables[keys.length > 1 ? (keys[0] ?? "") : ""] ?? [];
    return `the key ${place} is unknown; the closest known key is ${quote(closest(last, known))}`;
  }
  if (issue.input === undefined) return `${place} is missing`;
  if (last === "rule")
    return `${place} is not a known rule; the closest is ${quote(closest(String(issue.input), tables.rules ?? []))}`;
  if (issue.kind === "validation") return `${place} ${issue.message}`;
  const received =
    typeof issue.input === "object"
      ? KINDS[Array.isArray(issue.input) ? "Array" : "Object"]
      : quote(issue.received, 80);
  return `${place} must be ${KINDS[issue.expected ?? ""] ?? `one of ${issue.expected?.replace(/[()]/g, "").replaceAll(" |", ",")}`}, not ${received}`;
}

/** The value as an editor hands it to the JSON Schema: dates as text. */
function plain(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map(plain);
  if (!isTable(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

export function validatePolicy(table: Table, rules: readonly RuleDefaults[]): Policy {
  // The schema library takes an empty array for a table.
  optionalTable(table, "rules");
  const result = v.safeParse(policySchema(rules), plain(table));
  if (result.success) return result.output;
  // A misspelled key is also a missing one, and the misspelling is the more useful error.
  throw new InputError(
    explain(result.issues.find(({ expected }) => expected === "never") ?? result.issues[0], knownKeys(rules)),
  );
}

const toolTable = (document: Table): Table | undefined => optionalTable(tableAt(document, "tool"), "pylock-audit");

function ownTable(text: string): Table {
  const document = parseToml(text);
  return toolTable(document) ?? document;
}

/** The policy's table as a snapshot has it, and the file that holds it. */
export async function readPolicyTable(
  snapshot: Snapshot,
  path?: string,
): Promise<{ path: string; table: Table } | undefined> {
  const files = new TrackedFiles(snapshot);
  const own = await files.parse(path ?? POLICY_PATH, ownTable);
  if (own || path) return own && { path: path ?? POLICY_PATH, table: own };
  // A broken pyproject.toml that never mentions this tool is not a broken policy.
  const embedded = await files.parse("pyproject.toml", (text) =>
    text.includes("pylock-audit") ? toolTable(parseToml(text)) : undefined,
  );
  return embedded && { path: "pyproject.toml", table: embedded };
}

export async function loadPolicy(
  trusted: Snapshot,
  source: PolicySource | undefined,
  rules: readonly RuleDefaults[],
): Promise<Policy> {
  try {
    const bytes = source?.bytes;
    if (bytes) return await inFile(source.path, () => validatePolicy(ownTable(decode(bytes).text), rules));
    const found = await readPolicyTable(trusted, source?.path);
    if (source && !found)
      throw new InputError(`${quote(source.path)} is not on the base branch; commit it there, or correct the path`);
    return await inFile(found?.path ?? "", () => validatePolicy(found?.table ?? {}, rules));
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`The policy cannot be used: ${error.message}`) : error;
  }
}
