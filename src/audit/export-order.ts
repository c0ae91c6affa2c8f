// Tells the reader to fix a native lock, such as `uv.lock`, before its export. The export would copy its problems.

import { invalidLock } from "../rules/invalid-lock.ts";
import { quote } from "../text/phrase.ts";
import type { AuditedLock } from "./unused-locks.ts";

export function withNativeLocksFirst(audited: readonly AuditedLock[]): AuditedLock[] {
  const failing = audited
    .filter(({ report }) => report.findings.some(({ level }) => level === "error"))
    .map(({ subject }) => subject.path);
  return audited.map(({ subject, report }) => {
    const native = subject.head?.lock.readable ? subject.head.nativePath : subject.base?.nativePath;
    if (native === undefined || !failing.includes(native)) return { subject, report };
    const findings = report.findings.map((finding) =>
      finding.mendable || finding.rule === invalidLock.id
        ? { ...finding, fix: `Fix ${quote(native)} first. ${finding.fix}` }
        : finding,
    );
    return { subject, report: { ...report, findings } };
  });
}
