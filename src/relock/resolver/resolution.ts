// Turns a plan into problems for the resolver, one for each way to install from the lock.

import { cached, groupBy, uniqueBy } from "../../collections.ts";
import { asError, InputError, isUnavailable } from "../../errors.ts";
import type { Entry, Lock } from "../../lock/model.ts";
import { anywhere, type Condition } from "../../packaging/condition.ts";
import { describeCondition, markerOf } from "../../packaging/condition-text.ts";
import {
  conditionOf,
  isPossible,
  lowestPython,
  type Selector,
  underAnySelection,
  underSelection,
} from "../../packaging/environments.ts";
import { comparisonsOf, type Marker } from "../../packaging/marker.ts";
import { formatRequirement, type Requirement } from "../../packaging/requirement.ts";
import type { Version } from "../../packaging/version.ts";
import { describeSelector } from "../../recipe/compare.ts";
import type { Dependency } from "../../recipe/model.ts";
import { limitedTo } from "../../recipe/project/groups.ts";
import type { Catalog } from "../packages/catalog.ts";
import { DIRECT, pinnedVersion } from "../packages/release.ts";
import { effective, resolvable } from "../packages/requirements.ts";
import { narrowed, type Scope, within } from "../packages/scope.ts";
import { chosenSelectors, holdsOneSelection, type Plan } from "../plan/plan.ts";
import { forkConstraint, forksOf, regionsOf } from "./forks.ts";
import type { PackageIndex } from "./gateway.ts";
import type { Pin, Resolver } from "./resolver.ts";

/** One way to install from a lock: the default one, or that with one more extra or group. */
interface Install {
  readonly added: Selector | undefined;
  readonly selectors: readonly Selector[];
  readonly requirements: readonly Dependency[];
}

export interface Resolution extends Install {
  /** The requirements before overrides, and before the scope has ruled any out. */
  readonly stated: readonly Dependency[];
  readonly pins: ReadonlyMap<string, readonly Pin[]>;
  /** Where the lock installs an entry in this install, within the plan's scope. */
  installs(entry: Entry): Condition;
}

/** `baseLock` says which default groups were there before the change: it cannot make a group a default. */
function installsOf({ catalog, includesRequired, chosen }: Plan, baseLock: Lock | undefined): Install[] {
  const { lock, recipe, habits } = catalog;
  if (holdsOneSelection(lock)) {
    return [
      {
        added: undefined,
        selectors: [],
        requirements: [...(includesRequired ? recipe.required : []), ...chosen.flatMap((part) => part.requirements)],
      },
    ];
  }
  const { selectors, defaults } =
    lock.offer.kind === "listed"
      ? lock.offer
      : { selectors: recipe.optional.map(({ selector }) => selector), defaults: [] };
  const requirementsOf = (selector: Selector): readonly Dependency[] =>
    habits.partsFor(selector, recipe.optional).flatMap((part) => part.requirements);
  const wasDefault = ({ name }: Selector): boolean =>
    !baseLock || (baseLock.offer.kind === "listed" && baseLock.offer.defaults.some((each) => each.name === name));
  const common = [
    ...(habits.holdsRequired(lock) ? recipe.required : []),
    ...(habits.defaultsAreGroups ? defaults.filter(wasDefault).flatMap(requirementsOf) : []),
  ];
  return [
    { added: undefined, selectors: defaults, requirements: common },
    ...uniqueBy(selectors, describeSelector).map((added) => ({
      added,
      selectors: [...defaults, added],
      requirements: [...common, ...requirementsOf(added)],
    })),
  ];
}

/** A project's own requirement can test for its extras, which uv would take for a marker that never holds. */
function underExtras(dependencies: readonly Dependency[], selectors: readonly Selector[]): Dependency[] {
  return dependencies.flatMap((dependency) => {
    const { marker } = dependency;
    if (!marker || comparisonsOf(marker).every(({ variable }) => variable !== "extra")) return dependency;
    const rest = underSelection(conditionOf(marker), selectors);
    return rest === false ? [] : { ...dependency, marker: markerOf(rest), elsewhereToo: true };
  });
}

function assumedIn({ assumed = [], catalog }: Plan, { selectors }: Install): Dependency[] {
  return assumed.flatMap(({ name, condition }) => {
    const where = underSelection(condition, selectors);
    const sources = catalog.record.confirmedSources(name);
    catalog.declare(name, sources);
    return where === false
      ? []
      : { name, extras: [], specifier: [], marker: markerOf(where), sources, elsewhereToo: true };
  });
}

/** The entries that share their version with one from another index. Each one's metadata holds where it is installed. */
function sharingAVersion(catalog: Catalog): Entry[] {
  return catalog.lock.entries.filter((entry) =>
    catalog.pinnedAt(entry.name, pinnedVersion(entry)).some(({ index }) => index !== entry.index),
  );
}

/**
 * Some lockers drop a requirement for platforms that its parent is never installed on, where uv would see a clash.
 * A parent that the lock installs in too few places is drift in its own right.
 */
function whereInstalled({ catalog, scope }: Plan, name: string, version: Version): Scope {
  const pinned = catalog.pinnedAt(name, version);
  if (scope.kind === "machine" || !catalog.habits.prunesByParent || pinned.length === 0) return scope;
  return { kind: "universal", domain: within(scope, underAnySelection(anywhere(pinned))) };
}

function packageIndexOf(plan: Plan, variants: readonly { entry: Entry; marker: Marker | undefined }[]): PackageIndex {
  const { catalog } = plan;
  return {
    versions: (name) => catalog.versions(name),
    async metadata(name, version) {
      const own = variants.filter(({ entry }) => entry.name === name && pinnedVersion(entry).key === version.key);
      const releases = await Promise.all(
        (own.length > 0 ? own : [{ entry: undefined, marker: undefined }]).map(async ({ entry, marker }) => {
          const { requires, requiresPython } = await catalog.release(name, version, entry);
          const applied = effective(catalog, requires, { name, version }).map((each) => limitedTo(each, marker));
          return { requires: narrowed(whereInstalled(plan, name, version), applied), requiresPython };
        }),
      );
      return { requires: releases.flatMap(({ requires }) => requires), requiresPython: releases[0]?.requiresPython };
    },
  };
}

/** Locks again, once for each install that the lock offers. Throws an InputError with uv's words if it cannot. */
export async function resolvePlan(plan: Plan, baseLock: Lock | undefined, resolver: Resolver): Promise<Resolution[]> {
  const { catalog, scope } = plan;
  const { lock, recipe } = catalog;
  const [root] = recipe.rootsAreLocal && recipe.roots.length === 1 ? recipe.roots : [];
  const owner = root && { name: root.name, version: DIRECT };
  const sharedVersions = sharingAVersion(catalog);
  const fixed = [...recipe.recorded, ...chosenSelectors(plan)];
  const stated = narrowed(
    scope,
    recipe.settings.constraints
      .filter(({ name }) => name !== "")
      .map((each) => resolvable(catalog, { ...each, extras: [] })),
  );
  const runs = new Map<string, ReturnType<Resolver["resolve"]>>();

  async function resolve(install: Install): Promise<Resolution> {
    const known = new Map<Condition, Condition>();
    const installs = ({ condition }: Entry): Condition =>
      cached(known, condition, () =>
        within(scope, lock.markers === "absent" || underSelection(condition, install.selectors)),
      );
    const asked = [...underExtras(install.requirements, [...fixed, ...install.selectors]), ...assumedIn(plan, install)];
    const requirements = uniqueBy(narrowed(scope, effective(catalog, asked, owner)), formatRequirement);
    const variants = sharedVersions
      .filter((entry) => isPossible(installs(entry)))
      .map((entry) => ({ entry, marker: markerOf(installs(entry)) }));
    const forks = forksOf(catalog, installs);
    const attempt = (constraints: readonly Requirement[]): ReturnType<Resolver["resolve"]> => {
      const key = JSON.stringify([
        [requirements, constraints].map((list) => list.map(formatRequirement)),
        variants.map(({ entry, marker }) => [entry.at, marker]),
        forks.map(({ region }) => describeCondition(region)),
      ]);
      return cached(runs, key, () =>
        resolver.resolve(
          {
            requirements,
            constraints,
            preferences: lock.entries.map((entry) => ({ name: entry.name, version: pinnedVersion(entry) })),
            strategy: catalog.writtenAt === undefined ? undefined : recipe.settings.strategy,
            lowestPython: scope.kind === "machine" ? scope.python : (lowestPython(scope.domain) ?? "3.8"),
            regions: scope.kind === "machine" ? [true] : regionsOf(catalog, scope.domain, forks),
          },
          packageIndexOf(plan, variants),
        ),
      );
    };
    let pins = await attempt([...stated, ...forks.map((fork) => forkConstraint(catalog, fork))]);
    // The lock's split may be what fails; without it, uv shows what the inputs do allow.
    if (isUnavailable(pins) && forks.length > 0) pins = await attempt(stated);
    const [outage] = catalog.outages.values();
    if (isUnavailable(pins)) throw outage ? new InputError(outage) : asError(pins);
    const relevant = pins
      .map((pin) => ({ ...pin, condition: within(scope, pin.condition) }))
      .filter(({ condition }) => isPossible(condition));
    return { ...install, stated: asked, requirements, installs, pins: groupBy(relevant, ({ name }) => name) };
  }

  const [, resolutions] = await Promise.all([
    catalog.pinnedReleases(),
    Promise.all(installsOf(plan, baseLock).map(resolve)),
  ]);
  return resolutions;
}
