import { cached, unique } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { bothMarkers, type Marker } from "../../packaging/marker.ts";
import { parseName } from "../../packaging/name.ts";
import { quote } from "../../text/phrase.ts";
import { asString, isTable, listAt, requiredString, type Table } from "../../text/toml.ts";
import { parseDependency } from "../dependency.ts";
import type { Dependency, Project } from "../model.ts";

/** A requirement, or the name of an included group. */
export type GroupItem = Dependency | string;

/** Reads PEP 735's `[dependency-groups]`, without expanding includes. */
export function readStandardGroups(table: Table, folder: string): [string, GroupItem[]][] {
  const names = Object.keys(table).map(parseName);
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated)
    throw new InputError({
      code: "duplicate-group",
      values: [repeated],
      message: `two dependency groups are both named ${quote(repeated)} after normalization`,
    });
  return Object.keys(table).map((key) => [
    parseName(key),
    listAt(table, key).map((item) =>
      isTable(item) ? parseName(requiredString(item, "include-group")) : parseDependency(asString(item), folder),
    ),
  ]);
}

/**
 * Merges lists of one name and expands includes. `markers` limits a group, wherever it is included, to some Pythons.
 */
export function expandGroups(
  lists: readonly [string, GroupItem[]][],
  markers: ReadonlyMap<string, Marker | undefined>,
): Map<string, Dependency[]> {
  const expanded = new Map<string, Dependency[]>();
  function expand(name: string, chain: readonly string[]): Dependency[] {
    if (chain.includes(name))
      throw new InputError({
        code: "group-cycle",
        values: [...chain, name],
        message: `dependency groups include each other in a cycle: ${quote([...chain, name].join(" → "))}`,
      });
    if (chain.length > LIMITS.includeDepth)
      throw new InputError({
        code: "groups-too-deep",
        message: `dependency groups are nested deeper than the limit of ${LIMITS.includeDepth}`,
      });
    return cached(expanded, name, () => {
      const own = lists.filter(([key]) => key === name);
      if (own.length === 0)
        throw new InputError({
          code: "unknown-included-group",
          values: [name],
          message: `the included dependency group ${quote(name)} does not exist`,
        });
      const items = unique(
        own
          .flatMap(([, list]) => list)
          .flatMap((item) => (typeof item === "string" ? expand(item, [...chain, name]) : item)),
      );
      return bounded(items.map((item) => limitedTo(item, markers.get(name))));
    });
  }
  return new Map(lists.map(([name]) => [name, expand(name, [])]));
}

function bounded(dependencies: Dependency[]): Dependency[] {
  if (dependencies.length <= LIMITS.lockEntries) return dependencies;
  throw new InputError({
    code: "groups-too-large",
    message: `a dependency group and the groups that it includes have more than the limit of ${LIMITS.lockEntries} requirements`,
  });
}

export function limitedTo(dependency: Dependency, marker: Marker | undefined): Dependency {
  return marker ? { ...dependency, marker: bothMarkers(marker, dependency.marker) } : dependency;
}

/** Replaces each `project[extra]` among a project's own requirements by what it stands for. */
export function expandSelfReferences(project: Project, dependencies: readonly Dependency[]): Dependency[] {
  const result: Dependency[] = [];
  const unconditional = new Set<readonly Dependency[]>();
  let steps = 0;
  function add(
    list: readonly Dependency[],
    marker: Marker | undefined,
    chain: readonly (readonly Dependency[])[],
  ): void {
    if (chain.includes(list) || unconditional.has(list)) return;
    if (!marker) unconditional.add(list);
    for (const dependency of list.map((each) => limitedTo(each, marker))) {
      if (++steps > LIMITS.lockEntries)
        throw new InputError({
          code: "extras-too-large",
          message: `the project's references to its own extras expand to more than the limit of ${LIMITS.lockEntries} requirements`,
        });
      if (project.name === "" || dependency.name !== project.name) {
        result.push(dependency);
        continue;
      }
      const parts = [project.dependencies, ...dependency.extras.map((extra) => project.extras.get(extra) ?? [])];
      for (const part of parts) add(part, dependency.marker, [...chain, list]);
    }
  }
  add(dependencies, undefined, []);
  return result;
}
