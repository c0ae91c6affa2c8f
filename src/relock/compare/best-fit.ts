// Avoids false drift when a release's files declare different dependencies, by trying the other metadata that the
// locker may have read.

import { unique, uniqueBy } from "../../collections.ts";
import { asGap, isGap } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import type { Entry } from "../../lock/model.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { otherReleases } from "../packages/other-metadata.ts";
import type { Release } from "../packages/release.ts";
import type { Plan } from "../plan/plan.ts";
import type { LockComparison } from "./drift.ts";
import { LockerBugs } from "./locker-bugs.ts";

interface Alternative {
  readonly entry: Entry;
  readonly release: Release;
}

/**
 * The other metadata of locked releases that has different requirements on a package with drift. That of locked files
 * comes first.
 */
async function alternativesFor({ plan: { catalog }, drifts }: LockComparison): Promise<Alternative[]> {
  const names = new Set(drifts.map(({ name }) => name));
  const about = ({ requires }: Release): string =>
    unique(requires.filter(({ name }) => names.has(name)).map(formatRequirement))
      .sort()
      .join();
  const found = catalog.lock.entries.map(async (entry) => {
    const current = await catalog.releaseOf(entry);
    const isNew = catalog.baseFacts.isNewRelease(entry);
    const isSuspect =
      about(current) !== "" ||
      (catalog.lock.installerFollowsEdges ? entry.edges.some(({ name }) => names.has(name)) : isNew);
    const others = current.whyUnknown ? [] : await otherReleases(catalog, entry, isSuspect);
    return uniqueBy(others, about)
      .filter((release) => about(release) !== about(current))
      .map((release) => ({ entry, release }));
  });
  const isUnlocked = ({ release }: Alternative): number => Number(release.unlockedFile !== undefined);
  return (await Promise.all(found)).flat().sort((a, b) => isUnlocked(a) - isUnlocked(b));
}

/** Whether `a` has less drift than `b`. Drift that a bug of the locker explains only breaks a tie. */
function fitsBetter(a: LockComparison, b: LockComparison): boolean {
  const unexplained = (comparison: LockComparison): number => {
    const bugs = new LockerBugs(comparison);
    return comparison.drifts.filter((drift) => bugs.explaining(drift) === undefined).length;
  };
  const gain = unexplained(b) - unexplained(a);
  return gain === 0 ? a.drifts.length < b.drifts.length : gain > 0;
}

/** Compares, and retries with a limited number of alternatives while there is drift. Keeps each one that reduces it. */
export async function bestFit(plan: Plan, compare: (plan: Plan) => Promise<LockComparison>): Promise<LockComparison> {
  let best = await compare(plan);
  if (best.drifts.length === 0) return best;
  for (const { entry, release } of (await alternativesFor(best)).slice(0, LIMITS.otherMetadataTries)) {
    const tried = await compare({ ...best.plan, catalog: best.plan.catalog.withRelease(entry, release) }).catch(asGap);
    if (!isGap(tried) && fitsBetter(tried, best)) best = tried;
    if (best.drifts.length === 0) break;
  }
  return best;
}
