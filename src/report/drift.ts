// Tells the drift that a change introduces from the drift that its base already had.

import type { LockReport } from "../audit/result.ts";
import { groupBy, unique } from "../collections.ts";
import { packagesOf } from "../findings/causes.ts";
import type { Finding } from "../findings/finding.ts";
import { RULES } from "../rules/all.ts";
import { count, quote } from "../text/phrase.ts";

/** Whether regenerating the lock would remove the finding. */
const isDrift = ({ rule }: Finding): boolean => RULES.find(({ id }) => id === rule)?.fixing === "pins";

export const isInheritedDrift = (finding: Finding): boolean => finding.inherited === true && isDrift(finding);

export const hasBlockingDrift = ({ findings }: LockReport): boolean =>
  findings.some((finding) => finding.level === "error" && isDrift(finding));

/** A sentence that counts the lock's inherited drift by rule. Undefined if it has none. */
export function inheritedDriftText({ path, findings }: LockReport): string | undefined {
  const byRule = [...groupBy(findings.filter(isInheritedDrift), ({ rule }) => rule)].map(([rule, group]) => ({
    rule,
    amount: unique(group.flatMap(packagesOf)).length || group.length,
  }));
  if (byRule.length === 0) return undefined;
  const total = byRule.reduce((sum, { amount }) => sum + amount, 0);
  const kinds = byRule.map(({ rule, amount }) => `${amount} ${rule}`).join(", ");
  return `${quote(path)} has ${count(total, "difference")} from its inputs that the base branch had too (${kinds}). The JSON report lists each.`;
}

/** Why a lock that differs from its inputs has nothing to report, as a phrase. Empty if it has. */
export function whyDriftPasses({ findings }: LockReport): string {
  const drifts = findings.filter((finding) => isDrift(finding) || finding.rule === "record-changed");
  const isReported = findings.some(({ level }) => level === "error") || drifts.some(({ level }) => level === "warning");
  if (isReported) return "";
  return drifts.length > 0 && drifts.every(isInheritedDrift)
    ? ", as on the base branch"
    : ", in ways that the policy or a maintainer allows";
}
