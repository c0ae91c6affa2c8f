// Checks the releases that `fix` brings in when there is no base. A full audit compares with nothing, so it would miss
// new start-up code or a changed publisher.

import type { LockReport } from "../audit/result.ts";
import { onlyIn } from "../collections.ts";
import { packagesOf } from "../findings/causes.ts";
import { releaseKey } from "../lock/entries.ts";
import { withTexts } from "../repo/snapshot.ts";
import type { Audited, Draft, Drafts } from "./drafts.ts";

/** Adds to `lock` what `asChange` says about the named packages. */
function withReportOn(names: readonly string[], lock: LockReport, asChange: LockReport): LockReport {
  const findings = asChange.findings.filter((finding) => packagesOf(finding).some((name) => names.includes(name)));
  const gaps = asChange.unverified.filter((gap) => gap.package === undefined || names.includes(gap.package));
  return {
    ...lock,
    findings: [...onlyIn(findings, lock.findings, ({ id }) => id), ...lock.findings],
    unverified: [...lock.unverified, ...onlyIn(gaps, lock.unverified, ({ reason }) => reason)],
  };
}

/**
 * Audits the fixes as a change to the locks that they are made from, and adds the result to `audited`. Only the new
 * releases count: a corrected hash would look like tampering.
 */
export async function withNewReleasesChecked(
  audited: Audited,
  drafted: ReadonlyMap<string, Draft>,
  drafts: Drafts,
): Promise<Audited> {
  const { base, head } = drafts.revisions;
  if (base || drafted.size === 0) return audited;
  const unfixed = withTexts(head, new Map([...drafted].map(([path, { before }]) => [path, before.text])));
  const change = await drafts.audit(audited.texts, { paths: [...drafted.keys()], relock: false }, unfixed);
  const checked = (lock: LockReport): LockReport => {
    const asChange = change.report.locks.find(({ path }) => path === lock.path);
    const entries = change.examinations.get(lock.path)?.evidence.lock.entries ?? [];
    const names = onlyIn(entries, drafted.get(lock.path)?.before.entries ?? [], releaseKey).map(({ name }) => name);
    return asChange ? withReportOn(names, lock, asChange) : lock;
  };
  return {
    texts: audited.texts,
    report: { ...audited.report, locks: audited.report.locks.map(checked) },
    examinations: new Map(
      [...audited.examinations].map(([path, each]) => [path, { ...each, report: checked(each.report) }]),
    ),
  };
}
