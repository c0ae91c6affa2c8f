// Gives the bare hashes of a subject's locks the names of their files.

import { releaseKey } from "../lock/entries.ts";
import { contentText, type Entry } from "../lock/model.ts";
import { withFileNames } from "../registry/file-names.ts";
import type { IndexAccess } from "../relock/packages/catalog.ts";
import type { LockState, Subject } from "./subjects.ts";

const pinOf = (entry: Entry): string => [releaseKey(entry), ...entry.files.map(contentText).sort()].join(" ");

async function named(
  state: LockState | undefined,
  other: LockState | undefined,
  { registry, suppliers }: IndexAccess,
): Promise<LockState | undefined> {
  if (!state?.lock.entries.some(({ files }) => files.some(({ role }) => role === "unnamed"))) return state;
  const unchanged = new Set(other?.lock.entries.map(pinOf));
  const entries = await Promise.all(
    state.lock.entries.map((entry) => withFileNames(entry, registry, suppliers, !unchanged.has(pinOf(entry)))),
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
