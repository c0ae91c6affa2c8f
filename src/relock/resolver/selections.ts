// Lists the ways to install from a lock (the default install, and one for each extra or group) with the requirements of
// each, and batches those that uv can resolve in one run.

import { cached, uniqueBy } from "../../collections.ts";
import type { Entry, Lock } from "../../lock/model.ts";
import { type Condition, or } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { overlaps, underSelection } from "../../packaging/environments.ts";
import { comparisonsOf } from "../../packaging/marker.ts";
import { conditionOf, type Selector } from "../../packaging/marker-conditions.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { describeSelector } from "../../recipe/compare.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Catalog } from "../packages/catalog.ts";
import { DIRECT } from "../packages/release.ts";
import { effective } from "../packages/requirements.ts";
import { narrowed, within } from "../packages/scope.ts";
import { chosenSelectors, holdsOneSelection, type Plan, requirementsIn } from "../plan/plan.ts";

/** One way to install from a lock: the default one, or that with one more extra or group. */
interface Selected {
  readonly added: Selector | undefined;
  readonly selectors: readonly Selector[];
  readonly requirements: readonly Dependency[];
}

export interface Install extends Selected {
  /** The requirements before overrides, and before the scope has ruled any out. */
  readonly stated: readonly Dependency[];
  /** Where the lock installs an entry in this install, within the plan's scope. */
  installs(entry: Entry): Condition;
}

/**
 * The requirements of each install. Only groups that were defaults in `baseLock` count as defaults, so that a change
 * cannot add one by editing the lock.
 */
function selectionsOf(plan: Plan, baseLock: Lock | undefined): Selected[] {
  const { lock, recipe, habits } = plan.catalog;
  if (holdsOneSelection(lock)) return [{ added: undefined, selectors: [], requirements: requirementsIn(plan) }];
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

/** Evaluates `extra == "…"` tests in a project's own requirements. uv would treat them as markers that never hold. */
function underExtras(dependencies: readonly Dependency[], selectors: readonly Selector[]): Dependency[] {
  return dependencies.flatMap((dependency) => {
    const { marker } = dependency;
    if (!marker || comparisonsOf(marker).every(({ variable }) => variable !== "extra")) return dependency;
    const rest = underSelection(conditionOf(marker), selectors);
    return rest === false ? [] : { ...dependency, marker: markerOf(rest), isConditionalSource: true };
  });
}

function assumedIn({ standIns, assumed = [], catalog }: Plan, selectors: readonly Selector[]): Dependency[] {
  return [...standIns, ...assumed].flatMap(({ name, extras = [], condition }) => {
    const where = underSelection(condition, selectors);
    const sources = catalog.baseFacts.confirmedSources(name);
    catalog.declare(name, sources);
    return where === false
      ? []
      : { name, extras, specifier: [], marker: markerOf(where), sources, isConditionalSource: true };
  });
}

/** Every way to install from the plan's lock. The default install comes first. */
export function installsOf(plan: Plan, baseLock: Lock | undefined): Install[] {
  const { catalog, scope } = plan;
  const { lock, recipe } = catalog;
  const [root] = recipe.rootsAreLocal && recipe.roots.length === 1 ? recipe.roots : [];
  const owner = root && { name: root.name, version: DIRECT };
  const fixed = [...recipe.recorded, ...chosenSelectors(plan)];
  return selectionsOf(plan, baseLock).map(({ added, selectors, requirements }) => {
    const known = new Map<Condition, Condition>();
    const stated = [...underExtras(requirements, [...fixed, ...selectors]), ...assumedIn(plan, selectors)];
    return {
      added,
      selectors,
      stated,
      requirements: uniqueBy(narrowed(scope, effective(catalog, stated, owner)), formatRequirement),
      installs: ({ condition }) =>
        cached(known, condition, () =>
          within(scope, lock.markers === "absent" || underSelection(condition, selectors)),
        ),
    };
  });
}

export const whereAnyInstalls = (batch: readonly Install[], entry: Entry): Condition =>
  or(...batch.map(({ installs }) => installs(entry)));

/**
 * Groups the installs that can be resolved together. Two cannot if they take different entries of one package on the
 * same machine.
 */
export function inBatches(installs: readonly Install[], { entries }: Catalog): Install[][] {
  const repeated = [...entries.values()].filter((sameName) => sameName.length > 1);
  const agree = (batch: readonly Install[]): boolean =>
    repeated.every((sameName) => {
      const regions = sameName.map((entry) => whereAnyInstalls(batch, entry));
      return regions.every((region, at) => !overlaps(region, or(...regions.slice(0, at))));
    });
  const batches: Install[][] = [];
  for (const install of installs) {
    const fitting = batches.find((batch) => agree([...batch, install]));
    if (fitting) fitting.push(install);
    else batches.push([install]);
  }
  return batches;
}
