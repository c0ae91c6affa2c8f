// Finds the locks in a repository. The working tree, `--head` and the action all take this one step.
//
// A file is a lock by its name or by its content. The content is read of every file that has a usual name for a lock, that
// the user names, or that the change edits. What a lock includes, or links to, is a lock under any name.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import { asGap } from "../errors.ts";
import type { LockFormat } from "../lockers/locker.ts";
import { formatByName, hasUsualLockName, mayBeLock } from "../lockers/names.ts";
import { recognizeLock, roughText } from "../lockers/recognize.ts";
import { sourceBeside } from "../lockers/requirements/lock-file.ts";
import { appliesTo, lockSettings } from "../policy/settings.ts";
import { ancestorsOf, editedAmong, isUnder, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import type { AuditOptions } from "./options.ts";

/** The options that select which locks to audit. */
export type Wanted = Pick<AuditOptions, "paths" | "policy">;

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
  const scripts = paths.map((path) => path.replace(/\.lock$/i, ""));
  const own = new Set([...paths, ...scripts]);
  const folders = new Set(unique(paths.map(posix.dirname)).flatMap(ancestorsOf));
  const isNeeded = (path: string): boolean =>
    own.has(path) ||
    posix.basename(path) === "pyproject.toml" ||
    (USUAL_INPUT.test(path) && folders.has(posix.dirname(path)));
  const entries = [...snapshot.entries].filter(([path, { kind }]) => kind !== "submodule" && isNeeded(path));
  await Promise.all(entries.map(([, entry]) => snapshot.prefetch?.(entry)));
}

/** The files that a lock stands for: its link's target, and what it installs through includes. */
async function partsOf({ path, format }: FoundLock, snapshot: Snapshot): Promise<string[]> {
  const files = new TrackedFiles(snapshot);
  const installed = new Set([path]);
  // A file of constraints can include one of pins, so every include is followed.
  const reached = new Set([path]);
  for (const each of reached) {
    const bytes = format.includesIn && (await files.bytes(each).catch(asGap));
    if (!(bytes instanceof Uint8Array)) continue;
    for (const include of format.includesIn?.(roughText(bytes), each) ?? []) {
      reached.add(include.path);
      if (include.isInstalled) installed.add(include.path);
    }
  }
  const targets = await Promise.all([...installed].map((each) => files.resolve(each).catch(asGap)));
  return targets.filter((target) => typeof target === "string");
}

/** The locks among `paths`, and those that they lead to. */
export async function locksAmong(paths: readonly string[], snapshot: Snapshot, wanted: Wanted): Promise<FoundLocks> {
  const recognized = paths.map(async (path): Promise<FoundLock | []> => {
    const named = isNamed(path, wanted);
    const format = await recognizeLock(snapshot, path, named);
    return format ? { path, format, isNamed: named } : [];
  });
  const locks = (await Promise.all(recognized)).flat();
  const found = new Map(locks.map((lock) => [lock.path, lock]));
  const secondary = locks.filter(({ format }) => format.isSecondary);
  const reached = await Promise.all(secondary.map(async (lock) => ({ lock, parts: await partsOf(lock, snapshot) })));
  for (const { lock, parts } of reached) {
    for (const path of parts.filter((each) => !lockSettings(wanted.policy, each).ignore)) {
      const { format = formatByName(path) ?? lock.format, isNamed: isOwnNamed = false } = found.get(path) ?? {};
      found.set(path, { path, format, isNamed: isOwnNamed || lock.isNamed });
    }
  }
  return found;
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
  const possible = unique([...head.entries.keys(), ...base.entries.keys()]).filter(
    (path) => isPossible(path, wanted) && isWanted(path, wanted),
  );
  const edited = await editedAmong(possible, base, head);
  const inHead = unique([...candidates, ...edited]);
  await Promise.all([prefetch(head, inHead), prefetch(base, edited)]);
  const after = await locksAmong(inHead, head, wanted);
  // The base is searched too, so that a lock cannot escape by losing its hashes.
  const usual = new Set(candidates);
  const inBase = unique([...edited, ...[...after.keys()].filter((path) => usual.has(path))]);
  return { before: await locksAmong(inBase, base, wanted), after };
}
