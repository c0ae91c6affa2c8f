import { judgeLockProblems, problemsFromReader } from "../findings/lock-problems.ts";
import type { Rule } from "../findings/rule.ts";

export const invalidLock: Rule = {
  id: "invalid-lock",
  level: "error",
  summary: "The lock, or an entry in it, cannot be read or installed",
  fixing: "files",
  check: (evidence) => judgeLockProblems(evidence, (lock) => problemsFromReader(lock, "invalid-lock")),
};
