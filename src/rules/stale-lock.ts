import { groupBy } from "../collections.ts";
import { regenerateAdvice } from "../findings/advice.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { lockerOf } from "../lockers/all.ts";
import { listSome, quote } from "../text/phrase.ts";

function check(evidence: Evidence): Observation[] {
  const {
    recipes: { head, base },
    relock,
  } = evidence;
  // New drift has the same remedy and a more specific message, so it is reported instead.
  if (!head || !relock || relock.drifts.some(({ isInherited }) => !isInherited)) return [];
  const wasOutdated = (reason: string): boolean => base?.outdated.includes(reason) ?? false;
  const { checkCommand } = lockerOf(evidence.lock);
  const outcome = checkCommand ? `${quote(checkCommand)} would fail` : "The lock is out of date";
  return [...groupBy(head.outdated, wasOutdated)].map(([isInherited, reasons]) => ({
    detail: `${isInherited} ${evidence.changeFingerprint}`,
    message: `${outcome}: ${listSome(reasons, 2)}.`,
    fix: regenerateAdvice(evidence),
    isInherited,
  }));
}

export const staleLock: Rule = {
  id: "stale-lock",
  level: "warning",
  summary: "The tool that wrote the lock would report it as out of date",
  fixing: "pins",
  isStrict: true,
  isAcceptable: true,
  check,
};
