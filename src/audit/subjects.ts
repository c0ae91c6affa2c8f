// Finds the locks that a change touches, each with the base's lock to compare it with.

import { posix } from "node:path";
import pLimit from "p-limit";
import { unique } from "../collections.ts";
import { isUnavailable } from "../errors.ts";
import type { ExportPair } from "../findings/evidence.ts";
import type { Lock } from "../lock/model.ts";
import { findCandidates, lockerOf } from "../lockers/all.ts";
import { loadLock, lockPaths } from "../lockers/load.ts";
import type { Policy } from "../policy/schema.ts";
import { lockSettings } from "../policy/settings.ts";
import type { LockWithInputs } from "../relock/plan/plan.ts";
import { editedAmong, isUnder, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";

export interface Revisions {
  readonly head: Snapshot;
  /** Where the change starts from. Undefined for an audit of the whole tree. */
  readonly base: Snapshot | undefined;
  /** The base branch's tip, or the head if there is no base: policy and trust come from here. */
  readonly trusted: Snapshot;
}

export interface LockState extends LockWithInputs {
  readonly exportPair: ExportPair | undefined;
  /** The lock, and every path that its recipe depends on. */
  readonly watched: readonly string[];
}

/** One lock to audit, before and after. */
export interface Subject {
  readonly path: string;
  /** Undefined if the change deletes the lock. */
  readonly head: LockState | undefined;
  readonly base: LockState | undefined;
  readonly isEdited: boolean;
}

async function readState(snapshot: Snapshot, lock: Lock, policy: Policy): Promise<LockState> {
  const files = new TrackedFiles(snapshot);
  await files.resolve(lock.path);
  const candidates = lock.readable ? await findCandidates(files, lock, lockSettings(policy, lock.path)) : [];
  const [first] = candidates;
  const recipe = first && !isUnavailable(first.recipe) ? first.recipe : undefined;
  const name = lockerOf(lock).exportedFrom?.(lock);
  // A workspace member's export comes from the lock at the workspace's root.
  const folder = recipe?.workspace ?? posix.dirname(first?.inputs[0] ?? lock.path);
  const path = name === undefined ? undefined : posix.join(folder, name);
  const native = path !== undefined && (await files.has(path)) ? await loadLock(snapshot, path) : undefined;
  return {
    lock,
    candidates,
    exportPair: native?.readable ? { exported: lock, native, recipe } : undefined,
    watched: [...files.consulted],
  };
}

/** The deleted lock that a new one most resembles: a rename, a move, or a change of locker. */
function predecessorOf(lock: Lock, deleted: readonly Lock[]): Lock | undefined {
  const names = new Set(lock.entries.map(({ name }) => name));
  const likeness = (old: Lock): number => {
    const shared = unique(old.entries.map(({ name }) => name)).filter((name) => names.has(name)).length;
    const isBeside = posix.dirname(old.path) === posix.dirname(lock.path);
    return (
      shared / (names.size + old.entries.length - shared || 1) +
      Number(isBeside && (shared > 0 || deleted.length === 1))
    );
  };
  return deleted.filter((old) => likeness(old) > 0).sort((a, b) => likeness(b) - likeness(a))[0];
}

async function differsIn(a: Snapshot, b: Snapshot, paths: readonly string[]): Promise<boolean> {
  return (await editedAmong(paths, a, b)).length > 0;
}

/** The locks under `folders` that the change touches, by their own bytes or through any input. */
export async function findSubjects(
  { head, base }: Revisions,
  folders: readonly string[],
  policy: Policy,
  all: boolean,
): Promise<Subject[]> {
  const isWanted = (path: string): boolean => folders.some((folder) => isUnder(folder, path));
  const basePaths = base ? lockPaths(base) : [];
  const gone = await Promise.all(
    basePaths
      .filter((path) => !head.entries.has(path))
      .map(async (path) => (base && !(await loadLock(head, path)) ? await loadLock(base, path) : undefined)),
  );
  const deleted = gone.filter((lock) => lock !== undefined);
  const limit = pLimit(8);

  async function examine(path: string): Promise<Subject[]> {
    const lock = await loadLock(head, path);
    if (!lock) return [];
    const now = await readState(head, lock, policy);
    if (!base) return [{ path, head: now, base: undefined, isEdited: true }];
    // An unreadable lock may be a symlink, whose target is then part of it.
    const isEdited = await differsIn(base, head, lock.readable ? [path] : now.watched);
    const old = isEdited ? ((await loadLock(base, path)) ?? predecessorOf(lock, deleted)) : lock;
    const before = old && (await readState(base, old, policy));
    const isTouched = all || isEdited || (await differsIn(base, head, [...now.watched, ...(before?.watched ?? [])]));
    return isTouched ? [{ path, head: now, base: before, isEdited }] : [];
  }

  const paths = unique([...lockPaths(head), ...basePaths])
    .filter(isWanted)
    .sort();
  const subjects = (await Promise.all(paths.map((path) => limit(examine, path)))).flat();
  const unreplaced = deleted.filter(
    (lock) => isWanted(lock.path) && subjects.every((subject) => subject.base?.lock !== lock),
  );
  const removals = unreplaced.map((lock) => ({
    path: lock.path,
    head: undefined,
    base: { lock, candidates: [], exportPair: undefined, watched: [lock.path] },
    isEdited: true,
  }));
  return [...subjects, ...removals];
}

/** The locks that both the change and, since the branch point, the base have touched. */
export async function findMovedLocks(
  { head, base, trusted }: Revisions,
  subjects: readonly Subject[],
  folders: readonly string[],
  policy: Policy,
): Promise<string[]> {
  if (!base || base === trusted) return [];
  const audited = subjects.map(async ({ path, head: now, base: before }) =>
    now && (await differsIn(base, trusted, [...now.watched, ...(before?.watched ?? [])])) ? path : [],
  );
  // The change may edit the inputs of a lock that its branch has never seen.
  const unseen = lockPaths(trusted).filter(
    (path) => !head.entries.has(path) && !base.entries.has(path) && folders.some((folder) => isUnder(folder, path)),
  );
  const added = unseen.map(async (path) => {
    const lock = await loadLock(trusted, path);
    return lock && (await differsIn(base, head, (await readState(trusted, lock, policy)).watched)) ? path : [];
  });
  return (await Promise.all([...audited, ...added])).flat();
}
