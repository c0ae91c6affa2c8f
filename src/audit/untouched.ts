// Tells from two commits' trees that a change cannot concern any lock, so that none need be read.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import { asGap } from "../errors.ts";
import { lockPaths } from "../lockers/load.ts";
import type { Policy } from "../policy/schema.ts";
import { editedAmong, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import type { Revisions } from "./subjects.ts";

/** Files that no locker reads. Anything else may be included by an input, under any name. */
const NO_INPUT =
  /\.(md|mdx|rst|adoc|html?|css|scss|[cm]?[jt]sx?|vue|json|ya?ml|xml|csv|sql|sh|ipynb|pyi|pyx|c|cc|cpp|h|hpp|rs|go|java|po|png|jpe?g|gif|svg|ico|pdf)$|(^|\/)(LICENSE|CODEOWNERS|Makefile|Dockerfile|\.(git|docker)ignore)$/i;

/** The most Python files to open while looking for a script block. Each costs an API request. */
const MAX_SCRIPTS_READ = 2;

export function changedPaths(base: Snapshot, head: Snapshot): string[] {
  return unique([...base.entries.keys(), ...head.entries.keys()]).filter((path) => {
    const before = base.entries.get(path);
    const after = head.entries.get(path);
    return before?.id !== after?.id || before?.kind !== after?.kind;
  });
}

/**
 * Whether any of these Python files may be an input: a `setup.py`, a file near a lock, or one with a PEP 723 script
 * block. If there are too many to open, only names and locations count.
 */
async function mayHoldScript(paths: readonly string[], head: Snapshot, locks: readonly string[]): Promise<boolean> {
  const isNearLock = (path: string): boolean =>
    locks.some(
      (lock) => posix.dirname(lock) === posix.dirname(path) || lock.includes(`.${posix.basename(path, ".py")}.`),
    );
  const files = new TrackedFiles(head);
  const hasBlock = (path: string): Promise<unknown> =>
    files.parse(path, (text) => /^# \/\/\/ script/m.test(text)).catch(asGap);
  if (paths.some((path) => posix.basename(path) === "setup.py" || isNearLock(path))) return true;
  return paths.length <= MAX_SCRIPTS_READ && (await Promise.all(paths.map(hasBlock))).some(Boolean);
}

/** Whether the change edits a lock, which is known before any lock is parsed. Always true in a full audit. */
export async function editsSomeLock({ base, head }: Revisions): Promise<boolean> {
  return !base || (await editedAmong(lockPaths(head), base, head)).length > 0;
}

/** Whether the changed files show that no lock and no input is affected. Always false for the working tree. */
export async function touchesNoLock({ base, head, trusted }: Revisions, policy: Policy): Promise<boolean> {
  if (!base || head.commit === undefined) return false;
  const changed = changedPaths(base, head);
  const stated = policy.lock.flatMap(({ inputs = [] }) => inputs.map((input) => posix.basename(input)));
  const isPlainFile = (path: string): boolean =>
    [base, head].every(({ entries }) => (entries.get(path)?.kind ?? "file") === "file");
  const scripts = changed.filter((path) => path.endsWith(".py"));
  const mayBeInput = (path: string): boolean =>
    !isPlainFile(path) || stated.includes(posix.basename(path)) || !(NO_INPUT.test(path) || path.endsWith(".py"));
  return !changed.some(mayBeInput) && !(await mayHoldScript(scripts, head, [head, trusted].flatMap(lockPaths)));
}
