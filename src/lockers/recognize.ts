// Tells whether a file is a lock, and of which format.

import { asGap, isGap } from "../errors.ts";
import { findRewrite } from "../repo/attributes.ts";
import { type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { roughText } from "../text/decode.ts";
import { FORMATS } from "./all.ts";
import type { LockFormat } from "./locker.ts";
import { formatByName, mayBeLock } from "./names.ts";
import { REQUIREMENTS } from "./requirements/lock-file.ts";
import { hasRequirementsName, USUAL_ENDING } from "./requirements/recognize.ts";

/** Whether git converts the file to an encoding in which the installer could read other text. */
async function isReencoded(snapshot: Snapshot, path: string): Promise<boolean> {
  const rewrite = await findRewrite(snapshot, path, new Uint8Array()).catch(asGap);
  return isGap(rewrite) || (rewrite?.attribute.startsWith("working-tree-encoding") ?? false);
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
  const content = bytes instanceof Uint8Array && (mayBeUtf16 || !bytes.includes(0)) ? bytes : new Uint8Array();
  const file = { path, text: roughText(content), isNamed, snapshot };
  // Even without any text, the files beside it can show that it is a lock.
  for (const format of FORMATS) if (await format.recognizes?.(file)) return format;
  // Padding or re-encoding must not hide a file whose name says what it is.
  const isExpected = isNamed || hasRequirementsName(path);
  return isExpected && (isGap(bytes) || (await isReencoded(snapshot, path))) ? REQUIREMENTS : undefined;
}

/** Whether a path that the user gives can stand for a lock. A requirements file may not have its hashes yet. */
export async function canNameLock(path: string, snapshots: readonly Snapshot[]): Promise<boolean> {
  if (USUAL_ENDING.test(path) && mayBeLock(path)) return true;
  const formats = await Promise.all(snapshots.map((snapshot) => recognizeLock(snapshot, path, true)));
  return formats.some(Boolean);
}
