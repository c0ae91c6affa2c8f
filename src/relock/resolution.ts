import { cached, groupBy, uniqueBy } from "../collections.ts";
import { InputError, isUnavailable } from "../errors.ts";
import type { Entry, Lock } from "../lock/model.ts";
import { type Condition, or, without } from "../packaging/condition.ts";
import { markerOf } from "../packaging/condition-text.ts";
import { isPossible, lowestPython, type Selector, underSelection } from "../packaging/environments.ts";
import { formatRequirement, type Requirement } from "../packaging/requirement.ts";
import { describeSelector } from "../recipe/compare.ts";
import type { Dependency } from "../recipe/model.ts";
import { pinnedVersion } from "./catalog.ts";
import type { Shelf } from "./gateway.ts";
import { holdsOneSelection, type Plan } from "./infer.ts";
import type { Pin, Resolver } from "./resolver.ts";
import { effective, narrowed, resolvable, within } from "./scope.ts";

/** One way to install from a lock: the default one, or that with one more extra or group. */
interface Install {
  readonly added: Selector | undefined;
  readonly selectors: readonly Selector[];
  readonly requirements: readonly Dependency[];
}

export interface Resolution extends Install {
  readonly pins: ReadonlyMap<string, readonly Pin[]>;
  /** Where the lock installs an entry in this install, within the plan's scope. */
  installs(entry: Entry): Condition;
}

/** `baseLock` says which default groups were there before the change: it cannot make a group a default. */
function installsOf({ catalog, includesRequired, chosen }: Plan, baseLock: Lock | undefined): Install[] {
  const { lock, recipe } = catalog;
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
  const requirementsOf = (selector: Selector): readonly Dependency[] => {
    const named = recipe.optional.filter((part) => part.selector.name === selector.name);
    const exact = named.filter((part) => part.selector.kind === selector.kind);
    // PDM's own format does not tell extras from groups.
    return (exact.length > 0 || lock.locker !== "pdm" ? exact : named).flatMap((part) => part.requirements);
  };
  const wasDefault = ({ name }: Selector): boolean =>
    !baseLock || (baseLock.offer.kind === "listed" && baseLock.offer.defaults.some((each) => each.name === name));
  const isGroupsOnly =
    lock.locker === "pdm" &&
    lock.offer.kind === "listed" &&
    selectors.every(({ name }) => name !== "default") &&
    lock.entries.every(({ condition }) => underSelection(condition, defaults) === false);
  const common = [
    ...(isGroupsOnly ? [] : recipe.required),
    ...(lock.locker === "pdm" ? [] : defaults.filter(wasDefault).flatMap(requirementsOf)),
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

/**
 * Where a name has several pins, says which applies where. Lockers split environments in different
 * places, and any split is honest if each pin satisfies the inputs where it is installed.
 */
function forkConstraints(plan: Plan, installs: Resolution["installs"]): Requirement[] {
  if (plan.catalog.lock.markers === "absent") return [];
  return [...plan.catalog.entries].flatMap(([name, entries]) => {
    const forks = [...groupBy(entries, (entry) => pinnedVersion(entry).key).values()];
    let taken: Condition = false;
    return (forks.length > 1 ? forks : []).flatMap((fork): Requirement[] => {
      const region = without(or(...fork.map(installs)), taken);
      taken = or(taken, region);
      if (!isPossible(region)) return [];
      return [
        {
          name,
          extras: [],
          specifier: [{ operator: "==", version: pinnedVersion(fork[0]), wildcard: false }],
          marker: markerOf(region),
        },
      ];
    });
  });
}

/** Locks again, once for each install that the lock offers. Throws an InputError with uv's words if it cannot. */
export async function resolvePlan(plan: Plan, baseLock: Lock | undefined, resolver: Resolver): Promise<Resolution[]> {
  const { catalog, scope } = plan;
  const { lock, recipe } = catalog;
  const shelf: Shelf = {
    versions: (name) => catalog.versions(name),
    async metadata(name, version) {
      const { requires, requiresPython } = await catalog.release(name, version);
      return { requires: narrowed(scope, effective(catalog, requires, { name, version })), requiresPython };
    },
  };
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
    const requirements = uniqueBy(narrowed(scope, effective(catalog, install.requirements)), formatRequirement);
    const attempt = (constraints: readonly Requirement[]): ReturnType<Resolver["resolve"]> =>
      cached(
        runs,
        [requirements, constraints].map((list) => list.map(formatRequirement).join("\n")).join("\n\n"),
        () => {
          const preferences = lock.entries.map((entry) => ({ name: entry.name, version: pinnedVersion(entry) }));
          const python = scope.kind === "machine" ? scope.python : (lowestPython(scope.domain) ?? "3.8");
          return resolver.resolve({ requirements, constraints, preferences, lowestPython: python }, shelf);
        },
      );
    const forks = forkConstraints(plan, installs);
    let pins = await attempt([...stated, ...forks]);
    // The lock's split may be what fails; without it, uv shows what the inputs do allow.
    if (isUnavailable(pins) && forks.length > 0) pins = await attempt(stated);
    if (isUnavailable(pins)) throw new InputError([...catalog.outages.values()][0] ?? pins.unavailable);
    const relevant = pins
      .map((pin) => ({ ...pin, condition: within(scope, pin.condition) }))
      .filter(({ condition }) => isPossible(condition));
    return { ...install, requirements, installs, pins: groupBy(relevant, ({ name }) => name) };
  }

  const [, resolutions] = await Promise.all([
    catalog.pinnedReleases(),
    Promise.all(installsOf(plan, baseLock).map(resolve)),
  ]);
  return resolutions;
}
