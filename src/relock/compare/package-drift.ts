// Compares the entries of one name with what locking again gives for it.

import type { Entry } from "../../lock/model.ts";
import { ANY_POINT, and, anywhere, type Condition, or, project, without } from "../../packaging/condition.ts";
import { isPossible, underAnySelection } from "../../packaging/environments.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { allows } from "../../packaging/specifier.ts";
import { quote } from "../../text/phrase.ts";
import { type Catalog, pinnedVersion } from "../packages/catalog.ts";
import { type Scope, within } from "../packages/scope.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Pin } from "../resolver/resolver.ts";
import type { ActiveRequirement, Drift } from "./drift.ts";
import type { Installs } from "./installs.ts";
import { sourceDrift } from "./source-drift.ts";
/** What the comparison of every package shares. */
export interface Resolved {
  readonly catalog: Catalog;
  readonly scope: Scope;
  readonly installs: Installs;
  readonly requirements: readonly ActiveRequirement[];
  /** The names that an install's requirements lead to, whatever their markers say about the platform. */
  reachOf(resolution: Resolution): ReadonlySet<string>;
  /** Whether any requirement leads to the name, even under a marker that never holds. */
  isMentioned(name: string): boolean;
}

interface Package extends Resolved {
  readonly name: string;
  readonly entries: readonly Entry[];
  readonly expected: readonly Pin[];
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

function missingEntry(subject: Package): Drift[] {
  return mayBeLeftOut(subject) ? [] : drift(subject, "missing", undefined, anywhere(subject.expected));
}

function unneededEntries(subject: Package): Drift[] {
  const { catalog, scope, entries, name } = subject;
  // Some lockers keep a dependency whose marker can never hold in the lock's range.
  const isDormant = (entry: Entry): boolean =>
    (scope.kind === "universal" || catalog.lock.markers === "absent") &&
    !isPossible(within(scope, entry.condition)) &&
    subject.isMentioned(name);
  return entries
    .filter((entry) => !isDormant(entry))
    .flatMap((entry) => drift(subject, "extraneous", entry, isPossible(entry.condition) ? entry.condition : true));
}

const wrongSources: Step = async (subject) => {
  const found = subject.entries.map(async (entry) => {
    const cause = await sourceDrift(subject.catalog, subject.requirements, entry);
    return cause ? drift(subject, "source", entry, true, cause) : [];
  });
  return (await Promise.all(found)).flat();
};

function wrongVersion(subject: Package, entry: Entry, where: Condition): Drift[] {
  if (!isPossible(where)) return [];
  const constraints = subject.catalog.recipe.settings.constraints.map((dependency) => ({
    dependency,
    parent: "a constraint",
  }));
  const broken = [...subject.requirements, ...constraints].find(
    ({ dependency }) => dependency.name === entry.name && !allows(dependency.specifier, pinnedVersion(entry)),
  );
  if (!broken) return drift(subject, "version", entry, where);
  const { parent = "the project", dependency } = broken;
  const who = parent.includes(" ") ? parent : quote(parent);
  return drift(subject, "version", entry, where, `${who} requires ${quote(formatRequirement(dependency))}`);
}

/** Without markers it is unknown where each of a name's pins applies, but some requirement must allow it. */
async function allowedByNothing({ catalog, entries, requirements }: Package): Promise<Entry[]> {
  if (entries.length < 2) return [];
  const declared = await Promise.all(catalog.lock.entries.map((entry) => catalog.releaseOf(entry)));
  const asked = [...requirements.map(({ dependency }) => dependency), ...declared.flatMap(({ requires }) => requires)];
  return entries.filter(
    (entry) => !asked.some(({ name, specifier }) => name === entry.name && allows(specifier, pinnedVersion(entry))),
  );
}

const wrongVersionsAnywhere: Step = async (subject) => {
  const { entries, expected } = subject;
  const forbidden = await allowedByNothing(subject);
  const lacksAPin = expected.some((pin) => !entries.some((entry) => isPinOf(entry, pin)));
  const wrong = forbidden.length === 0 && lacksAPin ? entries.slice(0, 1) : forbidden;
  return wrong.flatMap((entry) => wrongVersion(subject, entry, true));
};

/** On one machine a second pin has no business, even behind a marker that is false there. */
const pinsForOtherMachines: Step = (subject) => {
  const { scope, entries, expected } = subject;
  const isStray = (entry: Entry): boolean =>
    scope.kind === "machine" &&
    within(scope, entry.condition) === false &&
    !expected.some((pin) => isPinOf(entry, pin));
  return entries.filter(isStray).flatMap((entry) => drift(subject, "extraneous", entry, entry.condition));
};

const wrongVersions: Step = (subject) =>
  subject.entries.flatMap((entry) => {
    const otherPins = ({ pins }: Resolution): Pin[] =>
      (pins.get(entry.name) ?? []).filter((pin) => !isPinOf(entry, pin));
    const where = subject.installs.across((each) => and(each.installs(entry), anywhere(otherPins(each))));
    return wrongVersion(subject, entry, where);
  });

const neededIn = ({ pins }: Resolution, name: string): Condition => anywhere(pins.get(name) ?? []);

/** A coarse marker serves all groups, and every group with a path to the package has it, even a path that no machine takes. */
function allowedIn(resolution: Resolution, subject: Package): Condition {
  const {
    catalog: { lock, habits },
    installs,
    name,
    expected,
  } = subject;
  const needed = neededIn(resolution, name);
  if (lock.markers !== "coarse" || (needed === false && !subject.reachOf(resolution).has(name))) return needed;
  return (habits.marksForAllGroups(lock) && installs.leavesOutParts) || underAnySelection(anywhere(expected));
}

const onAnyRelease = (condition: Condition): Condition =>
  project(condition, (axis) => (axis.includes("platform_release") ? ANY_POINT : undefined));

const wrongMarkers: Step = (subject) => {
  const { installs, entries, expected, name } = subject;
  // Lockers disagree on whether releases of an operating system are ordered as text or as versions.
  const testsRelease = expected.some(({ condition }) => onAnyRelease(condition) !== condition);
  const beyond = (own: Condition, other: Condition): Condition =>
    without(own, testsRelease ? onAnyRelease(other) : other);
  const excess = entries.flatMap((entry) => {
    const unneeded = installs.across((each) => beyond(each.installs(entry), allowedIn(each, subject)));
    return drift(subject, "excess", entry, or(unneeded, installs.hiddenUseOf(entry)));
  });
  const lacking = installs.across((each) => beyond(neededIn(each, name), or(...entries.map(each.installs))));
  return [...excess, ...drift(subject, "lack", entries[0], lacking)];
};

const WITH_MARKERS: readonly Step[] = [wrongSources, pinsForOtherMachines, wrongVersions, wrongMarkers];
const WITHOUT_MARKERS: readonly Step[] = [wrongSources, wrongVersionsAnywhere];

/** Compares by meaning: sources, versions, and the environments that markers select. */
export async function comparePackage(resolved: Resolved, name: string): Promise<Drift[]> {
  const { catalog, installs } = resolved;
  const entries = (catalog.entries.get(name) ?? []).filter((entry) => !catalog.isOwnProject(entry));
  const subject = { ...resolved, name, entries, expected: installs.pinsOf(name) };
  if (entries.length === 0) return missingEntry(subject);
  if (subject.expected.length === 0) return unneededEntries(subject);
  for (const step of catalog.lock.markers === "absent" ? WITHOUT_MARKERS : WITH_MARKERS) {
    const drifts = await step(subject);
    if (drifts.length > 0) return drifts;
  }
  return [];
}
