import { expect, test } from "vitest";
import { verdictOf } from "../../src/audit/result.ts";

const ERROR = { level: "error" };
const OPEN = { check: "index" };
const ACCEPTED = { check: "index", accepted: { by: "maintainer", reason: "Reviewed" } };
const lock = (findings, unverified = []) => ({ path: "pylock.toml", findings, unverified });

test.for([
  ["no lock", [], [], "pass"],
  ["warnings and notes", [lock([{ level: "warning" }, { level: "note" }])], [{ level: "warning" }], "pass"],
  ["an error in any lock", [lock([]), lock([ERROR])], [], "fail"],
  ["an error that belongs to no lock", [lock([])], [ERROR], "fail"],
  ["an unverified item in any lock", [lock([]), lock([], [OPEN])], [], "incomplete"],
  ["an error beside an unverified item", [lock([ERROR], [OPEN])], [], "fail"],
  ["only accepted items", [lock([], [ACCEPTED, ACCEPTED])], [], "pass"],
  ["an accepted item beside an open one", [lock([], [ACCEPTED, OPEN])], [], "incomplete"],
  ["an accepted item, and an open one in another lock", [lock([], [ACCEPTED]), lock([], [OPEN])], [], "incomplete"],
  ["an accepted item beside an error", [lock([ERROR], [ACCEPTED])], [], "fail"],
])("the verdict with %s", ([, locks, findings, verdict]) => {
  expect(verdictOf({ locks, findings })).toBe(verdict);
});
