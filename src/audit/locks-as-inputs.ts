// Tells which of a lock's inputs are locks themselves. Nobody reviews a lock's diff, so an edit to one explains nothing
// unless this audit checks it against inputs that are reviewed.

import { filterAsync, unique } from "../collections.ts";
import { isGap } from "../errors.ts";
import { formatByName, mayBeLock } from "../lockers/names.ts";
import { recognizeLock } from "../lockers/recognize.ts";
import { allRequirements } from "../recipe/model.ts";
import { editedAmong, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { isRelocked, type Wanted } from "./discover.ts";
import type { Revisions, Subject } from "./subjects.ts";

/** Whether the file, or the one that it links to, is a lock. The policy does not matter: an ignored lock is a lock too. */
async function isLockIn(path: string, snapshot: Snapshot): Promise<boolean> {
  const real = await new TrackedFiles(snapshot).resolve(path);
  if (real === undefined || !(formatByName(real) || mayBeLock(real))) return false;
  return (await recognizeLock(snapshot, real, true)) !== undefined;
}

/** Whether the file is a lock before or after the change, so that removing its hashes does not make it an input. */
async function isLock(path: string, { base, head }: Revisions): Promise<boolean> {
  return (await isLockIn(path, head)) || (base !== undefined && (await isLockIn(path, base)));
}

/** Maps each of the paths that exists at the head to whether a reviewer reads it: the change edits it, and it is no lock. */
export async function reviewedAmong(paths: readonly string[], revisions: Revisions): Promise<Map<string, boolean>> {
  const { base, head } = revisions;
  const present = paths.filter((path) => head.entries.has(path));
  const edited = await editedAmong(present, base ?? head, head);
  const locks = await filterAsync(edited, (path) => isLock(path, revisions));
  return new Map(present.map((path) => [path, edited.includes(path) && !locks.includes(path)]));
}

/** The requirements files that the lock may have been generated from. */
function requirementsFilesOf(subject: Subject | undefined): string[] {
  const recipes = (subject?.head?.candidates ?? []).flatMap(({ recipe }) => (isGap(recipe) ? [] : recipe));
  return unique(recipes.flatMap(allRequirements).flatMap(({ statedIn }) => statedIn ?? []));
}

/** Whether the lock at `path` is generated from `target`, directly or through other locks. */
function leadsTo(target: string, path: string, subjects: readonly Subject[]): boolean {
  const reached = new Set([path]);
  for (const each of reached)
    for (const input of requirementsFilesOf(subjects.find((subject) => subject.path === each))) reached.add(input);
  return reached.has(target);
}

/**
 * The locks that the subject takes requirements from and the change edits, unless this audit re-locks them from other
 * inputs than the subject.
 */
export async function uncheckedLockInputs(
  subject: Subject,
  subjects: readonly Subject[],
  revisions: Revisions,
  wanted: Wanted,
): Promise<string[]> {
  const { base, head } = revisions;
  const isChecked = (path: string): boolean =>
    subjects.some((each) => each.path === path) && isRelocked(path, wanted) && !leadsTo(subject.path, path, subjects);
  const unchecked = requirementsFilesOf(subject).filter((path) => !isChecked(path));
  return filterAsync(await editedAmong(unchecked, base ?? head, head), (path) => isLock(path, revisions));
}
