// Compares the dependencies that the lock lists for each package (its edges) with that package's own metadata, in both
// directions. It runs only for locks whose installer follows the edges.
//
// The check does not depend on which packages end up installed, so a marker that we misjudge cannot hide an edge.

import { cached, unique } from "../../collections.ts";
import type { Edge, Entry } from "../../lock/model.ts";
import { and, anywhere, type Condition, or, without } from "../../packaging/condition.ts";
import { isPossible, selectorsIn, underAnySelection, underSelection } from "../../packaging/environments.ts";
import { conditionOf, type Selector, selected } from "../../packaging/marker-conditions.ts";
import { sourceLocation } from "../../packaging/source.ts";
import { allows } from "../../packaging/specifier.ts";
import { allowsVersion } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { DIRECT, pinnedVersion } from "../packages/release.ts";
import { effective } from "../packages/requirements.ts";
import { type Scope, within } from "../packages/scope.ts";
import type { InForce } from "../packages/walk.ts";
import { AskedExtras } from "./asked-extras.ts";
import type { Drift } from "./drift.ts";
import type { Installs } from "./installs.ts";
import { onAnyRelease } from "./package-drift.ts";
import type { Walks } from "./walks.ts";

/** A package's requirements, with its extras and groups as selectors. */
interface Declared extends InForce {
  /** False for the requirement as the package declares it, and true for it after overrides and excludes. */
  readonly isEffective: boolean;
}

const asDeclared = (dependency: Dependency, isEffective: boolean, asked: Condition = true): Declared => ({
  dependency,
  isEffective,
  condition: and(asked, conditionOf(dependency.marker)),
});

async function declaredBy(graph: PinnedGraph, parent: Entry): Promise<Declared[] | undefined> {
  const { catalog } = graph;
  const release = await catalog.releaseOf(parent);
  if (release.whyUnknown || catalog.recipe.withoutTransitive) return undefined;
  if (release.ofAnyWheel) return effective(catalog, release.ofAnyWheel).map((each) => asDeclared(each, false));
  const groups = [...(parent.source ? (catalog.localProject(parent.name)?.groups ?? []) : [])];
  const inGroups = groups.flatMap(([name, list]) =>
    effective(catalog, list, { name: parent.name, version: DIRECT }).map((each) =>
      asDeclared(each, true, selected({ kind: "dependency_groups", name })),
    ),
  );
  return [
    ...graph.requirementsOf(parent.name, parent).map((each) => asDeclared(each, true)),
    ...release.requires.map((each) => asDeclared(catalog.named(each), false)),
    ...inGroups,
  ];
}

/** Adds to `selectors` the extras that they imply, as in `all = ["pkg[a,b]"]`. Lockers expand those. */
function withImpliedExtras(parent: Entry, declared: readonly Declared[], selectors: readonly Selector[]): Selector[] {
  const all = [...selectors];
  const onItself = declared.filter(({ dependency }) => dependency.name === parent.name);
  for (let known = -1; known < all.length; ) {
    known = all.length;
    const extras = onItself
      .filter(({ condition }) => underSelection(condition, all) !== false)
      .flatMap(({ dependency }) => dependency.extras);
    const added = unique(extras).filter((name) => !all.some((each) => each.kind === "extras" && each.name === name));
    all.push(...added.map((name) => ({ kind: "extras" as const, name })));
  }
  return all;
}

/**
 * A cached `withImpliedExtras`. Every edge of a parent asks about the same few selections, and a project may have a
 * hundred extras that name each other.
 */
function impliedExtrasOf(parent: Entry, declared: readonly Declared[]): (selection: readonly Selector[]) => Selector[] {
  const known = new Map<string, Selector[]>();
  return (selection) => cached(known, JSON.stringify(selection), () => withImpliedExtras(parent, declared, selection));
}

/**
 * Whether the edge asks only for extras, a source and versions that the metadata asks for. Versions matter when a
 * package has several pins, because too wide a range could select the wrong one.
 */
function asksNoMore(edge: Edge, declared: readonly Declared[], targets: readonly Entry[]): boolean {
  const dependencies = declared.map(({ dependency }) => dependency);
  const { source, versions } = edge;
  const isChosen = (target: Entry): boolean =>
    !target.source && versions?.some((range) => allows(range, pinnedVersion(target))) === true;
  return (
    edge.extras.every((extra) => dependencies.some(({ extras }) => extras.includes(extra))) &&
    (!source ||
      dependencies.some(({ sources }) => sources?.some((each) => sourceLocation(each) === sourceLocation(source)))) &&
    (targets.length < 2 ||
      targets
        .filter(isChosen)
        .every((target) => dependencies.some((each) => allowsVersion(each, pinnedVersion(target)))))
  );
}

/** Where the edge applies although no requirement does. Undefined if the metadata justifies the edge. */
function whereInvented(
  edge: Edge,
  withImplied: ReturnType<typeof impliedExtrasOf>,
  declared: readonly Declared[],
  targets: readonly Entry[],
  whereUsed: (selection: readonly Selector[]) => Condition,
): Condition | undefined {
  const same = declared.filter(({ dependency }) => dependency.name === edge.name);
  if (same.length === 0 || !asksNoMore(edge, same, targets)) return edge.condition;
  const selectors = selectorsIn(edge.condition);
  const unasked = [[], ...selectors.map((selector) => [selector]), selectors].map((selection) => {
    const needed = onAnyRelease(underSelection(anywhere(same), withImplied(selection)));
    const surplus = without(underSelection(edge.condition, selection), needed);
    return isPossible(surplus) && and(surplus, whereUsed(selection), ...selection.map(selected));
  });
  return isPossible(or(...unasked)) ? or(...unasked) : undefined;
}

/**
 * Where the parent requires `name`, but has no edge to it. Extras are left out, since the installs that select them are
 * compared anyway.
 */
function whereLost(
  name: string,
  parent: Entry,
  declared: readonly Declared[],
  installed: Condition,
  inUse: readonly Selector[],
): Condition {
  const needed = anywhere(declared.filter(({ dependency, isEffective }) => isEffective && dependency.name === name));
  const linked = anywhere(parent.edges.filter((edge) => edge.name === name));
  return and(installed, without(underSelection(needed, []), onAnyRelease(underSelection(linked, inUse))));
}

/** The parent's extras that are asked for, if the locker merges their edges with the plain ones. Otherwise none. */
function mergedExtras(parent: Entry, { habits }: Catalog, walks: Walks): Selector[] {
  if (!habits.markerBugs.oversights.includes("repeated-in-extra")) return [];
  const asked = walks
    .ofAll()
    .requirementsOn(parent.name)
    .flatMap(({ dependency }) => dependency.extras);
  return unique(asked).map((name) => ({ kind: "extras", name }));
}

async function edgeDrift(
  graph: PinnedGraph,
  installs: Installs,
  walks: Walks,
  asked: AskedExtras,
  parent: Entry,
): Promise<Drift[]> {
  const { catalog, scope } = installs.plan;
  const declared = await declaredBy(graph, parent);
  if (!declared) return [];
  const installed = whereInstalled(catalog, scope, parent);
  const about = (name: string): Pick<Drift, "name" | "entry" | "expected" | "cause"> => ({
    name,
    entry: catalog.entries.get(name)?.[0],
    expected: [],
    cause: parent.name,
  });
  const withImplied = impliedExtrasOf(parent, declared);
  const whereUsed = (selection: readonly Selector[]): Condition =>
    and(installed, ...selection.map((selector) => asked.where(parent, selector)));
  const invented = parent.edges.flatMap((edge): Drift[] => {
    const targets = catalog.entries.get(edge.name) ?? [];
    // An edge to nothing stops the install, and an edge to itself only asks for extras.
    if ((targets.length === 0 && !edge.source) || (edge.name === parent.name && edge.extras.length === 0)) return [];
    const where = whereInvented(edge, withImplied, declared, targets, whereUsed);
    if (where === undefined) return [];
    const isOfGroup =
      selectorsIn(where).some(({ kind }) => kind === "dependency_groups") && underSelection(where, []) === false;
    const reachesOnlyGroups =
      targets.length > 0 && isPossible(where) && (isOfGroup || installs.requiresAGroup(parent.condition));
    return [{ ...about(edge.name), kind: "invented-edge", where, reachesOnlyGroups }];
  });
  const names = unique(declared.map(({ dependency }) => dependency.name)).filter(
    (name) => name !== parent.name && catalog.entries.has(name),
  );
  const inUse = mergedExtras(parent, catalog, walks);
  const lost = names.map(
    (name): Drift => ({
      ...about(name),
      kind: "lost-edge",
      where: whereLost(name, parent, declared, installed, inUse),
    }),
  );
  return [...invented, ...lost.filter(({ where }) => isPossible(where))];
}

/** Where an entry is installed. If the format has no markers, that is taken to be wherever the lock is used. */
function whereInstalled({ lock }: Catalog, scope: Scope, entry: Entry): Condition {
  return within(scope, underAnySelection(and(entry.condition, lock.compatible)));
}

export async function compareEdges(graph: PinnedGraph, installs: Installs, walks: Walks): Promise<Drift[]> {
  const { lock } = graph.catalog;
  const asked = new AskedExtras(lock);
  const found = await Promise.all(
    (lock.installerFollowsEdges ? lock.entries : []).map((parent) => edgeDrift(graph, installs, walks, asked, parent)),
  );
  return found.flat();
}
