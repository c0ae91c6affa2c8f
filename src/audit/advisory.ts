// Decides which locks are advisory: the project never asked for their audit, so their errors are only warnings.

import { unique } from "../collections.ts";
import type { Retry } from "../errors.ts";
import type { UnusedLock } from "../findings/evidence.ts";
import type { Finding } from "../findings/finding.ts";
import { isSecondary } from "../lockers/all.ts";
import { RULES } from "../rules/all.ts";
import type { LockReport, Unverified } from "./result.ts";
import type { Subject } from "./subjects.ts";
import { isInFixtures, isNamedByCaller } from "./unused-locks.ts";

export interface Advisory {
  /** A clause that says why the lock is advisory. */
  readonly reason: string;
  /** Some tool still installs the lock's files, so only its differences from the inputs are excused. */
  readonly isOnlyForRelock: boolean;
  /** The kinds of unverified items that become notes. An outage is never among them. */
  readonly excusedGaps: readonly Retry[];
  /** The project uses the lock, so `fix` keeps it up to date. It never rewrites a test fixture. */
  readonly isInUse: boolean;
}

export interface Circumstances {
  readonly isFullAudit: boolean;
  /** The path arguments. */
  readonly paths: readonly string[];
  readonly unusedLocks: readonly UnusedLock[];
}

/** The rules whose errors fail an audit wherever the lock is. */
const NEVER_LOWERED = ["malware", "quarantined"];

/** Why the lock is advisory. Undefined if it is judged in full. */
export function whyAdvisory(
  subject: Subject,
  { isFullAudit, paths, unusedLocks }: Circumstances,
): Advisory | undefined {
  const { path, head, isNamed, isEdited } = subject;
  const isUnasked = head !== undefined && isSecondary(head.lock) && !isNamed;
  const unnamed = "no path argument or `[[lock]]` table in the policy names it";
  const isInUse = !isInFixtures(path);
  if (isUnasked && isFullAudit) return { reason: unnamed, isOnlyForRelock: false, excusedGaps: ["never"], isInUse };
  // A login that only this file needs must not block every change to `pyproject.toml`.
  if (isUnasked && !isEdited)
    return {
      reason: `the change does not edit it, and ${unnamed}`,
      isOnlyForRelock: false,
      excusedGaps: ["never", "after-repair"],
      isInUse,
    };
  const unused = isFullAudit ? unusedLocks.find((lock) => lock.path === path) : undefined;
  if (!unused || isNamedByCaller(unused, paths)) return undefined;
  return { reason: unused.reason, isOnlyForRelock: unused.isInstallable, excusedGaps: ["never"], isInUse: false };
}

/**
 * The report on an advisory lock. Errors become warnings, and no finding is deleted. What can never be verified becomes
 * a note, but an outage still makes the audit incomplete.
 */
export function asAdvisory(
  report: LockReport,
  { reason, isOnlyForRelock, excusedGaps, isInUse }: Advisory,
): LockReport {
  const isExcused = (check: Unverified["check"] | undefined): boolean => !isOnlyForRelock || check === "relock";
  const isAboutExcused = ({ rule }: Finding): boolean =>
    !NEVER_LOWERED.includes(rule) && isExcused(RULES.find(({ id }) => id === rule)?.requiresCheck);
  const isLowered = (finding: Finding): boolean => finding.level === "error" && isAboutExcused(finding);
  const lowered = (finding: Finding): Finding =>
    isAboutExcused(finding)
      ? {
          ...finding,
          level: isLowered(finding) ? "warning" : finding.level,
          mendable: isInUse ? finding.mendable : undefined,
        }
      : finding;
  const excused = report.unverified.filter(
    ({ check, retry, accepted }) => excusedGaps.includes(retry) && !accepted && isExcused(check),
  );
  const isAffected = report.findings.some(isLowered) || excused.length > 0;
  return {
    ...report,
    advisory: reason,
    findings: report.findings.map(lowered),
    unverified: report.unverified.filter((item) => !excused.includes(item)),
    notes: [
      ...(isAffected
        ? [
            `Errors in this lock are only warnings, because ${reason}. To make them fail the audit, pass the lock's path to pylock-audit.`,
          ]
        : []),
      ...unique(excused.map((item) => `Not verified: ${item.reason}. ${item.fix}`)),
      ...report.notes,
    ],
  };
}
