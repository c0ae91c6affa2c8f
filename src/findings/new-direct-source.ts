// Tells whether a change takes a package from a repository, archive or path that a reviewer has not seen.

import { posix } from "node:path";
import { directLocation, haveSameBytes } from "../lock/entries.ts";
import { type Entry, isIndexFile, type LockFile } from "../lock/model.ts";
import { installMode } from "../packaging/source.ts";
import { escapesRepository } from "../repo/snapshot.ts";
import type { EntryChange } from "./entry-changes.ts";
import type { Evidence } from "./evidence.ts";

const directFiles = (entry: Entry): LockFile[] => entry.files.filter((file) => !isIndexFile(entry, file));

/** Whether the entry is the repository's own code, which is exempt because a reviewer reads it anyway. */
function isOwnCode({ source }: Entry, { hasBase, lock, recipes }: Evidence): boolean {
  if (source?.kind !== "directory" || escapesRepository(source.location)) return false;
  if (hasBase && source.commit) return false;
  return (
    !hasBase ||
    source.location === posix.dirname(lock.path) ||
    (recipes.head?.workspaceFolders.includes(source.location) ?? false)
  );
}

export function hasNewDirectSource({ evidence, entry, before }: Omit<EntryChange, "about">): boolean {
  const place = directLocation(entry);
  const isSame = (old: Entry): boolean =>
    directLocation(old) === place &&
    haveSameBytes(directFiles(old), directFiles(entry)) &&
    (entry.source?.kind !== "vcs" || installMode(old.source) === installMode(entry.source));
  return place !== "" && !before.some(isSame) && !isOwnCode(entry, evidence);
}
