// Works out which Pythons and platforms a lock was resolved for.

import { lowestBy, unique } from "../../collections.ts";
import type { Entry, Lock } from "../../lock/model.ts";
import { and, anywhere, type Condition, or, without } from "../../packaging/condition.ts";
import { lowestPython, onMachine, overlaps, underAnySelection } from "../../packaging/environments.ts";
import { type WheelTag, wheelTagsOf } from "../../packaging/filename.ts";
import { parseCondition, pythonCondition } from "../../packaging/marker-conditions.ts";
import {
  describePlatform,
  machineOf,
  type Platform,
  platformsOfTag,
  tagFitsPlatform,
  tagFitsPython,
} from "../../packaging/platform.ts";
import { parseSpecifier } from "../../packaging/specifier.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { minorOf, type Scope, within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import { pythonInName } from "./named-target.ts";

/** Likeliest first, which settles ties. */
const PLATFORMS: readonly Platform[] = [
  { system: "linux", arch: "x86_64" },
  { system: "darwin", arch: "aarch64" },
  { system: "win32", arch: "x86_64" },
  { system: "linux", arch: "aarch64" },
  { system: "darwin", arch: "x86_64" },
];
const MINORS = [12, 13, 11, 14, 10, 15, 9, 16, 8];
/** The oldest Python that current installers support. */
export const OLDEST_PYTHON = "3.8";
/** Stands for "a recent patch release". */
const LATE_PATCH = 99;

const tagFits = (tag: WheelTag, { platform, python }: Scope & { kind: "machine" }): boolean =>
  tagFitsPlatform(tag, platform) && tagFitsPython(tag, Number(python.split(".")[1]));
const atLeast = (python: string): Condition => pythonCondition(parseSpecifier(`>=${python}`));

/**
 * The environments that the inputs and the lock say a universal lock is for. Undefined if nothing states the oldest
 * Python, which then has to be inferred from the pins.
 */
export function statedDomain({ lock, recipe, habits }: Catalog): Condition | undefined {
  const { python } = recipe.target;
  const pythons = [
    python === undefined
      ? (recipe.pythons ?? (!habits.enforcesRequiresPython || lock.pythons))
      : and(atLeast(python), recipe.pythons ?? true),
  ];
  if (habits.writesEnvironments) pythons.push(lock.environments);
  if (lowestPython(and(...pythons)) === undefined) pythons.push(...recipe.roots.map((root) => root.pythons));
  const { environments } = recipe.settings;
  const domain = and(...pythons, environments.length === 0 || or(...environments.map(parseCondition)));
  return lowestPython(domain) === undefined ? undefined : underAnySelection(domain);
}

/**
 * Infers a lock's lower bound on Python: the version from which the fewest packages have a wrong marker. Among
 * equals, that is the one in the lock's name, or else the oldest.
 */
function inferredFloor(graph: PinnedGraph, possible: Condition): Condition {
  const { recipe, entries } = graph.catalog;
  const walk = new Walk(graph, recipe.required, ({ condition }) => underAnySelection(condition));
  const names = [...graph.reach(undefined, recipe.required).names].filter((name) => !recipe.isOmitted(name));
  const misfitsByName = names.map((name) => {
    const needed = walk.whereNeeded(name);
    const installed = underAnySelection(anywhere(entries.get(name) ?? []));
    return or(without(needed, installed), without(installed, needed));
  });
  const oldestFirst = MINORS.toSorted((a, b) => a - b).map((minor) => `3.${minor}`);
  const floors = [pythonInName(graph.catalog.lock) ?? [], oldestFirst]
    .flat()
    .map((python) => and(possible, atLeast(python)));
  // A lock with an entry only for Python 3.9 cannot have been generated for 3.10 and later.
  const isPlausible = (floor: Condition): boolean =>
    [...entries.values()].flat().every(({ condition }) => !overlaps(condition, possible) || overlaps(condition, floor));
  const wrongOn = (floor: Condition): number => misfitsByName.filter((where) => overlaps(where, floor)).length;
  return floors.filter(isPlausible).sort((a, b) => wrongOn(a) - wrongOn(b))[0] ?? possible;
}

/**
 * The scope of a lock for every platform. `before` is the base's scope: a change cannot raise its oldest Python just by
 * leaving packages out.
 */
export function universalScope(graph: PinnedGraph, before?: Condition): Scope {
  const { catalog, releases } = graph;
  const unconditional = catalog.lock.entries
    .filter(({ condition }) => condition === true)
    .flatMap(({ name }) => releases.get(name) ?? []);
  const floors = unconditional.map(({ requiresPython }) =>
    atLeast(lowestPython(pythonCondition(parseSpecifier(requiresPython ?? ""))) ?? OLDEST_PYTHON),
  );
  const possible = and(atLeast(lowestPython(before ?? true) ?? OLDEST_PYTHON), ...floors);
  return {
    kind: "universal",
    domain: statedDomain(catalog) ?? (before === undefined ? inferredFloor(graph, possible) : possible),
  };
}

function pythonsToTry({ lock, recipe: { target }, habits }: Catalog): string[] {
  const recorded = habits.lockedWithPython(lock);
  if (target.python !== undefined && target.python !== minorOf(target.python)) return [target.python];
  if (recorded && (target.python === undefined || target.python === minorOf(recorded)))
    return unique([recorded, `${minorOf(recorded)}.${LATE_PATCH}`]);
  const minors = target.python === undefined ? MINORS.map((minor) => `3.${minor}`) : [target.python];
  return minors.flatMap((minor) => [`${minor}.${LATE_PATCH}`, `${minor}.0`]);
}

/** How many entries could not be installed on the machine as the lock has them. */
export function misfits({ catalog, releases }: PinnedGraph, scope: Scope): number {
  if (scope.kind === "universal") return 0;
  const holds = (condition: Condition): boolean => onMachine(condition, scope.environment) !== false;
  const fits = (tag: WheelTag): boolean => tagFits(tag, scope);
  const unfit = catalog.lock.entries.filter((entry) => {
    const tags = wheelTagsOf(entry.files);
    const ranges = (releases.get(entry.name) ?? []).map(({ requiresPython }) =>
      pythonCondition(parseSpecifier(requiresPython ?? "")),
    );
    return !holds(entry.condition) || !holds(or(...ranges)) || (tags.length > 0 && !tags.some(fits));
  });
  return (
    unfit.length +
    [catalog.lock.pythons, catalog.lock.environments, ...catalog.recipe.roots.map(({ pythons }) => pythons)].filter(
      (range) => !holds(range),
    ).length
  );
}

/**
 * Whether a new marker excludes from this machine a package that it requires, and that the base installed everywhere.
 */
export function losesPackageOn(graph: PinnedGraph, base: Catalog, scope: Scope): boolean {
  if (scope.kind === "universal") return false;
  const { entries, recipe } = graph.catalog;
  const isLost = (name: string): boolean =>
    anywhere(base.entries.get(name) ?? []) === true &&
    onMachine(anywhere(entries.get(name) ?? []), scope.environment) === false;
  const marked = [...entries.keys()].filter(isLost);
  return marked.length > 0 && marked.some((name) => graph.reach(scope, recipe.required).names.has(name));
}

/** Whether an installer would accept the lock on the machine, building sdists if necessary. */
export function canInstallOn(lock: Lock, scope: Scope & { kind: "machine" }): boolean {
  const holds = (condition: Condition): boolean => onMachine(condition, scope.environment) !== false;
  const hasFile = (entry: Entry): boolean =>
    entry.files.length === 0 ||
    entry.files.some(({ role }) => role !== "wheel") ||
    wheelTagsOf(entry.files).some((tag) => tagFits(tag, scope));
  return (
    holds(lock.pythons) &&
    holds(lock.environments) &&
    lock.entries.every((entry) => !holds(entry.condition) || hasFile(entry))
  );
}

/** The environments in which installers accept the lock, but which re-locking does not cover. */
export function beyondScope({ lock, habits, baseFacts }: Catalog, scope: Scope): Condition {
  if (scope.kind === "machine" || !habits.enforcesRequiresPython) return false;
  const rangeOf = (each: Lock): Condition => and(each.pythons, each.environments);
  // A lock that never had a lower bound on Python gets that of its inputs. If the change removed the bound, every
  // supported Python counts.
  const hadBound = baseFacts.base !== undefined && lowestPython(rangeOf(baseFacts.base)) !== undefined;
  const floor = lowestPython(rangeOf(lock)) ?? (hadBound ? OLDEST_PYTHON : lowestPython(scope.domain));
  return without(and(underAnySelection(rangeOf(lock)), atLeast(floor ?? OLDEST_PYTHON)), scope.domain);
}

/** Every pair of a platform and a Python that a lock for one machine might be for. */
export function machineScopes(catalog: Catalog): Scope[] {
  const { lock, recipe } = catalog;
  const inWheels = lock.entries
    .flatMap(({ files }) => wheelTagsOf(files))
    .flatMap(({ platform }) => platformsOfTag(platform));
  const known = new Map([...PLATFORMS, ...inWheels].map((platform) => [describePlatform(platform), platform]));
  const platforms = recipe.target.platform ? [recipe.target.platform] : [...known.values()];
  return platforms.flatMap((platform) =>
    pythonsToTry(catalog).map(
      (python): Scope => ({ kind: "machine", platform, python, environment: machineOf(platform, python) }),
    ),
  );
}

/** The machines that the lock might be for, and on which the most markers of the base's lock hold. */
export function machinesLikeBase(catalog: Catalog): Scope[] {
  const entries = catalog.baseFacts.base?.entries ?? [];
  const excludedOn = (scope: Scope): number =>
    entries.filter(({ condition }) => within(scope, condition) === false).length;
  return lowestBy(machineScopes(catalog), excludedOn);
}

/** The scopes that the lock's own wheels and ranges fit best. */
export function plausibleScopes(graph: PinnedGraph): Scope[] {
  const { lock, recipe, habits } = graph.catalog;
  const spansSystems = (entry: Entry): boolean =>
    unique(wheelTagsOf(entry.files).flatMap(({ platform }) => platformsOfTag(platform).map(({ system }) => system)))
      .length > 1;
  const markersShow = habits.markersShowUniversal(lock);
  const looksUniversal =
    lock.entries.some(
      (entry) => (markersShow !== "no" && typeof entry.condition !== "boolean") || spansSystems(entry),
    ) || lock.environments !== true;
  if (recipe.target.universal) return [universalScope(graph)];
  const machines = lowestBy(machineScopes(graph.catalog), (scope) => misfits(graph, scope));
  if (recipe.target.universal === false) return machines;
  return looksUniversal &&
    (markersShow !== "unless-one-machine-fits" || machines.every((scope) => misfits(graph, scope) > 0))
    ? [universalScope(graph)]
    : [universalScope(graph), ...machines];
}

export function describeScope(scope: Scope): string {
  return scope.kind === "universal"
    ? "every platform"
    : `Python ${minorOf(scope.python)} on ${describePlatform(scope.platform)}`;
}
