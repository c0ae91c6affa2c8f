// Hashed requirements and script locks. A project may have them without having asked for their audit, so they
// count only where a change edits them, or someone names them.

import { posix } from "node:path";
import { filterAsync, unique } from "../collections.ts";
import { asGap } from "../errors.ts";
import type { Finding } from "../findings/finding.ts";
import { formatByName, isSecondary } from "../lockers/read.ts";
import { appliesTo } from "../policy/settings.ts";
import { editedAmong, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import type { LockReport } from "./result.ts";
import { isWanted, type Revisions, type Wanted } from "./subjects.ts";

/** Each costs two requests. */
const MAX_UNLIKELY_FILES = 100;

/** A folder does not name the files in it, and neither does a pattern that fits any lock. */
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

/** Whatever else is wrong with the file, so that breaking it is no way to escape. */
async function holdsLock(snapshot: Snapshot | undefined, path: string): Promise<boolean> {
  const format = formatByName(path);
  if (!snapshot?.entries.has(path) || !format) return false;
  if (!("isLock" in format)) return true;
  const bytes = await new TrackedFiles(snapshot).bytes(path).catch(asGap);
  // A file too large to look into is refused as a lock, or padding would hide it.
  if (!(bytes instanceof Uint8Array)) return isLikely(path) && snapshot.entries.get(path)?.kind === "file";
  const text = Buffer.from(bytes)
    .toString("latin1")
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "")
    .replaceAll("\r\n", "\n");
  return format.isLock(text, path);
}

/** `unread` are edited files of the right kind that there were too many of to look into. */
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

/** For a whole audit that nobody asked to cover the lock. */
export function withoutBlocking(report: LockReport): LockReport {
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
