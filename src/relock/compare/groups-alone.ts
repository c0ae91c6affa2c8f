// Checks what each group or workspace member installs by itself, as with `--only-group`. In a normal install, the
// project's own dependencies can hide that the group lacks a package.

import { type Entry, isWholeMember } from "../../lock/model.ts";
import { type Condition, or, without } from "../../packaging/condition.ts";
import { isPossible, underSelection } from "../../packaging/environments.ts";
import type { Selector } from "../../packaging/marker-conditions.ts";
import type { Recipe } from "../../recipe/model.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import type { Drift } from "./drift.ts";
import type { Installs } from "./installs.ts";
import { onAnyRelease } from "./package-drift.ts";

/** Whether a group requires its own project. Such groups are skipped, because lockers disagree on what that means. */
function namesOwnProject({ roots }: Recipe, { name }: Selector): boolean {
  return roots.some((root) => root.groups.get(name)?.some((dependency) => dependency.name === root.name));
}

function driftAlone(graph: PinnedGraph, installs: Installs, alone: Selector): Drift[] {
  const { catalog, scope } = installs.plan;
  const parts = catalog.habits.partsFor(alone, catalog.recipe.optional);
  const installed = ({ withoutMain = false }: Entry): Condition => within(scope, underSelection(withoutMain, [alone]));
  // Choose among several pins as a normal install would, so that a pin that the group wrongly lacks is still followed.
  const taken = (entry: Entry): Condition =>
    underSelection(entry.condition, [...(installs.resolutions[0]?.selectors ?? []), alone]);
  const walk = new Walk(
    graph,
    parts.flatMap(({ requirements }) => requirements),
    taken,
  );
  return [...catalog.entries].flatMap(([name, entries]): Drift[] => {
    const needed = within(scope, walk.whereNeeded(name));
    const present = or(...entries.map(installed));
    const about = { name, entry: entries[0], alone, expected: [] };
    const lacking = without(needed, onAnyRelease(present));
    if (isPossible(lacking)) return [{ ...about, kind: "lack", where: lacking }];
    // Lockers write imprecise markers for groups, so only a package that the group never requires is reported.
    const isUnneeded = walk.requirementsOn(name).length === 0 && isPossible(present);
    return isUnneeded ? [{ ...about, kind: "excess", where: present, reachesOnlyGroups: true }] : [];
  });
}

export function compareGroupsAlone(graph: PinnedGraph, installs: Installs): Drift[] {
  const { catalog, assumed } = installs.plan;
  const { lock, recipe } = catalog;
  if (assumed?.length || lock.entries.some(({ withoutMain }) => withoutMain === undefined)) return [];
  const members = installs.resolutions.flatMap(({ added }) => (added && isWholeMember(added) ? added : []));
  return [...installs.groups, ...members]
    .filter((group) => !namesOwnProject(recipe, group))
    .flatMap((group) => driftAlone(graph, installs, group));
}
