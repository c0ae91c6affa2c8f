// Says how a change alters the way in which a lock is resolved.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import { type Lock, sameFormat } from "../lock/model.ts";
import { and } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { covers, type Selector } from "../packaging/environments.ts";
import { formatRequirement } from "../packaging/requirement.ts";
import { isAbsolutePath, isRemote, sourcePlace } from "../packaging/source.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { indexKey } from "../text/url.ts";
import { allDependencies, type Dependency, type Recipe, type Scoped } from "./model.ts";

export function describeSelector({ kind, name }: Selector): string {
  const noun = kind === "extras" ? "extra" : "group";
  const [member, part] = name.split(":");
  if (part === undefined) return `${noun} ${name}`;
  return part === "" ? `member ${member}` : `${noun} ${part} of ${member}`;
}

/** What steers the result without showing as a plain dependency, by the name that the report gives it. */
function facts(recipe: Recipe, lock: Lock, other: Recipe): Record<string, readonly string[]> {
  // Relative to the lock, so that moving a project whole changes nothing.
  const near = (place: string): string =>
    isRemote(place) || isAbsolutePath(place)
      ? place
      : posix.relative(`/${posix.dirname(lock.path)}`, `/${place}`) || ".";
  // A group that comes or goes with its dependencies is an ordinary change of those.
  const isInBoth = ({ kind, name }: Selector): boolean =>
    other.roots.some((root) => (kind === "extras" ? root.extras : root.groups).has(name));
  const { constraints, overrides, excludes, metadata, environments, conflicts, buildConstraints, indexes } =
    recipe.settings;
  const scoped = <T>({ item, parent }: Scoped<T>, spell: (item: T) => string): string =>
    parent ? `${spell(item)} (of ${[parent.name, parent.version].join(" ").trim()})` : spell(item);
  const origins = ({ name, sources = [], indexes: bound = [] }: Dependency): string[] =>
    [...sources.map(sourcePlace).map(near), ...bound.map(indexKey)].map((place) => `${name} from ${place}`.trim());
  const isOwnProject = ({ sources = [], indexes: bound = [] }: Dependency): boolean =>
    bound.length === 0 && sources.every((source) => recipe.workspaceFolders.includes(source.location));
  return {
    locker: [lock.createdBy],
    inputs: recipe.inputs.map(near),
    "recorded command": recipe.flags,
    "locked extras and groups": recipe.recorded.filter(isInBoth).map(describeSelector),
    "default groups": lock.offer.kind === "listed" ? lock.offer.defaults.map(({ name }) => name) : [],
    constraints: constraints.map(formatRequirement),
    overrides: overrides.map((override) => scoped(override, formatRequirement)),
    excludes: excludes.map((exclude) => scoped(exclude, String)),
    "dependency-metadata": metadata.map(
      ({ name, version, requires }) =>
        `${name} ${version ?? "*"} requires ${requires.map(formatRequirement).join(", ") || "nothing"}`,
    ),
    environments,
    conflicts,
    "what only a build would tell": recipe.roots.flatMap(({ dynamic }) => dynamic),
    "build constraints": buildConstraints.flatMap((each) => [formatRequirement(each), ...origins(each)]),
    indexes: indexes.map(({ url }) => indexKey(url)),
    sources: allDependencies(recipe)
      .filter((each) => !isOwnProject(each))
      .flatMap(origins),
  };
}

/** Each way in which the change locks differently, other than by adding, removing or re-versioning a dependency. */
export function recipeDifferences(base: Recipe, baseLock: Lock, head: Recipe, headLock: Lock): string[] {
  const [before, after] = [facts(base, baseLock, head), facts(head, headLock, base)];
  // A change of locker shows in the file names, and makes these differ of necessity.
  const expected = sameFormat(baseLock, headLock)
    ? []
    : ["locker", "inputs", "recorded command", "locked extras and groups", "default groups"];
  const differences = Object.entries(after).flatMap(([label, current]) => {
    if (expected.includes(label)) return [];
    const old = before[label] ?? [];
    const only = (own: readonly string[], other: readonly string[]): string[] =>
      unique(own).filter((item) => !other.includes(item));
    // A new locker may spell its indexes otherwise, and a package that moves is a finding of its own.
    const removed = expected.length > 0 && (label === "indexes" || label === "sources") ? [] : only(old, current);
    const parts = Object.entries({ added: only(current, old), removed }).filter(([, items]) => items.length > 0);
    return parts.length === 0
      ? []
      : `${label}: ${parts.map(([verb, items]) => `${verb} ${quoteSome(items, 5)}`).join(", ")}`;
  });
  if (baseLock.offer.kind === "listed") {
    const offered = headLock.offer.kind === "listed" ? headLock.offer.selectors.map(describeSelector) : [];
    const dropped = baseLock.offer.selectors.map(describeSelector).filter((name) => !offered.includes(name));
    if (dropped.length > 0 && sameFormat(baseLock, headLock))
      differences.push(`the lock no longer offers ${quoteSome(dropped)}`);
  }
  if (sameFormat(baseLock, headLock) && baseLock.markers !== "absent" && headLock.markers === "absent")
    differences.push("the lock no longer records groups and markers, so they go unchecked");
  // Narrowing the lock's own range would excuse whatever it then leaves out.
  const [was, is] = [and(baseLock.pythons, baseLock.environments), and(headLock.pythons, headLock.environments)];
  const asked = and(was, ...head.roots.map(({ pythons }) => pythons));
  if (head.target.universal !== false && head.pythons === undefined && !covers(is, asked)) {
    differences.push(`the lock now covers only ${quote(describeCondition(is))}`);
  }
  return differences;
}
