// Looks up file names on the index for locks that list only hashes, such as hashed requirements files.

import { haveSameBytes } from "../lock/entries.ts";
import type { Lock } from "../lock/model.ts";
import { type EntryPair, pairEntries } from "../lock/pairs.ts";
import { withFileNames } from "../registry/file-names.ts";
import type { IndexAccess } from "../relock/packages/catalog.ts";
import type { LockState } from "./lock-state.ts";
import type { Subject } from "./subjects.ts";

async function named(lock: Lock, other: Lock | undefined, { registry, suppliers }: IndexAccess): Promise<Lock> {
  if (!lock.entries.some(({ files }) => files.some(({ role }) => role === "unnamed"))) return lock;
  const hasNewHashes = ({ entry, sameRelease }: EntryPair): boolean =>
    !sameRelease.some((old) => haveSameBytes(old.files, entry.files));
  const entries = await Promise.all(
    pairEntries(lock, other).map((pair) => withFileNames(pair.entry, registry, suppliers, hasNewHashes(pair))),
  );
  return { ...lock, entries };
}

async function namedState(
  state: LockState | undefined,
  other: Lock | undefined,
  access: IndexAccess,
): Promise<LockState | undefined> {
  if (!state) return undefined;
  const lock = await named(state.lock, other, access);
  return lock === state.lock
    ? state
    : { ...state, lock, exportPair: state.exportPair && { ...state.exportPair, exported: lock } };
}

export async function withNamedFiles(subject: Subject, access: IndexAccess): Promise<Subject> {
  const [head, base, alsoReplaced] = await Promise.all([
    namedState(subject.head, subject.base?.lock, access),
    namedState(subject.base, subject.head?.lock, access),
    Promise.all(subject.alsoReplaced.map((lock) => named(lock, subject.head?.lock, access))),
  ]);
  return { ...subject, head, base, alsoReplaced };
}
