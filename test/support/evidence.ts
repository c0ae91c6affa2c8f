// Builds the evidence that rules check, for unit tests that use no index and no resolver.

import { EMPTY_CONTENT } from "../../src/lock/model.ts";
import { pairEntries } from "../../src/lock/pairs.ts";
import { parseVersion } from "../../src/packaging/version.ts";

export const wheel = (name, more = {}) => ({
  role: "wheel",
  name,
  url: `https://files.example/${name}`,
  hashes: [{ algorithm: "sha256", digest: `digest-of-${name}` }],
  at: [],
  ...more,
});

export const entry = (name, version = "1.0", more = {}) => ({
  name,
  version: parseVersion(version),
  condition: true,
  files: [wheel(`${name}-${version}-py3-none-any.whl`)],
  identities: [],
  edges: [],
  at: [],
  ...more,
});

export const lockOf = (entries, more = {}) => ({
  ...EMPTY_CONTENT,
  path: "pylock.toml",
  format: "pylock",
  text: "",
  header: "",
  readable: true,
  problems: [],
  entries,
  ...more,
});

/** The evidence for a change from `base` to `lock`. */
export const evidenceOf = (lock, base, more = {}) => ({
  lock,
  base,
  predecessor: base,
  pairs: pairEntries(lock, base),
  recipes: {},
  hasBase: true,
  isEdited: true,
  untrustedOptions: [],
  addedTrust: [],
  entries: [],
  commits: [],
  exports: {},
  ...more,
});

/** What the index said about an entry. By default, nothing is wrong or unknown. */
export const entryEvidence = (about, more = {}) => ({
  entry: about,
  supply: { kind: "answered", listings: [], asked: [], isMatch: true },
  files: [],
  baseIdentities: [],
  ...more,
});

export const OUTAGE = { code: "http-status", retry: "later", message: "the index answered 503" };
export const BAD_ANSWER = { code: "request-failed", retry: "after-repair", message: "the index sent a login page" };
export const TOO_LARGE = { code: "response-too-large", retry: "never", message: "the page is too large" };
