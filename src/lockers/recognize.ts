// Tells whether a file is a lock, and of which format.

import { asGap } from "../errors.ts";
import { type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { FORMATS } from "./all.ts";
import type { LockFormat } from "./locker.ts";
import { formatByName, mayBeLock } from "./names.ts";
import { REQUIREMENTS } from "./requirements/lock-file.ts";
import { hasRequirementsName, USUAL_ENDING } from "./requirements/recognize.ts";

/** The ASCII in a file of any encoding, with `\n` for line ends. It never fails, so a malformed lock is still recognized. */
export function roughText(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "")
    .replaceAll("\r\n", "\n");
}

/**
 * The format of the file at `path`, if it is a lock. `isNamed` says that a path argument or the policy names it.
 * Symbolic links are followed.
 */
export async function recognizeLock(
  snapshot: Snapshot,
  path: string,
  isNamed: boolean,
): Promise<LockFormat | undefined> {
  const entry = snapshot.entries.get(path);
  const byName = formatByName(path);
  if (!entry || byName) return entry && byName;
  // A file with an unusual name must be plain text, so that GitHub need not send images and other binary files.
  const mayBeUtf16 = isNamed || USUAL_ENDING.test(path);
  if (!mayBeUtf16 && (await snapshot.prefetch?.(entry)) === "binary") return undefined;
  const bytes = await new TrackedFiles(snapshot).bytes(path).catch(asGap);
  if (bytes === undefined) return undefined;
  // A file that is too large to read is judged by its name, so that padding cannot hide a lock.
  if (!(bytes instanceof Uint8Array)) return isNamed || hasRequirementsName(path) ? REQUIREMENTS : undefined;
  if (!mayBeUtf16 && bytes.includes(0)) return undefined;
  const file = { path, text: roughText(bytes), isNamed, snapshot };
  for (const format of FORMATS) if (await format.recognizes?.(file)) return format;
  return undefined;
}

/** Whether a path that the user gives can stand for a lock. A requirements file may not have its hashes yet. */
export async function canNameLock(path: string, snapshots: readonly Snapshot[]): Promise<boolean> {
  if (USUAL_ENDING.test(path) && mayBeLock(path)) return true;
  const formats = await Promise.all(snapshots.map((snapshot) => recognizeLock(snapshot, path, true)));
  return formats.some(Boolean);
}
