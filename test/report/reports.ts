import { NO_COVERAGE } from "../../src/audit/result.ts";

export const finding = (more = {}) => ({
  id: "0123",
  rule: "hash-mismatch",
  level: "error",
  package: "engine",
  version: "1.1",
  line: 12,
  message: "It is wrong.",
  fix: "Correct it.",
  ...more,
});
export const change = (name, more = {}) => ({
  package: name,
  kind: "upgraded",
  from: ["1.0"],
  to: ["1.1"],
  step: "minor",
  details: [],
  ...more,
});
export const lock = (more = {}) => ({
  path: "pylock.toml",
  format: "pylock",
  changes: [],
  findings: [],
  unverified: [],
  coverage: NO_COVERAGE,
  relock: "reproduced",
  notes: [],
  ...more,
});
export const report = (locks, more = {}) => ({
  schema: 1,
  verdict: "fail",
  mode: "change",
  commit: "abcdef0123".repeat(4),
  time: "2026-01-01T00:00:00Z",
  locks,
  findings: [],
  ...more,
});
