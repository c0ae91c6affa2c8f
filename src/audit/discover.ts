// Finds the locks in a repository. The working tree, `--head` and the action all take this one step.
//
// A file is a lock by its name or by its content. The content is read of every file that has a usual name for a lock, that
// the user names, or that the change edits. What a lock includes, or links to, is a lock under any name.

import { posix } from "node:path";
import { groupBy, unique } from "../collections.ts";
import { asGap } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { LockFormat } from "../lockers/locker.ts";
import { formatByName, hasUsualLockName, mayBeLock } from "../lockers/names.ts";
import { recognizeLock } from "../lockers/recognize.ts";
import { installedWith } from "../lockers/requirements/includes.ts";
import { sourceBeside } from "../lockers/requirements/lock-file.ts";
import { hasRequirementsName } from "../lockers/requirements/recognize.ts";
import { scriptOf } from "../lockers/uv/script-lock.ts";
import { appliesTo, lockSettings } from "../policy/settings.ts";
import { ancestorsOf, editedAmong, isUnder, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import type { AuditOptions } from "./options.ts";

/** The options that select which locks to audit. */
export type Wanted = Pick<AuditOptions, "paths" | "policy" | "origin">;

export interface FoundLock {
  readonly path: string;
  readonly format: LockFormat;
  /** A path argument or the policy names the lock, or one that leads to it. */
  readonly isNamed: boolean;
}

/** The locks in one snapshot, by path. */
export type FoundLocks = ReadonlyMap<string, FoundLock>;

/** The inputs that nearly every lock has beside or above it. */
const USUAL_INPUT = /(^|\/)(uv\.toml|setup\.(cfg|py)|Pipfile|\.gitattributes)$|\.in$/;

/** Whether the file is under one of the given paths, and the policy does not ignore it. */
export const isWanted = (path: string, { paths, policy }: Wanted): boolean =>
  paths.some((folder) => isUnder(folder, path)) && !lockSettings(policy, path).ignore;

/** Whether the audit checks the file against its inputs, if it is a lock. */
export const isRelocked = (path: string, wanted: Wanted): boolean =>
  isWanted(path, wanted) && lockSettings(wanted.policy, path).relock;

/**
 * Whether the base's lock at `old` may be the baseline for the one at `path`. A change can write anything into a lock
 * that is audited less, so moving that lock into place must not make it trusted.
 */
export function canVouchFor(old: string, path: string, wanted: Wanted): boolean {
  return lockSettings(wanted.policy, path).relock ? isRelocked(old, wanted) : isWanted(old, wanted);
}

/**
 * Whether a path argument or a `[[lock]]` table names this file. Naming its folder does not count, and neither does a
 * pattern that matches any lock there.
 */
function isNamed(path: string, { paths, policy }: Wanted): boolean {
  const anyLock = (): string => posix.join(posix.dirname(path), "pylock.toml");
  return (
    paths.includes(path) || policy.lock.some((settings) => appliesTo(settings, path) && !appliesTo(settings, anyLock()))
  );
}

/** Whether the file could be a lock. One that the user names by its exact path can have any ending. */
function isPossible(path: string, { paths, policy }: Wanted): boolean {
  const isSpelledOut = paths.includes(path) || policy.lock.some((settings) => settings.path === path);
  return isSpelledOut || formatByName(path) !== undefined || mayBeLock(path);
}

/** Whether a file is worth opening although the change leaves it alone, because its inputs may have changed. */
function isCandidate(path: string, snapshot: Snapshot, wanted: Wanted): boolean {
  if (!isPossible(path, wanted)) return false;
  if (formatByName(path) || hasUsualLockName(path) || isNamed(path, wanted)) return true;
  return snapshot.entries.has(sourceBeside({ path }));
}

/**
 * Fetches the files that are about to be read, and their usual inputs, in as few requests as possible. Any other file
 * is fetched when it is needed, so this changes no result.
 */
async function prefetch(snapshot: Snapshot, paths: readonly string[]): Promise<void> {
  if (!snapshot.prefetch || paths.length === 0) return;
  const own = new Set([...paths, ...paths.map(scriptOf)]);
  const folders = new Set(unique(paths.map(posix.dirname)).flatMap(ancestorsOf));
  const isNeeded = (path: string): boolean =>
    own.has(path) ||
    posix.basename(path) === "pyproject.toml" ||
    (USUAL_INPUT.test(path) && folders.has(posix.dirname(path)));
  const entries = [...snapshot.entries].filter(([path, { kind }]) => kind !== "submodule" && isNeeded(path));
  await Promise.all(entries.map(([, entry]) => snapshot.prefetch?.(entry)));
}

async function recognize(path: string, named: boolean, snapshot: Snapshot): Promise<FoundLock | undefined> {
  const format = await recognizeLock(snapshot, path, named);
  return format && { path, format, isNamed: named };
}

/** The files that are installed for this one: its link's target, and what it includes. */
async function installedFor(path: string, followsIncludes: boolean, snapshot: Snapshot): Promise<string[]> {
  const files = new TrackedFiles(snapshot);
  const paths = [path, ...(followsIncludes ? await installedWith(files, path) : [])];
  const targets = await Promise.all(unique(paths).map((each) => files.resolve(each).catch(asGap)));
  return targets.filter((target) => typeof target === "string").filter((target) => target !== path);
}

/**
 * The lock at `path`, and those that it leads to. Whatever a secondary lock installs is a lock. A requirements file
 * without hashes is none, but can include one.
 */
async function locksFrom(path: string, snapshot: Snapshot, wanted: Wanted): Promise<FoundLock[]> {
  const named = isNamed(path, wanted);
  const lock = await recognize(path, named, snapshot);
  if (lock && !lock.format.isSecondary) return [lock];
  if (!lock && !named && !hasRequirementsName(path)) return [];
  const installed = await installedFor(path, !lock || "readText" in lock.format, snapshot);
  const parts = installed.filter((each) => !lockSettings(wanted.policy, each).ignore);
  if (lock) return [lock, ...parts.map((each) => ({ ...lock, path: each, format: formatByName(each) ?? lock.format }))];
  const included = await Promise.all(
    parts.filter((each) => !each.endsWith(".in")).map((each) => recognize(each, named, snapshot)),
  );
  return included.filter((each) => each !== undefined);
}

/** The locks among `paths`, and those that they lead to. */
export async function locksAmong(paths: readonly string[], snapshot: Snapshot, wanted: Wanted): Promise<FoundLocks> {
  const found = (await Promise.all(paths.map((path) => locksFrom(path, snapshot, wanted)))).flat();
  const byPath = [...groupBy(found, ({ path }) => path)];
  return new Map(byPath.map(([path, same]) => [path, same.find((each) => each.isNamed) ?? same[0]]));
}

/** The wanted files of a snapshot that are opened whether or not a change edits them. */
export function candidatesIn(snapshot: Snapshot, wanted: Wanted): string[] {
  return [...snapshot.entries.keys()].filter((path) => isCandidate(path, snapshot, wanted) && isWanted(path, wanted));
}

/** The wanted locks before and after a change. In a full audit there is no base, and nothing is before. */
export async function discoverLocks(
  head: Snapshot,
  base: Snapshot | undefined,
  wanted: Wanted,
): Promise<{ before: FoundLocks; after: FoundLocks }> {
  const candidates = candidatesIn(head, wanted);
  if (!base) {
    await prefetch(head, candidates);
    return { before: new Map(), after: await locksAmong(candidates, head, wanted) };
  }
  const opened = new Set([...candidates, ...candidatesIn(base, wanted)]);
  const canBeRead = (path: string): boolean =>
    [head, base].some(({ entries }) => entries.has(path) && (entries.get(path)?.size ?? 0) <= LIMITS.fileBytes);
  const others = unique([...head.entries.keys(), ...base.entries.keys()]).filter(
    (path) => !opened.has(path) && isPossible(path, wanted) && canBeRead(path) && isWanted(path, wanted),
  );
  const paths = [...opened, ...(await editedAmong(others, base, head))];
  // The base is searched too, so that a lock cannot escape by losing its hashes.
  await Promise.all([prefetch(head, paths), prefetch(base, paths)]);
  const [before, after] = await Promise.all([locksAmong(paths, base, wanted), locksAmong(paths, head, wanted)]);
  return { before, after };
}
