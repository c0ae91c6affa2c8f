// Handles packages whose dependencies cannot be read, such as git packages and some sdists. A locked package that seems
// unneeded may be required by one of them, so it is reported as unverified rather than as drift.

import { filterAsync, unique } from "../../collections.ts";
import { causedBy, type Gap, isPermanent } from "../../errors.ts";
import { and, anywhere } from "../../packaging/condition.ts";
import { covers } from "../../packaging/environments.ts";
import { selected } from "../../packaging/marker-conditions.ts";
import { gatingExtras } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import { count, quote, quoteSome } from "../../text/phrase.ts";
import { within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";
import { type Drift, isSurplus, type LockComparison, type UnknownDependencies } from "./drift.ts";
/** What re-locking could not check, and the package that it is about, if it is about one. */
export interface RelockGap extends Gap {
  readonly package?: string | undefined;
}

export interface DriftAndGaps {
  readonly drifts: readonly Drift[];
  readonly gaps: readonly RelockGap[];
  readonly notes: readonly string[];
}

const namesOf = (drifts: readonly { readonly name: string }[]): string[] => unique(drifts.map(({ name }) => name));

/** The packages whose dependencies can never be read, and are not listed in the lock either. */
export const withUnlistedDependencies = ({ unknownDependencies }: LockComparison): UnknownDependencies[] =>
  unknownDependencies.filter(({ claims, whyUnknown }) => !claims && isPermanent(whyUnknown));

/**
 * What packages with unknown and unlisted dependencies are assumed to require: whatever the base's lock contained that
 * nothing else required.
 */
export function assumedDependencies(head: LockComparison, base: LockComparison): NonNullable<Plan["assumed"]> {
  const wasUnknown = withUnlistedDependencies(head).some(({ name }) =>
    base.unknownDependencies.some((old) => old.name === name),
  );
  return (wasUnknown ? base.drifts.filter((drift) => isSurplus(drift) && !drift.alone) : []).flatMap(
    ({ name, where }) => {
      const entries = head.plan.catalog.entries.get(name);
      return entries ? { name, condition: and(where, anywhere(entries)) } : [];
    },
  );
}

function maybeRequired(names: readonly string[], { name, whyUnknown }: UnknownDependencies): Gap {
  const message = `could not check whether ${quoteSome(names, 5)} ${names.length > 1 ? "are" : "is"} required, because ${quote(name)} ${whyUnknown.message}`;
  return causedBy(whyUnknown, { code: "maybe-required", values: [name, ...names], message });
}

function unconfirmedDependency(claimed: readonly string[], { name, whyUnknown }: UnknownDependencies): Gap {
  const message = `the lock says that ${quote(name)} requires ${quoteSome(claimed, 5)}, but the base branch's lock does not, and this could not be checked because ${quote(name)} ${whyUnknown.message}`;
  return causedBy(whyUnknown, { code: "unconfirmed-dependency", values: [name, ...claimed], message });
}

/** Whether one of the gaps already reports that the lock lists `name` as a new dependency of `parent`. */
export function isReportedClaim(parent: string, name: string, gaps: readonly RelockGap[]): boolean {
  return gaps.some(
    ({ code, values: [first, ...claimed] = [] }) =>
      code === "unconfirmed-dependency" && first === parent && claimed.includes(name),
  );
}

/** One gap for each package whose dependencies are unknown only because an index failed. */
function outagesIn(comparison: LockComparison | undefined): RelockGap[] {
  return (comparison?.unknownDependencies ?? [])
    .filter(({ whyUnknown }) => !isPermanent(whyUnknown))
    .map(({ name, whyUnknown }) => ({ ...whyUnknown, package: name }));
}

/**
 * Replaces all drift about unneeded packages with gaps if an index failed, since the missing metadata could require
 * anything.
 */
function allowForOutages(head: LockComparison, result: DriftAndGaps): DriftAndGaps {
  const gaps = outagesIn(head);
  return gaps.length === 0 ? result : { ...result, drifts: result.drifts.filter((drift) => !isSurplus(drift)), gaps };
}

/**
 * Reports a gap when the change lists a new dependency for a package whose metadata cannot confirm it. This matters
 * only if the dependency alone explains some drift, or names a direct source that is not locked.
 */
function allowForClaims({ graph, unknownDependencies }: LockComparison, result: DriftAndGaps): DriftAndGaps {
  let { drifts, gaps } = result;
  for (const unknown of unknownDependencies) {
    const { name, claims = [] } = unknown;
    const reached = graph.reach(undefined, claims).names;
    const explained = drifts.filter(
      (drift) => (isSurplus(drift) || drift.kind === "source") && reached.has(drift.name),
    );
    const matters = (claim: Dependency): boolean =>
      graph.catalog.entries.has(claim.name)
        ? explained.some((drift) => graph.reach(undefined, [claim]).names.has(drift.name))
        : !!claim.sources?.length;
    const claimed = namesOf(claims.filter(matters));
    if (claimed.length === 0) continue;
    drifts = drifts.filter((drift) => !explained.includes(drift));
    gaps = [...gaps, { ...unconfirmedDependency(claimed, unknown), package: name }];
  }
  return { ...result, drifts, gaps };
}

function wasInstalledOnBase({ name, where }: Drift, base: LockComparison | undefined): boolean {
  const entries = base?.plan.catalog.entries.get(name);
  if (!base || !entries) return false;
  const { scope, catalog } = base.plan;
  const defaults = catalog.lock.offer.kind === "listed" ? catalog.lock.offer.defaults : [];
  return covers(within(scope, anywhere(entries)), within(scope, and(where, ...defaults.map(selected))));
}

/**
 * Whether a newly locked release requires `name` under one of its extras. A package with unknown dependencies may be
 * asking for that extra.
 */
function isInNewExtra(name: string, { graph }: LockComparison): boolean {
  const { lock, baseFacts } = graph.catalog;
  return lock.entries.some(
    (entry) =>
      baseFacts.isNewRelease(entry) &&
      graph.requirementsOf(entry.name, entry).some((each) => each.name === name && gatingExtras(each).length > 0),
  );
}

const isUnchanged = (unknown: UnknownDependencies, base: LockComparison | undefined): boolean =>
  base?.unknownDependencies.some(
    (old) => old.fingerprint === unknown.fingerprint && covers(old.where, unknown.where),
  ) ?? false;

/**
 * For a lock that lists no dependencies: replaces the remaining drift about unneeded packages with a gap, since a
 * package with unknown dependencies may require them. The drift stays if those requirements cannot have changed.
 */
function allowForUnlisted(head: LockComparison, base: LockComparison | undefined, result: DriftAndGaps): DriftAndGaps {
  const unlisted = withUnlistedDependencies(head);
  const changed = unlisted.find((each) => !isUnchanged(each, base));
  const suspect = changed ?? unlisted.find(({ folder }) => folder !== undefined) ?? unlisted[0];
  if (!suspect) return result;
  const surplus = result.drifts.filter(isSurplus);
  const mayBeClaimed =
    changed !== undefined ||
    suspect.folder !== undefined ||
    surplus.some((drift) => wasInstalledOnBase(drift, base) || isInNewExtra(drift.name, head));
  const names = namesOf(surplus);
  if (!mayBeClaimed || names.length === 0) return result;
  const gap = { ...maybeRequired(names, suspect), package: names.length === 1 && !changed ? names[0] : suspect.name };
  return {
    ...result,
    drifts: result.drifts.filter(
      (drift) => !isSurplus(drift) && !(drift.kind === "source" && names.includes(drift.name)),
    ),
    gaps: [...result.gaps, gap],
  };
}

/**
 * Reports a gap if the change removes what a package with unknown dependencies seemed to require on the base, although
 * that package has not changed.
 */
async function findDropped(head: LockComparison, base: LockComparison): Promise<RelockGap[]> {
  const { catalog, scope } = head.plan;
  const before = withUnlistedDependencies(base);
  const stays = async ({ fingerprint, folder }: UnknownDependencies): Promise<boolean> =>
    head.unknownDependencies.some((each) => each.fingerprint === fingerprint) &&
    !(folder !== undefined && (await catalog.baseFacts.isFolderEdited(folder)));
  const unexplained = base.drifts.filter((drift) => isSurplus(drift) && !drift.alone);
  const below = new Set(
    unexplained.flatMap(({ name, entry }) =>
      namesOf(base.graph.requirementsUnder(name, entry, "").map(({ dependency }) => dependency)),
    ),
  );
  const isGone = ({ name, where }: Drift): boolean =>
    !covers(anywhere(catalog.entries.get(name) ?? []), within(scope, where));
  const dropped = namesOf(unexplained.filter((drift) => !below.has(drift.name) && isGone(drift)));
  const [first] = before;
  if (!first || dropped.length === 0 || (await filterAsync(before, stays)).length < before.length) return [];
  return [{ ...maybeRequired(dropped, first), package: dropped.length === 1 ? dropped[0] : first.name }];
}

function notesOn(comparison: LockComparison): string[] {
  const { plan, unknownDependencies } = comparison;
  const fromLock = namesOf(unknownDependencies.filter(({ claims }) => claims));
  const assumed = namesOf(plan.assumed ?? []);
  const [unlisted] = withUnlistedDependencies(comparison);
  const whose = plan.catalog.baseFacts.isOwnBase ? "the lock itself" : "the base branch's lock";
  return [
    ...(fromLock.length > 0
      ? [`The dependencies of ${quoteSome(fromLock)} cannot be read, so they are taken from ${whose}.`]
      : []),
    ...(unlisted && assumed.length > 0
      ? [
          `${count(assumed.length, "package")} in the base branch's lock may be required by ${quote(unlisted.name)}, which ${unlisted.whyUnknown.message}: ${quoteSome(assumed)}.`,
        ]
      : []),
  ];
}

/**
 * Turns into gaps the drift that a package with unknown dependencies could explain. Each step sees only the drift that
 * the earlier ones left, so they go from the best explanation to the weakest: an outage, a dependency that the lock
 * lists, and a mere possibility.
 */
export async function allowForUnknownDependencies(
  head: LockComparison,
  base: LockComparison | undefined,
): Promise<DriftAndGaps> {
  const afterOutages = allowForOutages(head, { drifts: head.drifts, gaps: [], notes: notesOn(head) });
  const afterClaims = allowForClaims(head, afterOutages);
  const result = allowForUnlisted(head, base, afterClaims);
  const gaps = [...result.gaps, ...(base ? await findDropped(head, base) : [])];

  // An outage on either side may be the real cause of any gap. None is permanent then, so none can be accepted.
  const [outage] = [head, base].flatMap(outagesIn);
  if (!outage) return { ...result, gaps };
  return { ...result, gaps: gaps.map((gap) => (isPermanent(gap) ? { ...gap, retry: outage.retry } : gap)) };
}
