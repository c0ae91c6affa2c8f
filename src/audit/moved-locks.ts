// Finds the locks that the base branch has changed since the change's branch left it.

import { loadLock } from "../lockers/load.ts";
import { differsIn } from "../repo/snapshot.ts";
import { candidatesIn, locksAmong, type Wanted } from "./discover.ts";
import { readState } from "./lock-state.ts";
import type { Revisions, Subject } from "./subjects.ts";

/** The locks that both the change and, since the branch point, the base have touched. */
export async function findMovedLocks(
  { head, base, trusted }: Revisions,
  subjects: readonly Subject[],
  wanted: Wanted,
): Promise<string[]> {
  if (!base || base === trusted) return [];
  const audited = subjects.map(async ({ path, head: now, base: before }) =>
    now && (await differsIn(base, trusted, [...now.watched, ...(before?.watched ?? [])])) ? path : [],
  );
  // The change may edit the inputs of a lock that its branch has never seen.
  const isUnseen = (path: string): boolean => !head.entries.has(path) && !base.entries.has(path);
  const unseen = await locksAmong(candidatesIn(trusted, wanted).filter(isUnseen), trusted, wanted);
  const added = [...unseen.values()]
    .filter(({ path }) => isUnseen(path))
    .map(async (found) => {
      const lock = await loadLock(trusted, found.path, found.format);
      return lock && (await differsIn(base, head, (await readState(trusted, lock, wanted.policy)).watched))
        ? found.path
        : [];
    });
  return (await Promise.all([...audited, ...added])).flat();
}
