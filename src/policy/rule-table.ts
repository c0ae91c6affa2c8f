export const LEVELS = ["error", "warning", "note"] as const;
export type Level = (typeof LEVELS)[number];

interface Rule {
  readonly level: Level;
  readonly summary: string;
  /** `comment`: a maintainer may accept it by comment, or waive it. `waiver`: the finding prints a waiver to paste. */
  readonly exception?: "comment" | "waiver";
  /** Rules whose findings on the same files are only a consequence of this one. */
  readonly explains?: readonly string[];
}

const TABLE = {
  "invalid-lock": { level: "error", summary: "The lock, or an entry in it, cannot be read or installed" },
  "spec-deviation": { level: "warning", summary: "The lock is readable, but some installer refuses it" },
  "missing-hash": { level: "error", summary: "A file has no SHA-256 or stronger hash", exception: "waiver" },
  "filename-mismatch": {
    level: "error",
    summary: "A file's name, its URL, the package and its version disagree",
    explains: ["unlisted-file", "url-mismatch", "hash-mismatch"],
  },
  "ambiguous-entry": {
    level: "error",
    summary: "A package or file is in the lock twice",
    explains: ["version-drift", "marker-drift"],
  },
  "path-overrides-url": { level: "error", summary: "A local path stands beside a URL, and installers take the path" },
  "credentials-in-lock": { level: "error", summary: "A URL in the lock holds a secret" },
  "untrusted-index": {
    level: "error",
    summary: "The lock names an index that is not trusted",
    explains: ["source-changed", "version-drift"],
  },
  "unlisted-file": { level: "error", summary: "No trusted index lists the file under its project" },
  "url-mismatch": {
    level: "error",
    summary: "The index lists the file at another URL",
    explains: ["hash-mismatch", "hash-changed", "size-mismatch", "upload-time-mismatch"],
  },
  "hash-mismatch": {
    level: "error",
    summary: "A hash in the lock is wrong",
    explains: ["hash-changed", "size-mismatch", "upload-time-mismatch"],
  },
  "size-mismatch": { level: "error", summary: "A file's size differs from the index's" },
  "upload-time-mismatch": { level: "warning", summary: "A file's upload time differs from the index's" },
  quarantined: { level: "error", summary: "The index has quarantined the project", explains: ["unlisted-file"] },
  archived: { level: "warning", summary: "The project is archived", exception: "waiver" },
  yanked: { level: "warning", summary: "The release is yanked", exception: "waiver" },
  "fresh-release": {
    level: "warning",
    summary: "A new file is younger than the minimum release age",
    exception: "waiver",
  },
  "late-file": { level: "warning", summary: "A new file was uploaded long after its release", exception: "waiver" },
  "known-vulnerability": { level: "warning", summary: "The version has a known vulnerability", exception: "waiver" },
  "hash-changed": { level: "error", summary: "A file kept its URL and changed its hash", exception: "waiver" },
  "source-changed": {
    level: "error",
    summary: "A package moved to another index or to a direct source",
    exception: "comment",
    explains: ["direct-source"],
  },
  "direct-source": {
    level: "warning",
    summary: "A package comes from a repository, archive or path, which is not fetched",
    exception: "waiver",
  },
  downgrade: { level: "warning", summary: "A package moved to a lower version", exception: "waiver" },
  "wheels-dropped": { level: "warning", summary: "A platform lost its wheel", exception: "waiver" },
  "sdist-only": {
    level: "warning",
    summary: "A package has no wheel, so installing it runs its build",
    exception: "waiver",
    explains: ["wheels-dropped"],
  },
  "attestation-invalid": { level: "error", summary: "An attestation does not verify" },
  "attestation-lost": {
    level: "error",
    summary: "The replaced version was attested, and this one is not",
    exception: "comment",
  },
  "partly-attested": { level: "warning", summary: "Only some of a release's files are attested", exception: "waiver" },
  "publisher-changed": {
    level: "error",
    summary: "Another repository or kind of signer published this version",
    exception: "comment",
  },
  "publisher-moved": {
    level: "warning",
    summary: "The same repository published under a new name, owner or workflow",
    exception: "waiver",
  },
  "identity-mismatch": {
    level: "error",
    summary: "The files do not meet the lock's attestation-identities",
    exception: "waiver",
  },
  "stale-export": { level: "error", summary: "A pylock file disagrees with the lock that it was exported from" },
  "extraneous-package": {
    level: "error",
    summary: "A package is in the lock, but nothing needs it",
    exception: "waiver",
  },
  "missing-package": { level: "error", summary: "A package is needed, but not in the lock" },
  "version-drift": { level: "error", summary: "A pin does not satisfy the inputs" },
  "marker-drift": { level: "error", summary: "A package is installed in other environments than the inputs say" },
  "recipe-changed": { level: "warning", summary: "The change alters how the lock is resolved" },
  "no-recipe": { level: "warning", summary: "No inputs were found, so the lock was not locked again" },
  "policy-changed": { level: "warning", summary: "The change edits the policy or a workflow that runs this action" },
  "base-moved": { level: "note", summary: "The base changed the lock or its inputs after the branch point" },
  "unused-waiver": { level: "note", summary: "A waiver matched nothing" },
  "expired-waiver": { level: "note", summary: "A waiver has expired" },
} as const satisfies Record<string, Rule>;

export type RuleId = keyof typeof TABLE;
export const RULES: Readonly<Record<RuleId, Rule>> = TABLE;
export const RULE_IDS = Object.keys(RULES) as RuleId[];
