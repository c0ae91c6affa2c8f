// Decides which indexes a lock may use, and what its change adds to them.

import { onlyIn, uniqueBy } from "../collections.ts";
import type { Lock } from "../lock/model.ts";
import { findCandidates, formatOf, isSecondary } from "../lockers/all.ts";
import { declaredIndexes } from "../lockers/declared-indexes.ts";
import { loadLock, lockPathsBeside } from "../lockers/load.ts";
import { blankLock } from "../lockers/read.ts";
import { lockSettings } from "../policy/settings.ts";
import { addedTrust, type IndexFacts, type Trust } from "../registry/added-trust.ts";
import { type ConfiguredIndexes, indexMentions } from "../registry/trust.ts";
import { type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { indexKey } from "../text/url.ts";
import { isWanted, type Wanted } from "./discover.ts";
import type { LockState } from "./lock-state.ts";
import type { Revisions, Subject } from "./subjects.ts";

export interface IndexTrust {
  /** What the configuration and the trusted snapshot say. */
  readonly trusted: IndexFacts;
  /** What later audits will also believe once the change is merged. */
  readonly added: readonly Trust[];
  /** The keys of the trusted indexes that nothing names after the change. */
  readonly dropped: readonly string[];
}

type LockAndInputs = Pick<LockState, "lock" | "candidates">;

/**
 * The locks in the trusted snapshot whose indexes a subject may use: its own, or those that it replaces. A lock with no
 * such predecessor in a primary format may use those of the audited locks in its folder too.
 */
async function trustedLocks(subject: Subject, { trusted, base: start }: Revisions, wanted: Wanted): Promise<Lock[]> {
  const { path, head, base, alsoReplaced } = subject;
  const wasNoLock = start?.entries.has(path) && base?.lock.path !== path;
  const known = [wasNoLock ? undefined : head?.lock, base?.lock, ...alsoReplaced].filter((lock) => lock !== undefined);
  const own = uniqueBy(known, (lock) => lock.path).filter((lock) => trusted.entries.has(lock.path));
  const hasPredecessor = own.some((lock) => lock.path === path || !isSecondary(lock));
  const beside = hasPredecessor ? [] : lockPathsBeside(trusted, path).filter((each) => isWanted(each, wanted));
  const loaded = [head, base].find((state) => state?.snapshot === trusted)?.lock;
  const locks = await Promise.all([
    ...own.map((lock) => (lock.path === loaded?.path ? loaded : loadLock(trusted, lock.path, formatOf(lock)))),
    ...beside.map((each) => loadLock(trusted, each)),
  ]);
  return locks.filter((lock) => lock !== undefined);
}

/** A lock of the trusted snapshot with its inputs. Those of an unreadable lock count too, so that it can be repaired. */
async function withInputs(lock: Lock, subject: Subject, trusted: Snapshot, wanted: Wanted): Promise<LockAndInputs> {
  const state = [subject.head, subject.base].find(
    (each) => each?.snapshot === trusted && each.lock === lock && lock.readable,
  );
  const stated = lockSettings(wanted.policy, subject.path);
  return state ?? { lock, candidates: await findCandidates(new TrackedFiles(trusted), lock, stated) };
}

const keysOf = ({ mentions }: IndexFacts): string[] => mentions.map(({ url }) => indexKey(url));

export async function findIndexTrust(
  subject: Subject,
  revisions: Revisions,
  wanted: Wanted,
  configured: ConfiguredIndexes,
): Promise<IndexTrust> {
  const { path, head, base } = subject;
  const factsIn = async (snapshot: Snapshot, at: string, locks: readonly LockAndInputs[]): Promise<IndexFacts> => {
    const { indexes, ...origins } = await declaredIndexes(snapshot, at, locks);
    return { ...origins, mentions: indexMentions(configured, indexes) };
  };
  const locks = await trustedLocks(subject, revisions, wanted);
  const states = await Promise.all(
    (locks.length > 0 ? locks : [blankLock(path)]).map((lock) => withInputs(lock, subject, revisions.trusted, wanted)),
  );
  const trusted = await factsIn(revisions.trusted, path, states);
  if (!revisions.base || !head) return { trusted, added: [], dropped: [] };

  // Audits have reported only the project files above the places where the base has a lock.
  const reported = locks.map((lock) => (lock.path === path ? trusted : factsIn(revisions.trusted, lock.path, states)));
  // The base branch may have dropped an index since the change started from it.
  if (base && base.snapshot !== revisions.trusted) reported.push(factsIn(base.snapshot, base.lock.path, [base]));
  const ofConfiguration = { mentions: indexMentions(configured, []), bindings: new Map(), areMerged: false };
  const known = [ofConfiguration, ...(await Promise.all(reported))];
  const after = await factsIn(revisions.head, path, [head]);
  return { trusted, added: addedTrust(after, known), dropped: onlyIn(keysOf(trusted), keysOf(after)) };
}
