import { judgeFlaws, readerFaults } from "../findings/flaws.ts";
import type { Rule } from "../findings/rule.ts";

export const invalidLock: Rule = {
  id: "invalid-lock",
  level: "error",
  summary: "The lock, or an entry in it, cannot be read or installed",
  fixing: "files",
  check: (evidence) => judgeFlaws(evidence, (lock) => readerFaults(lock, "invalid-lock")),
};
