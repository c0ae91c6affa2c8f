// Finds secondary locks: hashed requirements files and script locks. A project may have them without having asked for
// their audit, so they can fail it only if a change edits them, or if a path or the policy names them.

import { posix } from "node:path";
import { filterAsync, unique } from "../collections.ts";
import { asGap } from "../errors.ts";
import type { Finding } from "../findings/finding.ts";
import { formatByName, isSecondary } from "../lockers/read.ts";
import { appliesTo } from "../policy/settings.ts";
import { editedAmong, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import type { LockReport } from "./result.ts";
import { isWanted, type Revisions, type Wanted } from "./subjects.ts";

/** The most files with an unlikely name to open while looking for locks. Each costs two API requests. */
const MAX_UNLIKELY_FILES = 100;

/**
 * Whether a path argument or a `[[lock]]` table names this file. Naming its folder does not count, and neither does a
 * pattern that matches any lock there.
 */
export function isNamed(path: string, { paths, policy }: Wanted): boolean {
  const anyLock = posix.join(posix.dirname(path), "pylock.toml");
  return (
    paths.includes(path) || policy.lock.some((settings) => appliesTo(settings, path) && !appliesTo(settings, anyLock))
  );
}

function isLikely(path: string): boolean {
  const format = formatByName(path);
  return format !== undefined && (!("likelyName" in format) || format.likelyName.test(path));
}

/** Whether the file is a lock. A malformed or oversized one counts, so that corrupting it cannot skip the audit. */
async function holdsLock(snapshot: Snapshot | undefined, path: string): Promise<boolean> {
  const format = formatByName(path);
  if (!snapshot?.entries.has(path) || !format) return false;
  if (!("isLock" in format)) return true;
  const bytes = await new TrackedFiles(snapshot).bytes(path).catch(asGap);
  // A file that is too large to read is judged by its name, so that padding cannot hide a lock.
  if (!(bytes instanceof Uint8Array)) return isLikely(path) && snapshot.entries.get(path)?.kind === "file";
  const text = Buffer.from(bytes)
    .toString("latin1")
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "")
    .replaceAll("\r\n", "\n");
  return format.isLock(text, path);
}

/**
 * Finds the secondary locks to audit. `unread` lists the edited files that might be locks, but were too many to open.
 */
export async function findSecondaryLocks(
  { head, base }: Revisions,
  options: Wanted,
): Promise<{ paths: string[]; unread: string[] }> {
  const all = unique([...head.entries.keys(), ...(base?.entries.keys() ?? [])]).filter(
    (path) => isSecondary(path) && isWanted(path, options),
  );
  const edited = base ? await editedAmong(all, base, head) : all;
  const unlikely = edited.filter((path) => !isLikely(path) && !isNamed(path, options));
  const skipped = new Set(!base || unlikely.length > MAX_UNLIKELY_FILES ? unlikely : []);
  const paths = await filterAsync(
    edited.filter((path) => !skipped.has(path)),
    async (path) => (await holdsLock(head, path)) || holdsLock(base, path),
  );
  return { paths, unread: base ? [...skipped] : [] };
}

/**
 * Turns a report's errors into warnings and its unverified items into notes. Used in a full audit for a secondary lock
 * that nobody named.
 */
export function withErrorsAsWarnings(report: LockReport): LockReport {
  const findings = report.findings.map(
    (finding): Finding => (finding.level === "error" ? { ...finding, level: "warning" } : finding),
  );
  const gaps = unique(report.unverified.map(({ reason, fix }) => `Not verified: ${reason}. ${fix}`)).slice(0, 3);
  const remark = findings.some(({ level }) => level === "warning")
    ? [
        "Problems in this file are only warnings. To make them fail the audit, pass the file's path to pylock-audit or name it under `[[lock]]` in the policy.",
      ]
    : [];
  return { ...report, findings, unverified: [], notes: [...remark, ...gaps, ...report.notes] };
}
