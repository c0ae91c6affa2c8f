// Looks up file names on the index for locks that list only hashes, such as hashed requirements files.

import { haveSameBytes } from "../lock/entries.ts";
import { type EntryPair, pairEntries } from "../lock/pairs.ts";
import { withFileNames } from "../registry/file-names.ts";
import type { IndexAccess } from "../relock/packages/catalog.ts";
import type { LockState, Subject } from "./subjects.ts";

async function named(
  state: LockState | undefined,
  other: LockState | undefined,
  { registry, suppliers }: IndexAccess,
): Promise<LockState | undefined> {
  if (!state?.lock.entries.some(({ files }) => files.some(({ role }) => role === "unnamed"))) return state;
  const hasNewHashes = ({ entry, sameRelease }: EntryPair): boolean =>
    !sameRelease.some((old) => haveSameBytes(old.files, entry.files));
  const entries = await Promise.all(
    pairEntries(state.lock, other?.lock).map((pair) =>
      withFileNames(pair.entry, registry, suppliers, hasNewHashes(pair)),
    ),
  );
  const lock = { ...state.lock, entries };
  return { ...state, lock, exportPair: state.exportPair && { ...state.exportPair, exported: lock } };
}

export async function withNamedFiles(subject: Subject, access: IndexAccess): Promise<Subject> {
  const [head, base] = await Promise.all([
    named(subject.head, subject.base, access),
    named(subject.base, subject.head, access),
  ]);
  return { ...subject, head, base };
}
