// Finds and reads the locks in a snapshot.

import { posix } from "node:path";
import { InputError } from "../errors.ts";
import type { Entry, Lock, LockFile } from "../lock/model.ts";
import { findRewrite } from "../repo/attributes.ts";
import { ancestorsOf, loadBounded, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import type { LockFormat } from "./locker.ts";
import { formatByName, primaryFormatOf } from "./names.ts";
import { readLock, unreadableLock } from "./read.ts";

/** The locks that are known by their names alone, except script locks. `audit/discover.ts` finds the others. */
export function lockPaths(snapshot: Snapshot): string[] {
  return [...snapshot.entries.keys()].filter((path) => primaryFormatOf(path)).sort();
}

/** Those of `lockPaths` that are in the same folder as `path`. */
export function lockPathsBeside(snapshot: Snapshot, path: string): string[] {
  return lockPaths(snapshot).filter((each) => posix.dirname(each) === posix.dirname(path));
}

/**
 * Adds git ids for what the lock does not pin itself: committed files without a hash, and directories in a submodule.
 */
async function withRepositoryIds(lock: Lock, snapshot: Snapshot): Promise<Lock> {
  const isUnhashed = ({ hashes, path }: LockFile): boolean => hashes.length === 0 && path !== undefined;
  const identify = async (file: LockFile): Promise<LockFile> =>
    isUnhashed(file) ? { ...file, blob: await new TrackedFiles(snapshot).blobAt(file.path ?? "") } : file;
  const entries = lock.entries.map(async (entry): Promise<Entry> => {
    const { source, files } = entry;
    if (source?.kind !== "directory")
      return files.some(isUnhashed) ? { ...entry, files: await Promise.all(files.map(identify)) } : entry;
    const submodule = ancestorsOf(source.location)
      .map((path) => snapshot.entries.get(path))
      .find((each) => each?.kind === "submodule");
    return submodule ? { ...entry, source: { ...source, commit: submodule.id } } : entry;
  });
  return { ...lock, entries: await Promise.all(entries) };
}

/** Throws if git would change the lock on its way to the installer, which would then not get what was audited. */
async function rejectRewriting(snapshot: Snapshot, path: string, bytes: Uint8Array): Promise<void> {
  const rewrite = await findRewrite(snapshot, path, bytes);
  if (!rewrite) return;
  throw new InputError({
    code: "rewritten-at-checkout",
    message: `${quote(rewrite.path)} gives it the attribute ${quote(rewrite.attribute)}, with which git rewrites it at checkout`,
  });
}

/**
 * Reads the lock at `path`, or returns undefined if nothing is there. A symbolic link is never followed, because
 * installers and reviewers would see different files.
 */
export async function loadLock(
  snapshot: Snapshot,
  path: string,
  format: LockFormat | undefined = formatByName(path),
): Promise<Lock | undefined> {
  const place = ancestorsOf(path).find((part) => snapshot.entries.has(part));
  const entry = place === undefined ? undefined : snapshot.entries.get(place);
  if (!entry || (entry.kind === "file" && place !== path)) return undefined;
  try {
    if (entry.kind !== "file")
      throw new InputError(`${place === path ? "the file" : quote(place ?? "")} is a ${entry.kind}`);
    const bytes = await loadBounded(snapshot, path, entry);
    await rejectRewriting(snapshot, path, bytes);
    const lock = readLock(path, bytes, format);
    return await withRepositoryIds((await format?.complete?.(lock, snapshot)) ?? lock, snapshot);
  } catch (error) {
    if (error instanceof InputError) return unreadableLock(path, format, error);
    throw error;
  }
}
