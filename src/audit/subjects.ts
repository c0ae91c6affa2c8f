// Finds the locks that a change touches, each with the base's lock to compare it with.

import { isDeepStrictEqual } from "node:util";
import pLimit from "p-limit";
import { compareText, groupBy, once } from "../collections.ts";
import { asGap } from "../errors.ts";
import { type Lock, optionsOnlyIn, settingsOnlyIn } from "../lock/model.ts";
import { indexesAbove, projectFilesAbove } from "../lockers/declared-indexes.ts";
import { loadLock, lockPathsBeside } from "../lockers/load.ts";
import { BaseFacts } from "../recipe/base-facts.ts";
import { differsIn, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import type { Explain } from "../text/explain.ts";
import { quote } from "../text/phrase.ts";
import { canVouchFor, discoverLocks, type FoundLock, type FoundLocks, type Wanted } from "./discover.ts";
import { baseFactsFor, type LockState, readState } from "./lock-state.ts";
import { type Counterpart, combined, counterpartOf, isMergedInto } from "./replacements.ts";

export interface Revisions {
  readonly head: Snapshot;
  /** The commit that the change starts from. Undefined in a full audit. */
  readonly base: Snapshot | undefined;
  /** The base branch's tip, or the head if there is no base: policy and trust come from here. */
  readonly trusted: Snapshot;
}

/** One lock to audit, before and after. */
export interface Subject {
  readonly path: string;
  /** Undefined if the change deletes the lock. */
  readonly head: LockState | undefined;
  readonly base: LockState | undefined;
  /** Further locks that the change deletes, and whose packages went into this one. */
  readonly alsoReplaced: readonly Lock[];
  /** For a lock that the change adds, the one most like it that the base has in the same folder. */
  readonly neighbor?: LockState | undefined;
  /** The change edits the lock itself, and not just its inputs. */
  readonly isEdited: boolean;
  /** A path argument or the policy names the lock. */
  readonly isNamed: boolean;
}

/** The lock that a subject's entries are compared with: what the base had in its place, or else the one beside it. */
export function predecessorOf({ base, alsoReplaced, neighbor }: Subject): Lock | undefined {
  return base ? combined(base.lock, alsoReplaced) : neighbor?.lock;
}

/** How many locks are read at a time. On GitHub, those that are read together share their requests. */
const PARALLEL_LOCKS = 64;

/**
 * Whether the lock refers to committed files or submodules. Such a lock can install something else in another commit,
 * although its bytes are the same.
 */
const hasRepositoryIds = ({ entries }: Lock): boolean =>
  entries.some(
    ({ files, source }) => files.some(({ blob }) => blob) || (source?.kind === "directory" && source.commit),
  );

/** Whether a project file above the lock names a new index. Later audits trust it even if no locker reads that file. */
async function gainsIndex(path: string, base: Snapshot, head: Snapshot): Promise<boolean> {
  if (!(await differsIn(base, head, projectFilesAbove(path)))) return false;
  const [before, after] = await Promise.all([indexesAbove(base, path), indexesAbove(head, path)]);
  return after.some((index) => !before.some((old) => isDeepStrictEqual(old, index)));
}

const loadFound = (snapshot: Snapshot, { path, format }: FoundLock): Promise<Lock | undefined> =>
  loadLock(snapshot, path, format);

/** Compares the locks of a change with those of its base. */
class Comparison {
  private readonly head: Snapshot;
  private readonly base: Snapshot;
  private readonly before: FoundLocks;
  private readonly wanted: Wanted;
  /** The base's audited locks that the change deletes. */
  readonly deleted = once(async (): Promise<Lock[]> => {
    const gone = [...this.before.values()].filter(({ path }) => !this.head.entries.has(path));
    const locks = gone.map(async (found) =>
      (await loadLock(this.head, found.path)) ? undefined : loadFound(this.base, found),
    );
    return (await Promise.all(locks)).filter((lock) => lock !== undefined);
  });

  constructor(head: Snapshot, base: Snapshot, before: FoundLocks, wanted: Wanted) {
    this.head = head;
    this.base = base;
    this.before = before;
    this.wanted = wanted;
  }

  private async counterpartOf(lock: Lock): Promise<Counterpart | undefined> {
    const vouches = (path: string): boolean => canVouchFor(path, lock.path, this.wanted);
    const beside = lockPathsBeside(this.base, lock.path).filter(vouches);
    const neighbors = await Promise.all(beside.map((path) => loadLock(this.base, path)));
    return counterpartOf(
      lock,
      (await this.deleted()).filter(({ path }) => vouches(path)),
      neighbors.filter((each): each is Lock => each?.readable === true),
    );
  }

  /**
   * The base's lock at the same path. A file that was no lock has never been audited, so it counts only if it has no
   * hashes and people reviewed it as an input. Its problems are not inherited: one hash makes pip demand all of them.
   */
  private async oldLock(found: FoundLock, lock: Lock, isSameFile: boolean): Promise<Lock | undefined> {
    if (!this.before.has(found.path)) {
      const old = isSameFile ? undefined : await loadFound(this.base, found);
      return old?.readable && old.entries.every(({ files }) => files.length === 0)
        ? { ...old, problems: [] }
        : undefined;
    }
    const dependsOnOtherFiles = !lock.readable || found.format.complete !== undefined || hasRepositoryIds(lock);
    return isSameFile && !dependsOnOtherFiles ? lock : loadFound(this.base, found);
  }

  /**
   * Whether the lock's path leads to the same file as in the base. The target of a link to a secondary lock is a lock of
   * its own, so such a link differs only if it leads elsewhere now.
   */
  private async compareFiles({ path, format }: FoundLock): Promise<{ isLink: boolean; isSameFile: boolean }> {
    const route = new TrackedFiles(this.head);
    const target = await route.resolve(path).catch(asGap);
    const isLink = format.isSecondary === true && typeof target === "string" && target !== path;
    const compared = [...route.consulted].filter((each) => !isLink || each !== target);
    return { isLink, isSameFile: !(await differsIn(this.base, this.head, compared)) };
  }

  /** The subject for one lock. Undefined if the change touches neither it nor any input, unless `all` is set. */
  async subjectFor(found: FoundLock, all: boolean): Promise<Subject | undefined> {
    const { head, base } = this;
    const { path, isNamed } = found;
    const { policy } = this.wanted;
    const { isLink, isSameFile } = await this.compareFiles(found);
    const lock = isLink && isSameFile ? undefined : await loadFound(head, found);
    if (!lock) return undefined;

    const own = await this.oldLock(found, lock, isSameFile);
    const counterpart = own ? { lock: own, isReplaced: true } : await this.counterpartOf(lock);
    const [now, then] = await Promise.all([
      readState(head, lock, policy, baseFactsFor(lock, counterpart?.lock, base, head)),
      counterpart && readState(base, counterpart.lock, policy),
    ]);
    const [before, neighbor] = counterpart?.isReplaced ? [then, undefined] : [undefined, then];
    // Without an edit to its bytes, `.gitattributes` can make a lock unreadable, and an included file can add an option.
    const isEdited = !isSameFile || own?.readable !== lock.readable || optionsOnlyIn(lock, own).length > 0;
    const hasOtherSettings =
      own !== undefined && settingsOnlyIn(lock, own).length + settingsOnlyIn(own, lock).length > 0;
    const isTouched =
      all ||
      isEdited ||
      hasOtherSettings ||
      (await differsIn(base, head, [...now.watched, ...(before?.watched ?? [])])) ||
      (await gainsIndex(path, base, head));
    return isTouched ? { path, head: now, base: before, alsoReplaced: [], neighbor, isEdited, isNamed } : undefined;
  }
}

/** The subject for a lock that the change deletes without a replacement. */
function removalOf(lock: Lock, snapshot: Snapshot): Subject {
  const { path } = lock;
  const base = {
    lock,
    candidates: [],
    baseFacts: new BaseFacts(lock, lock),
    snapshot,
    nativePath: undefined,
    exportPair: undefined,
    watched: [path],
  };
  return { path, head: undefined, base, alsoReplaced: [], isEdited: true, isNamed: false };
}

/** Gives each subject the deleted locks that went into it. Those that went into none become subjects of their own. */
function withDeleted(
  subjects: readonly Subject[],
  deleted: readonly Lock[],
  snapshot: Snapshot,
  wanted: Wanted,
): Subject[] {
  const unclaimed = deleted.filter((lock) => subjects.every(({ base }) => base?.lock !== lock));
  const successorOf = (lock: Lock): Subject | undefined =>
    subjects.find(
      ({ path, head, base }) =>
        head &&
        base &&
        base.lock.path !== path &&
        canVouchFor(lock.path, path, wanted) &&
        isMergedInto(head.lock, base.lock, lock),
    );
  const bySuccessor = groupBy(unclaimed, successorOf);
  return [
    ...subjects.map((subject) => ({ ...subject, alsoReplaced: bySuccessor.get(subject) ?? [] })),
    ...(bySuccessor.get(undefined) ?? []).map((lock) => removalOf(lock, snapshot)),
  ];
}

async function subjectOfFullAudit(
  found: FoundLock,
  snapshot: Snapshot,
  { policy, origin }: Wanted,
): Promise<Subject | undefined> {
  const { path, isNamed } = found;
  const lock = await loadFound(snapshot, found);
  // In a wheel, only the wheel's metadata may say what was locked. A header could name other inputs and flags.
  const head = lock && (await readState(snapshot, origin === "wheel" ? { ...lock, header: "" } : lock, policy));
  return head && { path, head, base: undefined, alsoReplaced: [], isEdited: true, isNamed };
}

/** For `--verbose`: each file that was taken for a lock, and whether it is audited. `subjects` has the same order. */
function describeFound(found: readonly FoundLock[], subjects: readonly (Subject | undefined)[]): string {
  const lines = found.map(({ path, format }, at) => {
    const outcome = subjects[at] ? "audited" : "deleted, or not affected by the change";
    return `  ${quote(path)}, in the ${format.name} format: ${outcome}`;
  });
  return [`Files taken for locks:${lines.length > 0 ? "" : " none"}`, ...lines].join("\n");
}

/** The wanted locks that the change touches, by their own bytes or through any input. With `all` or no base, every one. */
export async function findSubjects(
  { head, base }: Revisions,
  wanted: Wanted,
  all: boolean,
  explain: Explain,
): Promise<Subject[]> {
  const { before, after } = await discoverLocks(head, base, wanted);
  // A lock keeps the format that it has in the base, so that an edit cannot choose how it is read.
  const found = [...new Map([...after, ...before]).values()].sort((a, b) => compareText(a.path, b.path));
  const comparison = base && new Comparison(head, base, before, wanted);
  const examined = await pLimit(PARALLEL_LOCKS).map(found, (each) =>
    comparison ? comparison.subjectFor(each, all) : subjectOfFullAudit(each, head, wanted),
  );
  explain(() => describeFound(found, examined));
  const subjects = examined.filter((subject) => subject !== undefined);
  if (!base || !comparison) return subjects;
  return withDeleted(subjects, await comparison.deleted(), base, wanted);
}
