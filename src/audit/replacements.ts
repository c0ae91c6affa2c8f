// Finds the base's locks that a new lock replaces or stands beside.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import { type Lock, sameFormat } from "../lock/model.ts";
import { isSecondary } from "../lockers/all.ts";

/** The lock that a new one is compared with. */
export interface Counterpart {
  readonly lock: Lock;
  /** The change deletes it. If not, it stays beside the new lock. */
  readonly isReplaced: boolean;
}

const namesIn = ({ entries }: Lock): string[] => unique(entries.map(({ name }) => name));

function countShared(lock: Lock, other: Lock): number {
  const names = new Set(namesIn(lock));
  return namesIn(other).filter((name) => names.has(name)).length;
}

/** Whether `old` is in the lock's folder, or in one directly below it such as `requirements/`. */
function isNear(lock: Lock, old: Lock): boolean {
  const folder = posix.dirname(old.path);
  return [folder, posix.dirname(folder)].includes(posix.dirname(lock.path));
}

/** The lock among `others` that is most like this one, by shared packages and folder. */
function mostAlike(lock: Lock, others: readonly Lock[]): Lock | undefined {
  const likeness = (old: Lock): number => {
    const shared = countShared(lock, old);
    const isBeside = posix.dirname(old.path) === posix.dirname(lock.path);
    const share = shared / (namesIn(lock).length + old.entries.length - shared || 1);
    return share + Number(isBeside && (shared > 0 || others.length === 1));
  };
  return others.filter((old) => likeness(old) > 0).sort((a, b) => likeness(b) - likeness(a))[0];
}

/**
 * The base's lock to compare a new one with. A deleted one shows a rename, a move, or a change of locker. A lock of a
 * primary format takes a secondary one only as a last resort, and only from nearby: the baseline is trusted, and nobody
 * may have looked at a requirements file among the test fixtures.
 */
export function counterpartOf(
  lock: Lock,
  deleted: readonly Lock[],
  neighbors: readonly Lock[],
): Counterpart | undefined {
  const primary = deleted.filter((each) => !isSecondary(each));
  const secondary = deleted.filter((each) => isSecondary(each) && isNear(lock, each));
  const found = isSecondary(lock)
    ? mostAlike(lock, deleted)
    : (mostAlike(lock, primary) ?? mostAlike(lock, [...secondary, ...neighbors]));
  return found && { lock: found, isReplaced: deleted.includes(found) };
}

/**
 * Whether a further deleted lock went into the new one along with `replaced`, as when one `uv.lock` takes over from
 * `requirements.txt` and `requirements-dev.txt`.
 */
export function isMergedInto(lock: Lock, replaced: Lock, other: Lock): boolean {
  return sameFormat(replaced, other) && isNear(lock, other) && 2 * countShared(lock, other) > namesIn(other).length;
}

/** `replaced`, with the packages that only the others have. */
export function combined(replaced: Lock, others: readonly Lock[]): Lock {
  let lock = replaced;
  for (const other of others) {
    const names = new Set(namesIn(lock));
    lock = { ...lock, entries: [...lock.entries, ...other.entries.filter(({ name }) => !names.has(name))] };
  }
  return lock;
}
