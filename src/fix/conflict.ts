// Reads the two sides of a lock that has a merge conflict.

import type { Audit } from "../audit/audit.ts";
import type { Report } from "../audit/result.ts";
import { isInFixtures } from "../audit/unused-locks.ts";
import { asGap, isGap } from "../errors.ts";
import type { Finding } from "../findings/finding.ts";
import type { Lock } from "../lock/model.ts";
import { canBeFixed, formatOf } from "../lockers/all.ts";
import { loadLock } from "../lockers/load.ts";
import { type Snapshot, TrackedFiles, withTexts } from "../repo/snapshot.ts";
import { invalidLock } from "../rules/invalid-lock.ts";
import { sidesOf } from "../text/merge-conflict.ts";

/** The sides that `fix` could write, ours first. Empty unless a merge conflict is why the lock cannot be read. */
export async function fixableSides(lock: Lock, snapshot: Snapshot): Promise<Lock[]> {
  const { path, readable } = lock;
  if (readable || snapshot.entries.get(path)?.kind !== "file") return [];
  const texts = await new TrackedFiles(snapshot).parse(path, sidesOf).catch(asGap);
  if (!texts || isGap(texts)) return [];
  const sides = texts.map((text) => loadLock(withTexts(snapshot, new Map([[path, text]])), path, formatOf(lock)));
  return (await Promise.all(sides)).filter((side): side is Lock => side !== undefined && canBeFixed(side));
}

/** Marks the finding that a lock cannot be read as fixable, if its cause is a merge conflict that `fix` can take on. */
export async function withConflictsAsFixable(report: Report, { examinations, revisions }: Audit): Promise<Report> {
  const marked = (finding: Finding): Finding =>
    finding.rule === invalidLock.id && finding.level !== "note" ? { ...finding, mendable: true } : finding;
  const locks = report.locks.map(async (lock) => {
    const read = examinations.get(lock.path)?.evidence.lock;
    const isFixture = lock.advisory !== undefined && isInFixtures(lock.path);
    const sides = read && !isFixture ? await fixableSides(read, revisions.head) : [];
    return sides.length > 0 ? { ...lock, findings: lock.findings.map(marked) } : lock;
  });
  return { ...report, locks: await Promise.all(locks) };
}
