// Offers `fix` in an audit's advice, but only for the locks that it can fix. That is found out by drafting them.

import { Audit } from "../audit/audit.ts";
import type { AuditOptions } from "../audit/options.ts";
import type { LockReport, Report } from "../audit/result.ts";
import { withServices } from "../audit/services.ts";
import type { Revisions } from "../audit/subjects.ts";
import { packagesOf } from "../findings/causes.ts";
import type { Finding } from "../findings/finding.ts";
import { diffLocks } from "../lock/diff.ts";
import { formatOf } from "../lockers/all.ts";
import { readLock } from "../lockers/read.ts";
import { pathWord, shellWord } from "../recipe/shell.ts";
import { withConflictsAsFixable } from "./conflict.ts";
import type { Audited, Drafts } from "./drafts.ts";

const isFixable = ({ mendable, level }: Finding): boolean => mendable === true && level !== "note";

export function withoutOffer(lock: LockReport): LockReport {
  return { ...lock, findings: lock.findings.map((finding) => ({ ...finding, mendable: undefined })) };
}

function withOffer(lock: LockReport, command: string): LockReport {
  const offer = `\`${command}\` can fix this too, and runs none of the branch's code.`;
  const offered = (finding: Finding): Finding => ({ ...finding, fix: `${finding.fix} ${offer}` });
  return { ...lock, findings: lock.findings.map((finding) => (isFixable(finding) ? offered(finding) : finding)) };
}

/**
 * Whether `fix` has a draft that leaves none of the lock's errors and unverified items. The draft is not audited, since
 * that would cost as much as the audit itself: `fix` can still refuse a release that it would bring in.
 */
async function canFix(path: string, audited: Audited, drafts: Drafts): Promise<boolean> {
  // The verdict is known by now, and no failure of a draft may cost it. `fix` itself would report that failure.
  const draft = await drafts.draft(path, audited).catch(() => undefined);
  const examination = audited.examinations.get(path);
  if (!draft || !examination || draft.text === examination.evidence.lock.text) return false;
  if (!examination.evidence.lock.readable) return true;
  const after = readLock(path, Buffer.from(draft.text), formatOf(draft.before));
  const changed = diffLocks(draft.before, after).map((change) => change.package);
  const { findings, unverified } = examination.report;
  const isGone = (finding: Finding): boolean => packagesOf(finding).some((name) => changed.includes(name));
  return (
    findings.every((finding) => finding.level !== "error" || finding.mendable || isGone(finding)) &&
    unverified.every((gap) => gap.accepted || changed.includes(gap.package ?? ""))
  );
}

/** The `fix` command for the same paths and base. `baseName` is how the reader's git would name the base branch. */
export function fixCommand({ paths }: Pick<AuditOptions, "paths">, baseName: string | undefined): string {
  return [
    "pylock-audit fix",
    ...paths.filter((path) => path !== ".").map(pathWord),
    ...(baseName === undefined ? [] : [`--base ${shellWord(baseName)}`]),
  ].join(" ");
}

/** Runs a complete audit, and offers `fix` where that can fix a lock. */
export function auditWithOffers(revisions: Revisions, options: AuditOptions, baseName?: string): Promise<Report> {
  return withServices(options, async (services) => {
    const run = new Audit(revisions, options, services);
    const report = await withConflictsAsFixable(await run.run(), run);
    const audited = { texts: new Map(), report, examinations: run.examinations };
    const locks = report.locks.map(async (lock) => {
      if (!lock.findings.some(isFixable)) return withoutOffer(lock);
      const { Drafts } = await import("./drafts.ts");
      const isOffered = await canFix(lock.path, audited, new Drafts(revisions, options, services));
      return isOffered ? withOffer(lock, fixCommand(options, baseName)) : withoutOffer(lock);
    });
    return { ...report, locks: await Promise.all(locks) };
  });
}
