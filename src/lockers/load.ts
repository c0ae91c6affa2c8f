// Finds and reads the locks in a snapshot.

import { InputError } from "../errors.ts";
import type { Lock } from "../lock/model.ts";
import { ancestorsOf, loadBounded, type Snapshot } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { formatOf, readLock, unreadableLock } from "./read.ts";

export function lockPaths(snapshot: Snapshot): string[] {
  return [...snapshot.entries.keys()].filter((path) => formatOf(path)).sort();
}

/** Undefined if nothing is at `path`. A link is never followed: installers and reviewers would see different files. */
export async function loadLock(snapshot: Snapshot, path: string): Promise<Lock | undefined> {
  const place = ancestorsOf(path).find((part) => snapshot.entries.has(part));
  const entry = place === undefined ? undefined : snapshot.entries.get(place);
  if (!entry || (entry.kind === "file" && place !== path)) return undefined;
  try {
    if (entry.kind !== "file") throw new InputError(`${place === path ? "it" : quote(place ?? "")} is a ${entry.kind}`);
    return readLock(path, await loadBounded(snapshot, path, entry));
  } catch (error) {
    if (error instanceof InputError) return unreadableLock(path, error);
    throw error;
  }
}
