import * as v from "valibot";
import { parsePlatform } from "../packaging/platform.ts";
import { isHttp, parseUrl } from "../text/url.ts";

export const LEVELS = ["error", "warning", "note"] as const;
export type Level = (typeof LEVELS)[number];

/** Of a vulnerability, from lowest to highest. */
export const SEVERITIES = ["low", "medium", "high", "critical"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What the policy needs to know of a rule. */
export interface RuleDefaults {
  readonly id: string;
  readonly level: Level;
  readonly summary: string;
  /** The strict preset makes it an error. */
  readonly isStrict?: boolean | undefined;
}

const text = v.pipe(v.string(), v.nonEmpty("must not be empty"));
const indexUrl = v.pipe(
  v.string(),
  v.regex(/^https?:\/\/[^\s/?#]/, "must be an http or https URL"),
  v.check((url) => isHttp(parseUrl(url)), "must be an http or https URL"),
);

const NOT_AN_OSV_URL = 'must be an http or https URL, or "off"';
const osvUrl = v.pipe(
  v.string(),
  v.regex(/^(off$|https?:\/\/[^\s/?#])/, NOT_AN_OSV_URL),
  v.check((url) => url === "off" || isHttp(parseUrl(url)), NOT_AN_OSV_URL),
);

function described<T extends v.GenericSchema>(schema: T, description: string) {
  return v.pipe(schema, v.description(description));
}

// Valibot's `check` is not exported to the JSON Schema, so `metadata` restates each one that editors can apply.

const Index = v.strictObject({
  url: described(indexUrl, "The URL of a trusted index: the root of its Simple API, or a find-links page."),
  name: v.optional(
    described(
      text,
      "The index's name. Its credentials are read from UV_INDEX_<NAME>_USERNAME and UV_INDEX_<NAME>_PASSWORD.",
    ),
  ),
  "mirror-of": v.optional(
    described(indexUrl, "The URL of the index that this one mirrors, by serving the same files at other URLs."),
  ),
  format: v.optional(
    described(
      v.picklist(["simple", "flat"]),
      "simple (the default) for the Simple API, or flat for a find-links page.",
    ),
  ),
});

const LockSettings = v.strictObject({
  path: described(text, "The locks that these settings apply to: a path or glob, relative to the repository's root."),
  inputs: v.optional(
    described(
      v.pipe(v.array(text), v.nonEmpty("must not be empty")),
      "The files that the lock is generated from, such as pyproject.toml. Each is looked for relative to the lock's folder first, then to the repository's root.",
    ),
  ),
  extras: v.optional(described(v.array(text), "The extras that were locked.")),
  groups: v.optional(described(v.array(text), "The dependency groups that were locked.")),
  "python-version": v.optional(v.pipe(v.string(), v.regex(/^3\.\d+(\.\d+)?$/, 'must be a version such as "3.12"'))),
  "python-platform": v.optional(
    v.pipe(
      v.string(),
      v.check(
        (name) => parsePlatform(name) !== undefined,
        'must be a platform such as "linux" or "aarch64-apple-darwin"',
      ),
      v.metadata({ pattern: "linux|alpine|mac|darwin|^win|windows|android|ios|pyodide|emscripten" }),
    ),
  ),
  relock: v.optional(
    described(v.boolean(), "Set to false to skip re-locking, which checks that the lock's inputs produce it."),
  ),
  ignore: v.optional(
    described(
      v.boolean(),
      "Set to true to skip the audit of a file such as a test fixture, a template or an unused lock.",
    ),
  ),
});

const NOT_A_DATE = "must be a date such as 2027-03-01";
const isOnCalendar = (date: string): boolean => new Date(date).getUTCDate() === Number(date.slice(-2));

const WAIVER_KEYS = {
  package: v.optional(text),
  version: v.optional(described(text, "The version that the waiver covers. If omitted, every version is covered.")),
  index: v.optional(described(indexUrl, "The waiver covers the packages from this index.")),
  advisory: v.optional(
    described(text, "Limits the waiver to one malware or vulnerability advisory, named by any of its ids."),
  ),
  source: v.optional(described(text, "Limits the waiver to this repository, archive, path, index or file host.")),
  content: v.optional(
    described(
      text,
      "Limits the waiver to the files that were reviewed. Copy this fingerprint from the waiver that the report suggests.",
    ),
  ),
  reason: text,
  expires: v.optional(
    described(
      v.pipe(v.string(), v.isoDate(NOT_A_DATE), v.check(isOnCalendar, NOT_A_DATE)),
      "The last day on which the waiver applies, in UTC.",
    ),
  ),
};

const waiverSchema = (rules: readonly RuleDefaults[]) =>
  v.pipe(
    v.strictObject({ rule: v.picklist(rules.map(({ id }) => id)), ...WAIVER_KEYS }),
    v.check(
      (waiver) => waiver.package !== undefined || waiver.index !== undefined,
      "needs a package or an index; to change a rule's level for every package, use [rules]",
    ),
    v.metadata({ anyOf: [{ required: ["package"] }, { required: ["index"] }] }),
  );

const level = v.picklist([...LEVELS, "off"]);

export const policySchema = (rules: readonly RuleDefaults[]) =>
  v.strictObject({
    preset: v.optional(
      described(
        v.picklist(["default", "strict"]),
        "strict raises several rules to errors, such as those for a very new release or a new git dependency.",
      ),
      "default",
    ),
    "min-release-age": v.optional(
      described(
        v.pipe(v.string(), v.regex(/^(0|\d{1,5}[mhdw])$/, 'must be a duration such as "3d" or "12h"')),
        "Files that were uploaded more recently than this, such as 3d or 12h, are reported as fresh-release.",
      ),
      "3d",
    ),
    "fail-on-severity": v.optional(
      described(
        v.picklist(SEVERITIES),
        "Makes known-vulnerability an error for advisories of this severity or higher.",
      ),
    ),
    "osv-url": v.optional(
      described(
        osvUrl,
        "The OSV service to ask about malware and vulnerabilities, or off. By default, the public one is asked while PyPI is the default index.",
      ),
    ),
    "on-incomplete": v.optional(
      described(v.picklist(["fail", "warn"]), "Whether an incomplete audit fails the action's step."),
      "fail",
    ),
    "accept-command": v.optional(
      described(v.boolean(), "Set to false to disable the /pylock-audit accept command."),
      true,
    ),
    rules: v.optional(
      v.strictObject(Object.fromEntries(rules.map(({ id, summary }) => [id, v.optional(described(level, summary))]))),
      {},
    ),
    index: v.optional(v.array(Index), []),
    lock: v.optional(v.array(LockSettings), []),
    waiver: v.optional(v.array(waiverSchema(rules)), []),
  });

export type Policy = v.InferOutput<ReturnType<typeof policySchema>>;
export type Waiver = Policy["waiver"][number];

/** The keys allowed in each table, by the name of the table. */
export function knownKeys(rules: readonly RuleDefaults[]): Readonly<Record<string, readonly string[]>> {
  return {
    "": Object.keys(policySchema(rules).entries),
    rules: rules.map(({ id }) => id),
    index: Object.keys(Index.entries),
    lock: Object.keys(LockSettings.entries),
    waiver: ["rule", ...Object.keys(WAIVER_KEYS)],
  };
}
