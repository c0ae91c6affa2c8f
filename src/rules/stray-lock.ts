import { groupBy } from "../collections.ts";
import { THE_POLICY } from "../findings/advice.ts";
import type { UnusedLock } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { count, quote, quoteSome } from "../text/phrase.ts";

function describe(locks: readonly [UnusedLock, ...UnusedLock[]]): Observation {
  const [{ path, pattern, reason, failedRules }] = locks;
  const problem = failedRules.length > 0 ? `has errors (${quoteSome(failedRules)})` : "could not be fully verified";
  const others = locks.length > 1 ? ` The same goes for ${count(locks.length - 1, "more lock")} there.` : "";
  return {
    path,
    message: `${quote(path)} ${problem}, but the project does not seem to use it: ${reason}.${others}`,
    fix: `If the project does not use this lock, delete it or ignore it in ${THE_POLICY}. Otherwise pass its path to pylock-audit, so that its errors fail a full audit.`,
    policyLines: `[[lock]]\npath = ${JSON.stringify(pattern)}\nignore = true`,
  };
}

export const strayLock: Rule = {
  id: "stray-lock",
  level: "warning",
  summary: "A lock that does not pass looks like a test fixture, a template or an unused lock",
  checkRepository: ({ unusedLocks }) => [...groupBy(unusedLocks, ({ pattern }) => pattern).values()].map(describe),
};
