// Finds the locks that a change touches, each with the base's lock to compare it with.

import { posix } from "node:path";
import pLimit from "p-limit";
import { cached, unique } from "../collections.ts";
import { isGap } from "../errors.ts";
import type { ExportPair } from "../findings/evidence.ts";
import type { Lock } from "../lock/model.ts";
import { findCandidates, lockerOf } from "../lockers/all.ts";
import { loadLock, lockPaths } from "../lockers/load.ts";
import { isSecondary, primaryFormatOf } from "../lockers/read.ts";
import { isRemote } from "../packaging/source.ts";
import type { Policy } from "../policy/schema.ts";
import { lockSettings } from "../policy/settings.ts";
import { BaseFacts } from "../recipe/base-facts.ts";
import type { Recipe } from "../recipe/model.ts";
import type { LockWithInputs } from "../relock/plan/plan.ts";
import { editedAmong, escapesRepository, isUnder, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import type { AuditOptions } from "./options.ts";

export interface Revisions {
  readonly head: Snapshot;
  /** The commit that the change starts from. Undefined in a full audit. */
  readonly base: Snapshot | undefined;
  /** The base branch's tip, or the head if there is no base: policy and trust come from here. */
  readonly trusted: Snapshot;
}

/** A lock and its inputs in one revision. */
export interface LockState extends LockWithInputs {
  readonly exportPair: ExportPair | undefined;
}

/** One lock to audit, before and after. */
export interface Subject {
  readonly path: string;
  /** Undefined if the change deletes the lock. */
  readonly head: LockState | undefined;
  readonly base: LockState | undefined;
  /** For a lock that the change adds, the one most like it that the base has in the same folder. */
  readonly neighbor?: LockState | undefined;
  readonly isEdited: boolean;
}

/** The lock that a subject's entries are compared with: the base's, or for a new lock the one beside it. */
export const predecessorOf = ({ base, neighbor }: Subject): Lock | undefined => (base ?? neighbor)?.lock;

/** The options that select which locks to audit. */
export type Wanted = Pick<AuditOptions, "paths" | "policy">;

/** Whether the file is under one of the given paths, and the policy does not ignore it. */
export const isWanted = (path: string, { paths, policy }: Wanted): boolean =>
  paths.some((folder) => isUnder(folder, path)) && !lockSettings(policy, path).ignore;

/** The likeliest recipe for the lock, if it could be read. */
export function firstRecipe({ candidates: [first] }: Pick<LockState, "candidates">): Recipe | undefined {
  return first && !isGap(first.recipe) ? first.recipe : undefined;
}

/** Finds a lock's inputs and the lock that it was exported from, and records every file that it depends on. */
export async function readState(
  snapshot: Snapshot,
  lock: Lock,
  policy: Policy,
  baseFacts = new BaseFacts(lock, lock),
): Promise<LockState> {
  const files = new TrackedFiles(snapshot);
  const places = lock.entries.flatMap((entry) => [entry.source?.location, ...entry.files.map(({ path }) => path)]);
  // A committed file, or a submodule, can change what is installed while the lock stays as it is.
  for (const path of unique([lock.path, ...places]))
    if (path !== undefined && !isRemote(path)) await files.resolve(path);
  const candidates = lock.readable ? await findCandidates(files, lock, lockSettings(policy, lock.path), baseFacts) : [];
  const [first] = candidates;
  const recipe = firstRecipe({ candidates });
  const name = lockerOf(lock).exportedFrom?.(lock);
  // A workspace member's export comes from the lock at the workspace's root.
  const folder = recipe?.workspace ?? posix.dirname(first?.inputs[0] ?? lock.path);
  const path = name === undefined ? undefined : posix.join(folder, name);
  const native = path !== undefined && (await files.has(path)) ? await loadLock(snapshot, path) : undefined;
  return {
    lock,
    candidates,
    baseFacts,
    snapshot,
    exportPair: native?.readable ? { exported: lock, native, recipe } : undefined,
    watched: [...files.consulted],
  };
}

/**
 * The lock among `others` that is most like this one, by shared packages and folder. Among deleted locks, this finds a
 * rename, a move, or a change of locker.
 */
function mostAlike(lock: Lock, others: readonly Lock[]): Lock | undefined {
  const names = new Set(lock.entries.map(({ name }) => name));
  const likeness = (old: Lock): number => {
    const shared = unique(old.entries.map(({ name }) => name)).filter((name) => names.has(name)).length;
    const isBeside = posix.dirname(old.path) === posix.dirname(lock.path);
    return (
      shared / (names.size + old.entries.length - shared || 1) + Number(isBeside && (shared > 0 || others.length === 1))
    );
  };
  return others.filter((old) => likeness(old) > 0).sort((a, b) => likeness(b) - likeness(a))[0];
}

async function differsIn(a: Snapshot, b: Snapshot, paths: readonly string[]): Promise<boolean> {
  return (await editedAmong(paths, a, b)).length > 0;
}

async function neighborsOf(snapshot: Snapshot, path: string): Promise<Lock[]> {
  const paths = lockPaths(snapshot).filter((each) => posix.dirname(each) === posix.dirname(path));
  const locks = await Promise.all(paths.map((each) => loadLock(snapshot, each)));
  return locks.filter((lock): lock is Lock => lock?.readable === true);
}

/**
 * Whether the lock refers to committed files or submodules. Such a lock can install something else in another commit,
 * although its bytes are the same.
 */
const hasRepositoryIds = ({ entries }: Lock): boolean =>
  entries.some(
    ({ files, source }) => files.some(({ blob }) => blob) || (source?.kind === "directory" && source.commit),
  );

/** The files that a build may read dependencies from. Python files count only at the top of the project's folder. */
const SETS_DEPENDENCIES = /^[^/]*\.py$|\.(toml|cfg|txt|in)$/;

/**
 * Whether the change may alter the dependencies of the project in `folder`. Always true for a folder outside the
 * repository, which can change at any time.
 */
async function isFolderEdited(folder: string, base: Snapshot, head: Snapshot): Promise<boolean> {
  if (escapesRepository(folder)) return true;
  const counts = (path: string): boolean =>
    isUnder(path, folder) ||
    (isUnder(folder, path) && !primaryFormatOf(path) && SETS_DEPENDENCIES.test(posix.relative(folder, path)));
  return differsIn(base, head, [...base.entries.keys(), ...head.entries.keys()].filter(counts));
}

export function baseFactsFor(lock: Lock, old: Lock | undefined, base: Snapshot, head: Snapshot): BaseFacts {
  const edited = new Map<string, Promise<boolean>>();
  return new BaseFacts(lock, old?.readable ? old : undefined, (folder) =>
    cached(edited, folder, () => isFolderEdited(folder, base, head)),
  );
}

/** The locks under `folders` that the change touches, by their own bytes or through any input. */
export async function findSubjects(
  { head, base }: Revisions,
  folders: readonly string[],
  policy: Policy,
  all: boolean,
  secondary: readonly string[],
): Promise<Subject[]> {
  const isAsked = (path: string): boolean => isWanted(path, { paths: folders, policy });
  const basePaths = base ? [...lockPaths(base), ...secondary.filter((path) => base.entries.has(path))] : [];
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
    if (!base) return [{ path, head: await readState(head, lock, policy), base: undefined, isEdited: true }];
    // An unreadable lock may be a symlink, whose target is then part of it.
    const isEdited = await differsIn(
      base,
      head,
      lock.readable ? [path] : (await readState(head, lock, policy)).watched,
    );
    const old =
      isEdited || hasRepositoryIds(lock)
        ? ((await loadLock(base, path)) ??
          mostAlike(
            lock,
            deleted.filter((each) => isSecondary(path) || !isSecondary(each.path)),
          ))
        : lock;
    const beside = old || isSecondary(path) ? undefined : mostAlike(lock, await neighborsOf(base, path));
    const [now, before, neighbor] = await Promise.all([
      readState(head, lock, policy, baseFactsFor(lock, old ?? beside, base, head)),
      old && readState(base, old, policy),
      beside && readState(base, beside, policy),
    ]);
    const isTouched = all || isEdited || (await differsIn(base, head, [...now.watched, ...(before?.watched ?? [])]));
    return isTouched ? [{ path, head: now, base: before, neighbor, isEdited }] : [];
  }

  const paths = unique([...lockPaths(head), ...basePaths, ...secondary])
    .filter(isAsked)
    .sort();
  const subjects = (await Promise.all(paths.map((path) => limit(examine, path)))).flat();
  const unreplaced = deleted.filter(
    (lock) => isAsked(lock.path) && subjects.every((subject) => subject.base?.lock !== lock),
  );
  const removals = unreplaced.map((lock) => ({
    path: lock.path,
    head: undefined,
    base: {
      lock,
      candidates: [],
      baseFacts: new BaseFacts(lock, lock),
      snapshot: base ?? head,
      exportPair: undefined,
      watched: [lock.path],
    },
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
    (path) => !head.entries.has(path) && !base.entries.has(path) && isWanted(path, { paths: folders, policy }),
  );
  const added = unseen.map(async (path) => {
    const lock = await loadLock(trusted, path);
    return lock && (await differsIn(base, head, (await readState(trusted, lock, policy)).watched)) ? path : [];
  });
  return (await Promise.all([...audited, ...added])).flat();
}
