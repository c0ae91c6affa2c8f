// Says how a change alters the way in which a lock is resolved.

import { posix } from "node:path";
import { onlyIn, unique } from "../collections.ts";
import { type Lock, memberOf, sameFormat } from "../lock/model.ts";
import { and, type Condition } from "../packaging/condition.ts";
import { covers } from "../packaging/environments.ts";
import { type Selector, sameSelector } from "../packaging/marker-conditions.ts";
import { formatRequirement } from "../packaging/requirement.ts";
import { isAbsolutePath, isRemote, sourceLocation } from "../packaging/source.ts";
import { indexKey } from "../text/url.ts";
import { allDependencies, type Dependency, type Recipe, type Scoped } from "./model.ts";

/** Names a selector, such as `group dev`. Finding ids hold this text, so it must not change. */
export function describeSelector(selector: Selector): string {
  const noun = selector.kind === "extras" ? "extra" : "group";
  const { member, part } = memberOf(selector);
  if (member === undefined) return `${noun} ${part}`;
  return part === undefined ? `member ${member}` : `${noun} ${part} of ${member}`;
}

/** Whatever steers a resolution without showing as a plain dependency. */
export type Setting = keyof ReturnType<typeof settingsOf>;

/** One way in which a change alters how its lock is resolved. */
export type RecipeDifference =
  | {
      readonly kind: "setting";
      readonly setting: Setting;
      readonly added: readonly string[];
      readonly removed: readonly string[];
    }
  | { readonly kind: "selectors-dropped"; readonly selectors: readonly Selector[] }
  | { readonly kind: "markers-dropped" }
  | { readonly kind: "range-narrowed"; readonly range: Condition };

/** Settings that always differ when a project switches lockers. The file names show such a switch anyway. */
const SETTINGS_OF_LOCKER: readonly Setting[] = ["locker", "inputs", "flags", "selectors", "defaultGroups"];

/** A place as settings spell it. A path is relative to the lock, so that moving a whole project changes nothing. */
export function relativeToLock(place: string, lock: Lock): string {
  if (isRemote(place) || isAbsolutePath(place)) return place;
  return posix.relative(`/${posix.dirname(lock.path)}`, `/${place}`) || ".";
}

/** How the `sources` setting says that a package comes from a place. */
export const bindingText = (name: string, place: string): string => `${name} from ${place}`.trim();

/** The package or flag that a setting's value is about, such as `six` for `six>=1.16`. */
export const subjectOfValue = (value: string): string => /^[\w.-]*/.exec(value)?.[0] ?? "";

/** Each setting's values. Finding ids hold the values as they are spelled here, so the spelling must not change. */
function settingsOf(recipe: Recipe, lock: Lock, other: Recipe) {
  const near = (place: string): string => relativeToLock(place, lock);
  // A group that comes or goes with its dependencies is an ordinary change of those.
  const isInBoth = ({ kind, name }: Selector): boolean =>
    other.roots.some((root) => (kind === "extras" ? root.extras : root.groups).has(name));
  const { constraints, overrides, excludes, metadata, environments, conflicts, buildConstraints, indexes } =
    recipe.settings;
  const scoped = <T>({ item, parent }: Scoped<T>, spell: (item: T) => string): string =>
    parent ? `${spell(item)} (of ${[parent.name, parent.version].join(" ").trim()})` : spell(item);
  const origins = ({ name, sources = [], indexes: bound = [] }: Dependency): string[] =>
    [...sources.map(sourceLocation).map(near), ...bound.map(indexKey)].map((place) => bindingText(name, place));
  const isOwnProject = ({ sources = [], indexes: bound = [] }: Dependency): boolean =>
    bound.length === 0 && sources.every((source) => recipe.workspaceFolders.includes(source.location));
  return {
    locker: [lock.createdBy],
    inputs: recipe.inputs.map(near),
    flags: recipe.flags,
    selectors: recipe.recorded.filter(isInBoth).map(describeSelector),
    defaultGroups: lock.offer.kind === "listed" ? lock.offer.defaults.map(({ name }) => name) : [],
    constraints: constraints.map(formatRequirement),
    overrides: overrides.map((override) => scoped(override, formatRequirement)),
    excludes: excludes.map((exclude) => scoped(exclude, String)),
    metadata: metadata.map(
      ({ name, version, requires }) =>
        `${name} ${version ?? "*"} requires ${requires.map(formatRequirement).join(", ") || "nothing"}`,
    ),
    environments,
    conflicts,
    dynamic: recipe.roots.flatMap(({ dynamic }) => dynamic),
    buildConstraints: buildConstraints.flatMap((each) => [formatRequirement(each), ...origins(each)]),
    indexes: indexes.map(({ url }) => indexKey(url)),
    sources: allDependencies(recipe)
      .filter((each) => !isOwnProject(each))
      .flatMap(origins),
  };
}

function settingDifferences(base: Recipe, baseLock: Lock, head: Recipe, headLock: Lock): RecipeDifference[] {
  const before = settingsOf(base, baseLock, head);
  const after = settingsOf(head, headLock, base);
  const isNewLocker = !sameFormat(baseLock, headLock);
  return (Object.keys(after) as Setting[]).flatMap((setting) => {
    if (isNewLocker && SETTINGS_OF_LOCKER.includes(setting)) return [];
    // A new locker may spell its indexes differently, and a package that moves is a finding of its own.
    const isRemovalExpected = isNewLocker && (setting === "indexes" || setting === "sources");
    const added = onlyIn(unique(after[setting]), before[setting]);
    const removed = isRemovalExpected ? [] : onlyIn(unique(before[setting]), after[setting]);
    return added.length + removed.length > 0 ? { kind: "setting", setting, added, removed } : [];
  });
}

/** The extras, groups and markers that the base's lock had and the changed lock lacks. */
function droppedParts(baseLock: Lock, headLock: Lock): RecipeDifference[] {
  if (!sameFormat(baseLock, headLock)) return [];
  const listedIn = ({ offer }: Lock): readonly Selector[] => (offer.kind === "listed" ? offer.selectors : []);
  const selectors = listedIn(baseLock).filter((old) => !listedIn(headLock).some((each) => sameSelector(each, old)));
  const differences: RecipeDifference[] = [];
  if (selectors.length > 0) differences.push({ kind: "selectors-dropped", selectors });
  if (baseLock.markers !== "absent" && headLock.markers === "absent") differences.push({ kind: "markers-dropped" });
  return differences;
}

/**
 * Reports a lock that covers fewer environments than the base's. Narrowing would excuse whatever it then leaves out.
 */
function narrowedRange(baseLock: Lock, head: Recipe, headLock: Lock): RecipeDifference[] {
  if (head.target.universal === false || head.pythons !== undefined) return [];
  const range = and(headLock.pythons, headLock.environments);
  const expected = and(baseLock.pythons, baseLock.environments, ...head.roots.map(({ pythons }) => pythons));
  return covers(range, expected) ? [] : [{ kind: "range-narrowed", range }];
}

/** Each way in which the change locks differently, other than by adding, removing or re-versioning a dependency. */
export function recipeDifferences(base: Recipe, baseLock: Lock, head: Recipe, headLock: Lock): RecipeDifference[] {
  return [
    ...settingDifferences(base, baseLock, head, headLock),
    ...droppedParts(baseLock, headLock),
    ...narrowedRange(baseLock, head, headLock),
  ];
}
