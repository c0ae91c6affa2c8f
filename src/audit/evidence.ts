// Gathers all the evidence about one lock. The indexes, the resolver and the commits' host are asked at the same time.

import type { Evidence } from "../findings/evidence.ts";
import type { Rule } from "../findings/rule.ts";
import { pairEntries } from "../lock/pairs.ts";
import { formatOf } from "../lockers/all.ts";
import { loadLock } from "../lockers/load.ts";
import { levelOf, lockSettings, minimumAgeSeconds } from "../policy/settings.ts";
import type { IndexAccess } from "../relock/packages/catalog.ts";
import { type RelockJob, relock } from "../relock/relock.ts";
import { differsIn } from "../repo/snapshot.ts";
import { impostorCommit } from "../rules/impostor-commit.ts";
import { gatherBaseReleases } from "./base-releases.ts";
import { gatherCommits } from "./commits.ts";
import { gatherEntries } from "./gather.ts";
import { baseFactsFor, firstRecipe, type LockState, readState } from "./lock-state.ts";
import { reviewedAmong, uncheckedLockInputs } from "./locks-as-inputs.ts";
import type { AuditOptions } from "./options.ts";
import type { OsvQuery } from "./osv-query.ts";
import type { Services } from "./services.ts";
import { predecessorOf, type Revisions, type Subject } from "./subjects.ts";
import { fingerprintOfChange } from "./unverified.ts";

/** What the audits of all locks in one run have in common. */
export interface AuditRun {
  readonly revisions: Revisions;
  readonly options: AuditOptions;
  readonly services: Services;
  /** Every lock that the run audits. */
  readonly subjects: readonly Subject[];
  /** Undefined if OSV is not asked. */
  readonly osvQuery: () => Promise<OsvQuery | undefined>;
  /** Seconds since 1970. */
  readonly now: number;
}

function relockJob(
  { revisions, options, services, subjects }: AuditRun,
  subject: Subject,
  head: LockState,
  base: LockState | undefined,
): RelockJob {
  const after = revisions.head;
  const before = revisions.base ?? revisions.head;
  return {
    head,
    base,
    neighbor: subject.neighbor,
    all: options.all,
    explain: services.explainer(subject.path),
    withInputs: (lock) => readState(after, lock, options.policy, baseFactsFor(lock, base?.lock, before, after)),
    reviewedAmong: (paths) => reviewedAmong(paths, revisions),
    uncheckedLockInputs: () => uncheckedLockInputs(subject, subjects, revisions, options),
  };
}

/**
 * The base's copy of an edited lock. For one that cannot be read, it is taken from the base branch's tip: the likeliest
 * cause is an unfinished merge of that tip, whose changes must not be undone.
 */
async function soundCopyOf(subject: Subject, revisions: Revisions): Promise<Evidence["soundCopy"]> {
  const { path, head, base, isEdited } = subject;
  if (!isEdited || !head || base?.lock.path !== path) return undefined;
  const snapshot = head.lock.readable ? base.snapshot : revisions.trusted;
  const copy = head.lock.readable ? base.lock : await loadLock(snapshot, path, formatOf(head.lock));
  return copy?.readable && snapshot.commit !== undefined ? { commit: snapshot.commit, header: copy.header } : undefined;
}

/** Gathers everything that the rules need about one lock. `head` is the subject's lock after the change. */
export async function gatherEvidence(
  run: AuditRun,
  subject: Subject,
  head: LockState,
  access: IndexAccess,
): Promise<Omit<Evidence, "addedTrust">> {
  const { revisions, options, services } = run;
  const { policy } = options;
  const { lock } = head;
  const base = subject.base?.lock.readable ? subject.base : undefined;
  const predecessor = predecessorOf(subject);
  const pairs = pairEntries(lock, predecessor);
  const isChange = revisions.base !== undefined;
  const isOn = (rule: Rule): boolean => levelOf(policy, rule) !== "off";
  const wantsRelock = options.relock && lock.readable && lockSettings(policy, subject.path).relock;

  const [entries, relocked, commits, osvQuery] = await Promise.all([
    gatherEntries(pairs, {
      ...access,
      lock,
      predecessor,
      attestations: services.attestations,
      osvQuery: run.osvQuery,
      policy,
      all: options.all || !base,
      deep: options.deep,
      isChange,
      isOn,
    }),
    wantsRelock ? relock(relockJob(run, subject, head, base), access, services.resolver) : undefined,
    gatherCommits(lock, predecessor, firstRecipe(head), isOn(impostorCommit) ? options.commitHost : undefined),
    run.osvQuery(),
  ]);
  // What a maintainer accepts about these is not one entry, so their ids depend on the whole change.
  const isJudgedAsAWhole = Boolean(relocked?.gaps.length || firstRecipe(head)?.outdated.length);
  const inputs = [...head.watched, ...(base?.watched ?? [])].filter((path) => path !== lock.path);
  return {
    lock,
    base: subject.base?.lock,
    alsoReplaced: subject.alsoReplaced.map(({ path }) => path),
    predecessor,
    pairs,
    recipes: { head: firstRecipe(head), base: base && firstRecipe(base) },
    hasBase: isChange,
    isEdited: subject.isEdited,
    areInputsEdited: await differsIn(revisions.base ?? revisions.head, revisions.head, inputs),
    soundCopy: await soundCopyOf(subject, revisions),
    origin: options.origin,
    untrustedOptions: lock.options.filter(
      ({ index }) => index && access.suppliers.indexes.familyMembers(index.url).length === 0,
    ),
    entries,
    baseReleases: await gatherBaseReleases(lock, predecessor, entries, osvQuery),
    commits,
    osvFailure: await osvQuery?.failure,
    relock: relocked,
    changeFingerprint: isChange && isJudgedAsAWhole ? await fingerprintOfChange(subject, revisions) : "",
    nativePath: head.nativePath,
    exports: { head: head.exportPair, base: base?.exportPair },
    now: run.now,
    minimumAge: minimumAgeSeconds(policy),
  };
}
