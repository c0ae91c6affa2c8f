// Compares the lock's entries for one package with what re-locking gives: presence, source, version and markers.

import type { Entry } from "../../lock/model.ts";
import { and, anywhere, type Condition, or, unbounded, without } from "../../packaging/condition.ts";
import {
  covers,
  forSomeValue,
  isPossible,
  overlaps,
  underAnySelection,
  underSelection,
} from "../../packaging/environments.ts";
import { parseCondition } from "../../packaging/marker-conditions.ts";
import { allows } from "../../packaging/specifier.ts";
import { allowsVersion } from "../../recipe/dependency.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { pinnedVersion } from "../packages/release.ts";
import { environmentsOf, type Scope, within } from "../packages/scope.ts";
import type { InForce } from "../packages/walk.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Pin } from "../resolver/resolver.ts";
import { clashOf, requiresClause } from "./clash.ts";
import type { ActiveRequirement, Drift } from "./drift.ts";
import type { Installs } from "./installs.ts";
import { buildingDrift, sourceDrift } from "./source-drift.ts";
import type { Walks } from "./walks.ts";

/** What the comparison of every package shares. */
export interface Resolved {
  readonly catalog: Catalog;
  readonly scope: Scope;
  readonly graph: PinnedGraph;
  readonly installs: Installs;
  /** By the name of what is required. */
  readonly requirementsOn: ReadonlyMap<string, readonly ActiveRequirement[]>;
  readonly walks: Walks;
  /** The environments in which the lock can be installed, but which re-locking does not cover. */
  readonly beyond: Condition;
}

interface Package extends Resolved {
  readonly name: string;
  readonly entries: readonly Entry[];
  readonly expected: readonly Pin[];
  readonly requirements: readonly ActiveRequirement[];
}

type Step = (subject: Package) => Drift[] | Promise<Drift[]>;

function drift(
  { name, expected }: Package,
  kind: Drift["kind"],
  entry: Entry | undefined,
  where: Condition,
  cause?: string,
): Drift[] {
  return isPossible(where) ? [{ kind, name, entry, where, expected, cause }] : [];
}

const isPinOf = (entry: Entry, { version }: Pin): boolean => version.key === pinnedVersion(entry).key;

function mayBeLeftOut({ catalog, requirements, name }: Package): boolean {
  const { recipe, habits } = catalog;
  const local = catalog.localProject(name);
  const isRoot = catalog.entries.has(name) || (local !== undefined && recipe.roots.includes(local));
  const isVirtual =
    local?.isPackage === false ||
    requirements.some(({ dependency }) => dependency.name === name && dependency.isVirtual);
  return isRoot || recipe.isOmitted(name) || (isVirtual && !habits.listsVirtualProjects);
}

/** Checks that the project's own entry is still there if the base had it, and is installed in every environment. */
function ownEntryDrift(subject: Package): Drift[] {
  const { catalog, scope, name } = subject;
  const { recipe, baseFacts } = catalog;
  const own = (catalog.entries.get(name) ?? []).filter((entry) => catalog.isOwnProject(entry));
  if (own.length > 0)
    return drift(
      subject,
      "lack",
      own[0],
      without(within(scope, true), within(scope, underAnySelection(anywhere(own)))),
    );
  const isExpected = recipe.listsRoots === "always" && !recipe.isGroupsOnly && !recipe.isOmitted(name);
  const wasListed = recipe.roots.some((root) => root.name === name) && baseFacts.baseEntriesOf(name).length > 0;
  return isExpected && wasListed && !catalog.entries.has(name) ? drift(subject, "missing", undefined, true) : [];
}

function wronglyBuilt(subject: Package): Drift[] {
  return (subject.catalog.entries.get(subject.name) ?? []).flatMap((entry) => {
    const cause = buildingDrift(subject.catalog, entry);
    return cause ? drift(subject, "source", entry, entry.condition, cause) : [];
  });
}

function missingEntry(subject: Package): Drift[] {
  return mayBeLeftOut(subject) ? [] : drift(subject, "missing", undefined, anywhere(subject.expected));
}

/** Whether the entry is never installed in the scope. */
const isDormant = ({ scope, catalog }: Package, entry: Entry): boolean =>
  !isPossible(within(scope, and(entry.condition, catalog.lock.compatible)));

/**
 * Whether a requirement that never applies in the scope explains the entry. Some lockers keep such dependencies, and
 * people add those of other platforms to a lock for one machine by hand. The entry must not reach further than the
 * requirement, because the lock may be installed outside the scope too.
 */
function hasDormantRequirement({ catalog, scope, walks }: Package, entry: Entry): boolean {
  // With declared conflicts, the locker also resolves combinations that no install can select.
  const isLive = (condition: Condition): boolean =>
    catalog.lock.compatible === true && isPossible(within(scope, condition));
  const isAsked = ({ dependency, condition }: InForce): boolean =>
    allowsVersion(dependency, pinnedVersion(entry)) && !isLive(condition);
  const asked = walks.ofAll().requirementsOn(entry.name).filter(isAsked);
  const { compatible, pythons, environments } = catalog.lock;
  const installable = underAnySelection(and(entry.condition, compatible, pythons, environments));
  return asked.length > 0 && covers(anywhere(asked), installable);
}

/** Where the entry is installed only for a combination of extras and groups, and that does not require it. */
function unexplainedHiddenUse({ catalog, installs, walks }: Package, entry: Entry): Condition {
  const hidden = installs.hiddenUseOf(entry);
  return catalog.lock.compatible !== true && isPossible(hidden) ? without(hidden, walks.whereFitting(entry)) : hidden;
}

/** Whether all that the lock installs of the entry is for combinations that require it. */
function isOnlyForCombinations(subject: Package, entry: Entry): boolean {
  const isInOneInstall = subject.installs.resolutions.some((each) => isPossible(each.installs(entry)));
  return (
    !isInOneInstall &&
    isPossible(subject.installs.hiddenUseOf(entry)) &&
    !isPossible(unexplainedHiddenUse(subject, entry))
  );
}

/** Finds the entries that nothing requires. One that is never installed counts too, since no other step checks it. */
const unneededEntries: Step = (subject) => {
  const { entries, expected, name } = subject;
  const isUnneeded = (entry: Entry): boolean => {
    if (!isDormant(subject, entry)) return expected.length === 0 && !isOnlyForCombinations(subject, entry);
    const isTheOnlyPin = expected.some((pin) => isPinOf(entry, pin)) || (expected.length > 0 && entries.length === 1);
    return !isTheOnlyPin && !hasDormantRequirement(subject, entry) && !overlaps(entry.condition, subject.beyond);
  };
  return entries
    .filter(isUnneeded)
    .map((entry) => ({ kind: "extraneous", name, entry, where: entry.condition, expected }));
};

const wrongSources: Step = async (subject) => {
  const found = subject.entries.map(async (entry) => {
    const cause = await sourceDrift(subject.catalog, subject.requirements, entry);
    return cause ? drift(subject, "source", entry, or(entry.condition, isDormant(subject, entry)), cause) : [];
  });
  return (await Promise.all(found)).flat();
};

function wrongVersion(subject: Package, entry: Entry, where: Condition): Drift[] {
  if (!isPossible(where)) return [];
  // A release that the lock lacks can forbid the version too.
  const forbidding = subject.requirements.find(({ dependency }) => !allows(dependency.specifier, pinnedVersion(entry)));
  const cause = clashOf(entry, subject) ?? (forbidding && requiresClause(forbidding.parent, forbidding.dependency));
  return drift(subject, "version", entry, where, cause);
}

/**
 * Of a package's several entries, those whose version no requirement allows. Without markers it is unknown where each
 * applies, so no more can be checked.
 */
async function allowedByNothing({ catalog, entries, requirements }: Package): Promise<Entry[]> {
  if (entries.length < 2) return [];
  const declared = await Promise.all(catalog.lock.entries.map((entry) => catalog.releaseOf(entry)));
  const asked = [...requirements.map(({ dependency }) => dependency), ...declared.flatMap(({ requires }) => requires)];
  return entries.filter(
    (entry) => !asked.some(({ name, specifier }) => name === entry.name && allows(specifier, pinnedVersion(entry))),
  );
}

/** The version check for lock formats that have no markers. */
const wrongVersionsAnywhere: Step = async (subject) => {
  const { entries, expected } = subject;
  const forbidden = await allowedByNothing(subject);
  const lacksAPin = expected.some((pin) => !entries.some((entry) => isPinOf(entry, pin)));
  const wrong = forbidden.length === 0 && lacksAPin ? entries.slice(0, 1) : forbidden;
  return wrong.flatMap((entry) => wrongVersion(subject, entry, true));
};

const wrongVersions: Step = (subject) =>
  subject.entries.flatMap((entry) => {
    if (subject.expected.every((pin) => isPinOf(entry, pin))) return [];
    const otherPins = ({ pins }: Resolution): Pin[] =>
      (pins.get(entry.name) ?? []).filter((pin) => !isPinOf(entry, pin));
    const where = subject.installs.across((each) => and(each.installs(entry), anywhere(otherPins(each))));
    return wrongVersion(subject, entry, where);
  });

const neededIn = ({ pins }: Resolution, name: string): Condition => anywhere(pins.get(name) ?? []);

/**
 * Where one install may contain the package. That is where it is required, unless the lock's markers are coarse (one
 * marker for all groups). Then any group with a path to the package may have it under that shared marker, even if no
 * machine takes the path.
 */
function allowedIn(resolution: Resolution, subject: Package): Condition {
  const {
    catalog: { lock, habits },
    installs,
    name,
    expected,
  } = subject;
  const needed = neededIn(resolution, name);
  if (lock.markers !== "coarse" || (needed === false && !subject.walks.reachOf(resolution).has(name))) return needed;
  return (habits.marksForAllGroups(lock) && installs.leavesOutParts) || underAnySelection(anywhere(expected));
}

/** Widens a condition to wherever it holds for some value of `platform_release`. */
export const onAnyRelease = (condition: Condition): Condition => forSomeValue(condition, /platform_release/);

const wrongMarkers: Step = (subject) => {
  const { installs, entries, expected, name } = subject;
  const isAsNeeded = (each: Resolution): boolean => neededIn(each, name) === or(...entries.map(each.installs));
  if (installs.resolutions.every(isAsNeeded) && !entries.some((entry) => isPossible(installs.hiddenUseOf(entry))))
    return [];
  // Lockers disagree on whether releases of an operating system are ordered as text or as versions.
  const testsRelease = expected.some(({ condition }) => onAnyRelease(condition) !== condition);
  const beyond = (own: Condition, other: Condition): Condition => {
    const rest = without(own, testsRelease ? onAnyRelease(other) : other);
    // PDM takes `python_version ~= '3.10'` for true of every later Python.
    return overlaps(rest, parseCondition("python_version < '4'")) && rest;
  };
  const excess = entries.flatMap((entry) => {
    const unneeded = installs.across((each) => beyond(each.installs(entry), allowedIn(each, subject)));
    const hidden = unexplainedHiddenUse(subject, entry);
    const reachesOnlyGroups = installs.requiresAGroup(unneeded) && !isPossible(hidden);
    return drift(subject, "excess", entry, or(unneeded, hidden)).map((found) => ({ ...found, reachesOnlyGroups }));
  });
  const lacking = installs.across((each) => beyond(neededIn(each, name), or(...entries.map(each.installs))));
  return [...excess, ...drift(subject, "lack", entries[0], lacking)];
};

const misreadMarkers: Step = (subject) =>
  subject.entries.flatMap((entry) => {
    const { misreadWhere = false } = entry;
    if (misreadWhere === false) return [];
    const where = subject.installs.across((each) =>
      and(neededIn(each, entry.name), each.installs(entry), misreadWhere),
    );
    return drift(subject, "lack", entry, where).map((found) => ({ ...found, isMisread: true }));
  });

/**
 * Checks the environments that re-locking does not cover: whatever is installed there must be required, at an allowed
 * version. A marker need not repeat the project's own bounds, such as its newest Python, so an entry may reach beyond
 * them on the machines that have it within them.
 */
const wrongBeyondScope: Step = (subject) => {
  const { entries, installs, walks, beyond, catalog, scope, name } = subject;
  if (!isPossible(beyond)) return [];
  return entries.flatMap((entry) => {
    const there = (each: Resolution): Condition =>
      without(
        and(beyond, underSelection(entry.condition, each.selectors)),
        unbounded(each.installs(entry), environmentsOf(scope)),
      );
    const needed = (each: Resolution): Condition =>
      (catalog.lock.markers === "coarse" ? walks.ofAll() : walks.of(each)).whereNeeded(name);
    const forbidden = installs.across((each) => and(there(each), walks.of(each).whereForbidden(entry)));
    const unneeded = installs.across((each) => without(there(each), onAnyRelease(needed(each))));
    return [...wrongVersion(subject, entry, forbidden), ...drift(subject, "excess", entry, unneeded)];
  });
};

function stepsFor({ catalog, entries, expected }: Package): Step[] {
  if (entries.length === 0) return [missingEntry];
  if (catalog.lock.markers === "absent")
    return expected.length === 0 ? [unneededEntries] : [wrongSources, wrongVersionsAnywhere];
  if (expected.length === 0) return [unneededEntries, wrongSources, wrongBeyondScope];
  return [unneededEntries, wrongSources, wrongVersions, wrongMarkers, misreadMarkers, wrongBeyondScope];
}

/**
 * All the drift for one package. Markers are compared by the environments that they select. No step hides another's
 * result.
 */
export async function comparePackage(resolved: Resolved, name: string): Promise<Drift[]> {
  const { catalog, installs } = resolved;
  const entries = (catalog.entries.get(name) ?? []).filter((entry) => !catalog.isOwnProject(entry));
  const subject = {
    ...resolved,
    name,
    entries,
    expected: installs.pinsOf(name),
    requirements: resolved.requirementsOn.get(name) ?? [],
  };
  const found = await Promise.all([ownEntryDrift, wronglyBuilt, ...stepsFor(subject)].map((step) => step(subject)));
  return found.flat();
}
