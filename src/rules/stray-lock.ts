import { groupBy } from "../collections.ts";
import { THE_POLICY } from "../findings/advice.ts";
import type { UnusedLock } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { count, quote } from "../text/phrase.ts";

function describe(strays: readonly [UnusedLock, ...UnusedLock[]]): Observation {
  const [{ path, pattern, reason }] = strays;
  const others = strays.length > 1 ? ` The same goes for ${count(strays.length - 1, "more lock")} there.` : "";
  return {
    path,
    message: `${quote(path)} does not pass, but may not be a lock of this project: ${reason}.${others}`,
    fix: `If it is not, delete it or ignore it in ${THE_POLICY}. If it is, an audit that names its path gives its findings.`,
    policyLines: `[[lock]]\npath = ${JSON.stringify(pattern)}\nignore = true`,
  };
}

export const strayLock: Rule = {
  id: "stray-lock",
  level: "warning",
  summary: "A lock that does not pass seems to be a fixture, a template or a leftover",
  checkRepository: ({ unusedLocks }) => [...groupBy(unusedLocks, ({ pattern }) => pattern).values()].map(describe),
};
