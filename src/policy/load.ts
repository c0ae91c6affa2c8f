import { closest } from "fastest-levenshtein";
import * as v from "valibot";
import { InputError, UsageError } from "../errors.ts";
import { inFile, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { decode } from "../text/decode.ts";
import { quote } from "../text/phrase.ts";
import { optionalTable, parseToml, type Table, tableAt } from "../text/toml.ts";
import { RULE_IDS } from "./rule-table.ts";
import { KNOWN_KEYS, type Policy, PolicySchema } from "./schema.ts";

export const POLICY_PATH = ".github/pylock-audit.toml";

/** A policy file that the caller names: by its bytes, by its path in the repository, or both. */
export interface PolicySource {
  readonly path: string;
  readonly bytes?: Uint8Array | undefined;
}

function explain(issue: v.BaseIssue<unknown>): string {
  const keys = (issue.path ?? []).map(({ key }) => String(key));
  const place = quote(keys.join(".").replace(/\.(\d+)/g, "[$1]"));
  const last = keys.at(-1) ?? "";
  if (issue.type === "strict_object" && issue.expected === "never") {
    const known = KNOWN_KEYS[keys.length > 1 ? (keys[0] ?? "") : ""] ?? [];
    return `the key ${place} is unknown; the nearest known one is ${quote(closest(last, known))}`;
  }
  if (issue.input === undefined) return `${place} is missing`;
  if (last === "rule") return `${place} names no rule; the nearest is ${quote(closest(String(issue.input), RULE_IDS))}`;
  return issue.kind === "validation"
    ? `${place} ${issue.message}`
    : `${place} must be ${issue.expected}, not ${issue.received}`;
}

export function validatePolicy(table: Table): Policy {
  // Through JSON, a TOML date becomes the text that the schema checks.
  const plain: unknown = JSON.parse(
    JSON.stringify(table, (key, value: unknown) =>
      typeof value === "bigint"
        ? Number(value)
        : key === "expires" && typeof value === "string"
          ? value.split("T")[0]
          : value,
    ),
  );
  const result = v.safeParse(PolicySchema, plain);
  if (result.success) return result.output;
  // A misspelt key is also a missing one, and the misspelling says more.
  throw new InputError(explain(result.issues.find(({ expected }) => expected === "never") ?? result.issues[0]));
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

export async function loadPolicy(trusted: Snapshot, source: PolicySource | undefined): Promise<Policy> {
  try {
    const bytes = source?.bytes;
    if (bytes) return await inFile(source.path, () => validatePolicy(ownTable(decode(bytes).text)));
    const found = await readPolicyTable(trusted, source?.path);
    if (source && !found) throw new InputError(`${quote(source.path)} is not on the base branch`);
    return await inFile(found?.path ?? "", () => validatePolicy(found?.table ?? {}));
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`The policy cannot be used: ${error.message}`) : error;
  }
}
