// Re-locking: resolves a lock's inputs (such as `pyproject.toml`) again with uv, and compares the result with the lock.
// A difference is called drift. "Head" is the lock after the change, and "base" the lock before it.
//
// 1. `plan/` decides which inputs, extras, groups and target platform the lock must match. If the inputs are unknown,
//    the lock's own pins take their place.
// 2. `packages/` reads the versions and requirements of each package, without building anything.
// 3. `resolver/` runs uv on those, with the lock's pins as preferences.
// 4. `compare/` finds the drift.
// 5. `unconfirmed/` finds what agrees only because of something that nobody has checked.
//
// This file runs those steps, and sorts the results into drift that the change introduces, drift that the base already
// had, and gaps (what could not be checked).

import { groupBy, once, unique, uniqueBy } from "../collections.ts";
import { asGap, causedBy, type Gap, InputError, isGap } from "../errors.ts";
import { type Entry, type Lock, sameFormat } from "../lock/model.ts";
import { anywhere, type Condition } from "../packaging/condition.ts";
import { covers } from "../packaging/environments.ts";
import { looksLikeInput } from "../recipe/inputs-beside.ts";
import type { Explain } from "../text/explain.ts";
import { bestFit } from "./compare/best-fit.ts";
import { withoutBystanders } from "./compare/clash.ts";
import { compareWithLock } from "./compare/comparison.ts";
import { withConsequences } from "./compare/consequences.ts";
import { isDoubtful } from "./compare/doubtful.ts";
import { type Drift, type JudgedDrift, type LockComparison, wasThere, withoutFollowingDrift } from "./compare/drift.ts";
import { LockerBugs } from "./compare/locker-bugs.ts";
import {
  allowForUnknownDependencies,
  assumedDependencies,
  type DriftAndGaps,
  type RelockGap,
  withUnlistedDependencies,
} from "./compare/unknown-dependencies.ts";
import { findUnpinned, type Unpinned } from "./compare/unpinned.ts";
import {
  lockMetadataDiffers,
  type MetadataChange,
  namesOtherLocker,
  onlyRemovesPackages,
  scopeUnderBaseMetadata,
  unexplainedDrift,
  withMetadataOf,
} from "./lock-metadata.ts";
import type { Catalog, IndexAccess } from "./packages/catalog.ts";
import { notesOnPlan, type RecipeSummary, summarizePlan } from "./plan/describe.ts";
import { differencesFromOther, type PlanDifference, planDifferences } from "./plan/differences.ts";
import { makePlans } from "./plan/infer.ts";
import type { Certainty, LockWithInputs, Plan, Plans } from "./plan/plan.ts";
import { resolvePlan } from "./resolver/resolution.ts";
import type { Resolver } from "./resolver/resolver.ts";
import { findIdleClaims } from "./unconfirmed/idle-claims.ts";
import type { Unconfirmed } from "./unconfirmed/model.ts";
import { findTakenFromLocks } from "./unconfirmed/other-locks.ts";
import { findUnlockedWheels } from "./unconfirmed/unlocked-wheels.ts";

/** The result of re-locking one lock. */
export interface Relock {
  /** Undefined if nothing was re-locked. */
  readonly certainty?: Certainty | undefined;
  /** If the inputs are unknown: the packages that nothing requires, and that the base's lock did not have as such. */
  readonly newRoots: readonly Entry[];
  /** Undefined if the inputs are unknown, or could not be used. */
  readonly recipe?: RecipeSummary | undefined;
  readonly differences: readonly PlanDifference[];
  readonly drifts: readonly JudgedDrift[];
  readonly metadataChange: MetadataChange;
  readonly unconfirmed: readonly Unconfirmed[];
  readonly unpinned: readonly Unpinned[];
  /** The environments that were compared. */
  readonly domain: Condition;
  readonly gaps: readonly RelockGap[];
  /** The gap that says why the inputs have no solution, if those of the base had one. */
  readonly newConflict?: Gap | undefined;
  readonly notes: readonly string[];
  readonly parents: ReadonlyMap<string, { readonly via: readonly string[]; readonly isDirect: boolean }>;
  /** What `fix` needs to re-lock with other pins. Undefined if there is no recipe. */
  readonly redo?: Redo;
}

export interface RelockResult extends DriftAndGaps {
  readonly comparison: LockComparison;
}

export interface Redo {
  readonly plan: Plan;
  /** Other guesses that fit the lock as well. */
  readonly rivals: readonly Plan[];
  readonly basePlan: Plan | undefined;
  /** Re-locks with the same plan, using another catalog's entries as the pins. */
  withCatalog(catalog: Catalog): Promise<RelockResult>;
}

export interface RelockJob {
  readonly head: LockWithInputs;
  readonly base: LockWithInputs | undefined;
  /** For a new lock, the one that the base has beside it. */
  readonly neighbor: LockWithInputs | undefined;
  /** Finds the head's inputs for a variant of its lock, such as one that has the base's header. */
  withInputs(lock: Lock): Promise<LockWithInputs>;
  /** Maps each of the paths that exists at the head to whether a reviewer reads it as part of the change. */
  reviewedAmong(paths: readonly string[]): Promise<ReadonlyMap<string, boolean>>;
  /** The locks among the inputs that the change edits, and that this audit does not check against other inputs. */
  uncheckedLockInputs(): Promise<readonly string[]>;
  /** Report all drift, including what the base already had. */
  readonly all: boolean;
  readonly explain: Explain;
}

const SAME_METADATA: MetadataChange = { drifts: [], unexpectedInputs: [] };
const NOTHING: Relock = {
  newRoots: [],
  differences: [],
  drifts: [],
  metadataChange: SAME_METADATA,
  unconfirmed: [],
  unpinned: [],
  domain: true,
  gaps: [],
  notes: [],
  parents: new Map(),
};

/** For `.catch`: turns conflicting requirements into a value. Any other error is thrown again. */
export function asConflict(error: unknown): Gap {
  if (error instanceof InputError && error.gap.code === "no-solution") return error.gap;
  throw error;
}

/** The index failure that makes roots unreliable, if the plans rest on them. Missing metadata turns dependencies into roots. */
function outageAmongRoots({ head, base }: Plans): Gap | undefined {
  if (head.certainty !== "unknown" && head.standIns.length === 0) return undefined;
  return [head, base].flatMap((plan) => [...(plan?.catalog.outages.values() ?? [])])[0];
}

/** For each resolved package: which packages require it, and whether the inputs require it directly. */
function parentsIn({ pins, plan }: LockComparison): Relock["parents"] {
  const ownNames = plan.catalog.recipe.roots.map(({ name }) => name);
  const parents = [...groupBy(pins, ({ name }) => name)].map(([name, own]) => {
    const via = unique(own.flatMap((pin) => pin.parents)).filter(
      (parent) => parent !== name && !ownNames.includes(parent),
    );
    const isAssumed =
      plan.certainty === "unknown" || [...plan.standIns, ...(plan.assumed ?? [])].some((each) => each.name === name);
    return [name, { via: via.sort(), isDirect: !isAssumed && own.some(({ isDirect }) => isDirect) }] as const;
  });
  return new Map(parents);
}

/**
 * Runs the comparisons for one lock. The head is always re-locked. The base is re-locked only if it could show that
 * some drift is old, that a conflict is new, or what a package with unknown dependencies requires.
 */
class Relocking {
  private readonly job: RelockJob;
  private readonly plans: Plans;
  private readonly access: IndexAccess;
  private readonly resolver: Resolver;
  private readonly gaps: RelockGap[] = [];
  private readonly baseResult = once(async () => {
    if (!this.plans.base) return undefined;
    this.job.explain(() => "Re-locking the base's lock too, to see what is new.");
    return this.compare(this.plans.base).catch(asGap);
  });

  constructor(job: RelockJob, plans: Plans, access: IndexAccess, resolver: Resolver) {
    this.job = job;
    this.plans = plans;
    this.access = access;
    this.resolver = resolver;
  }

  private async compareAsIs(plan: Plan): Promise<LockComparison> {
    return compareWithLock(plan, await resolvePlan(plan, this.job.base?.lock, this.resolver, this.job.explain));
  }

  private compare(plan: Plan): Promise<LockComparison> {
    return bestFit(plan, (each) => this.compareAsIs(each));
  }

  private async baseComparison(): Promise<LockComparison | undefined> {
    const result = await this.baseResult();
    return isGap(result) ? undefined : result;
  }

  /**
   * Re-locks the base, to learn what git and URL packages require when the lock lists no dependencies. Records a gap if
   * that fails and the change removes a package.
   */
  private async baseForUnlisted(): Promise<LockComparison | undefined> {
    const result = await this.baseResult();
    const { entries } = this.plans.head.catalog;
    if (isGap(result) && this.job.base?.lock.entries.some(({ name }) => !entries.has(name)))
      this.gaps.push(
        causedBy(result, {
          code: "base-not-resolved",
          message: `the removed packages may still be required, and re-locking the base branch to check that failed: ${result.message}`,
        }),
      );
    return this.baseComparison();
  }

  /** Whether the change removes a package, or installs one in fewer environments than the base did. */
  private installsLessThanBase(): boolean {
    const { entries } = this.plans.head.catalog;
    return (
      this.job.base?.lock.entries.some(
        ({ name, condition }) => !covers(anywhere(entries.get(name) ?? []), condition),
      ) ?? false
    );
  }

  /**
   * Re-locks and compares, then turns into gaps the drift that packages with unknown dependencies could explain. If the
   * base shows what those packages require, it re-locks a second time with those requirements added.
   */
  async examine(plan: Plan): Promise<RelockResult> {
    const first = await this.compare(plan);
    const base =
      withUnlistedDependencies(first).length > 0 && (first.drifts.length > 0 || this.installsLessThanBase())
        ? await this.baseForUnlisted()
        : undefined;
    const assumed = base ? assumedDependencies(first, base) : [];
    const comparison = assumed.length > 0 ? await this.compare({ ...first.plan, assumed }) : first;
    return { ...(await allowForUnknownDependencies(comparison, base)), comparison };
  }

  /** Marks the drift that the base already had, and drops the drift that only follows from other drift. */
  private async judged(
    drifts: readonly Drift[],
    comparison: LockComparison,
    isFullAudit: boolean,
  ): Promise<JudgedDrift[]> {
    // Otherwise a change could excuse its drift by naming a locker that has the right bug.
    const bugs = namesOtherLocker(comparison.plan.catalog.lock, this.job.base?.lock)
      ? undefined
      : new LockerBugs(comparison);
    const base = drifts.length > 0 && !isFullAudit ? await this.baseComparison() : undefined;
    return withoutFollowingDrift(
      drifts.map((drift) => ({
        ...drift,
        isInherited: wasThere(drift, base),
        isDoubtful: isDoubtful(drift, this.plans.head, base),
        lockerBug: bugs?.explaining(drift),
      })),
    );
  }

  /** If the change alters the lock's metadata, re-locks with the base's metadata. See `lock-metadata.ts`. */
  private async underBaseMetadata(own: LockComparison): Promise<MetadataChange> {
    const { job, plans } = this;
    if (!job.base || !plans.base || !lockMetadataDiffers(plans)) return SAME_METADATA;
    const asBefore = await job.withInputs(withMetadataOf(job.base.lock, job.head.lock));
    const known = new Set([...asBefore.watched, ...job.base.watched]);
    const newFiles = await job.reviewedAmong(job.head.watched.filter((path) => !known.has(path)));
    const unexpectedInputs = [...newFiles.keys()].filter((path) => !looksLikeInput(path));
    job.explain(() => "The lock's metadata changed, so it is also checked with that of the base.");
    const again = await makePlans(asBefore, job.base, this.access, job.explain);
    // The change has removed the inputs that the base's metadata names, and a reviewer can see that.
    if (!again || isGap(again)) return { drifts: [], unexpectedInputs };
    const scope = scopeUnderBaseMetadata(own.plan, plans.base, again.head);
    const result = await this.examine({ ...again.head, scope }).catch(asConflict);
    if (isGap(result)) {
      // A change may drop an input because it now conflicts with the others. That says nothing against the new lock,
      // provided that the report shows the difference.
      if (planDifferences(plans).length === 0) this.gaps.push(result);
      return { drifts: [], unexpectedInputs };
    }
    const { comparison, drifts, gaps } = result;
    this.gaps.push(...gaps);
    const fresh = (await this.judged(drifts, comparison, false)).filter(({ isInherited }) => !isInherited);
    const areReviewed = unexpectedInputs.length === 0 && [...newFiles.values()].every(Boolean);
    const unexplained = unexplainedDrift(own, comparison, fresh, plans.base, areReviewed);
    return { drifts: onlyRemovesPackages(unexplained, plans) ? [] : unexplained, unexpectedInputs: [] };
  }

  private async unconfirmedIn({ comparison, gaps }: RelockResult): Promise<Unconfirmed[]> {
    const all = this.job.all || !this.job.base;
    const ofWheels = await findUnlockedWheels(comparison, all, (plan) => this.compareAsIs(plan)).catch(asGap);
    if (isGap(ofWheels)) this.gaps.push(ofWheels);
    return [
      ...(await findIdleClaims(comparison.plan, gaps)),
      ...(isGap(ofWheels) ? [] : ofWheels),
      ...findTakenFromLocks(comparison, await this.job.uncheckedLockInputs()),
    ];
  }

  async run(): Promise<Partial<Relock>> {
    const { head } = this.plans;
    const result = await this.examine(head).catch(asConflict);
    if (isGap(result)) return { gaps: [result], newConflict: (await this.baseComparison()) && result };
    const { comparison, drifts, gaps, notes } = result;
    const outage = outageAmongRoots(this.plans);
    if (outage) this.gaps.push(outage);
    return {
      drifts: withConsequences(
        await this.judged(withoutBystanders(drifts, comparison), comparison, this.job.all),
        comparison,
      ),
      metadataChange: await this.underBaseMetadata(comparison),
      unconfirmed: await this.unconfirmedIn(result),
      unpinned: await findUnpinned(comparison.plan, this.job.all ? undefined : this.plans.base),
      domain: head.scope.kind === "universal" ? head.scope.domain : true,
      gaps: uniqueBy([...gaps, ...this.gaps], ({ message }) => message),
      notes: [...notesOnPlan(head), ...notes],
      parents: parentsIn(comparison),
    };
  }
}

async function attempt(job: RelockJob, access: IndexAccess, resolver: Resolver): Promise<Relock> {
  const { head, base, neighbor } = job;
  const plans = await makePlans(head, base, access, job.explain);
  if (!plans) return NOTHING;
  // The inputs are part of the commit, so they will be just as unusable on the next run.
  if (isGap(plans)) return { ...NOTHING, gaps: [{ ...plans, retry: "never" }] };
  const other = base && !sameFormat(base.lock, head.lock) ? base : neighbor;
  const { differences = [], unexpectedInputs = [] } = other ? differencesFromOther(plans.head, other) : {};
  const relocking = new Relocking(job, plans, access, resolver);
  const known = {
    ...NOTHING,
    certainty: plans.head.certainty,
    newRoots: outageAmongRoots(plans) ? [] : (plans.newRoots ?? []),
    redo: {
      plan: plans.head,
      rivals: plans.rivals ?? [],
      basePlan: plans.base,
      withCatalog: (catalog: Catalog) => relocking.examine({ ...plans.head, catalog }),
    },
    recipe: summarizePlan(plans.head),
    differences: [...planDifferences(plans), ...differences],
  };
  const result = await relocking.run().catch(asGap);
  if (isGap(result)) return { ...known, gaps: [result] };
  return { ...known, ...result, ...(other && { metadataChange: { drifts: [], unexpectedInputs } }) };
}

/** Re-locks one lock and compares. Anything that prevents this is returned as a gap. */
export function relock(job: RelockJob, access: IndexAccess, resolver: Resolver): Promise<Relock> {
  if (job.head.candidates.length > 0 || job.head.withoutInputs) resolver.warmUp("install");
  return attempt(job, access, resolver).catch((error) => ({
    ...NOTHING,
    gaps: [asGap(error)],
  }));
}
