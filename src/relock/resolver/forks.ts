// Reads a lock's forks: packages that have several pins for different environments, such as one numpy for Python 3.9
// and another for later versions.

import { groupBy } from "../../collections.ts";
import { LIMITS } from "../../limits.ts";
import type { Entry } from "../../lock/model.ts";
import { and, type Condition, or, without } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { isPossible, underAnySelection } from "../../packaging/environments.ts";
import { parseCondition } from "../../packaging/marker-conditions.ts";
import type { Requirement } from "../../packaging/requirement.ts";
import type { Version } from "../../packaging/version.ts";
import type { Catalog } from "../packages/catalog.ts";
import { pinnedVersion } from "../packages/release.ts";

/** One of several pins of a name, and where it alone is installed. */
export interface Fork {
  readonly name: string;
  readonly version: Version;
  readonly region: Condition;
}

/**
 * The lock's forks. Lockers split environments in different places, and any split is valid if each pin satisfies the
 * inputs where it is installed. So the split is taken from the lock rather than left to uv.
 */
export function forksOf({ lock, entries }: Catalog, installs: (entry: Entry) => Condition): Fork[] {
  if (lock.markers === "absent") return [];
  return [...entries].flatMap(([name, sameName]) => {
    const groups = [...groupBy(sameName, (entry) => pinnedVersion(entry).key).values()];
    let taken: Condition = false;
    return (groups.length > 1 ? groups : []).flatMap((group) => {
      const region = without(or(...group.map(installs)), taken);
      taken = or(taken, region);
      return isPossible(region) ? { name, version: pinnedVersion(group[0]), region } : [];
    });
  });
}

export function forkConstraint({ entries }: Catalog, { name, version, region }: Fork): Requirement {
  // `==2.1` admits `2.1+cpu` too.
  const variants = (entries.get(name) ?? [])
    .map(pinnedVersion)
    .filter(({ local, key }) => local && key !== version.key);
  return {
    name,
    extras: [],
    specifier: [
      { operator: "==", version, wildcard: false },
      ...variants.map((variant) => ({ operator: "!=" as const, version: variant, wildcard: false })),
    ],
    marker: markerOf(region),
  };
}

/**
 * Splits the domain into the regions that the locker resolved separately. Different regions may have conflicting
 * requirements.
 */
export function regionsOf({ recipe }: Catalog, domain: Condition, forks: readonly Fork[]): Condition[] {
  const stated = recipe.settings.environments.map((text) => underAnySelection(parseCondition(text)));
  return [...stated, ...forks.map(({ region }) => region)].reduce<Condition[]>(
    (regions, cut) => {
      const finer = regions.flatMap((region) => [and(region, cut), without(region, cut)]).filter(isPossible);
      return finer.length > LIMITS.forkRegions ? regions : finer;
    },
    [domain],
  );
}
