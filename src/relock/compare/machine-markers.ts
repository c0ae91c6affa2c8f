// Checks the markers of a lock for one machine on the machines that it stands for.
//
// Such a lock is re-locked for one patch release of one Python implementation, and the real machine may have any other.
// A marker that excludes the real one drops the pin there, and `uv pip install` then takes the newest release, unchecked.

import { and, anywhere, type Condition, without } from "../../packaging/condition.ts";
import { covers, overlaps, underAnySelection, underSelection } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { effective } from "../packages/requirements.ts";
import { environmentsOf, type Scope, within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Drift } from "./drift.ts";
import type { Installs } from "./installs.ts";

type Machine = Scope & { kind: "machine" };

/** Returns a function that says where one install requires a package, but has no pin for it on a similar machine. */
function unpinnedFinder(
  graph: PinnedGraph,
  machine: Machine,
  { stated, selectors }: Resolution,
  hasInputs: boolean,
): (name: string) => Condition {
  const { catalog } = graph;
  const similar = and(environmentsOf(machine), catalog.lock.pythons, underAnySelection(catalog.lock.environments));
  const holds = (condition: Condition): boolean => within(machine, condition) !== false;
  const walk = new Walk(graph, stated, ({ condition }) => underSelection(condition, selectors), holds);
  const inInputs = hasInputs ? [...effective(catalog, stated), ...catalog.recipe.settings.constraints] : [];
  return (name) => {
    const pinned = underSelection(anywhere(catalog.entries.get(name) ?? []), selectors);
    // pip-compile copies a marker from the inputs, even if another package requires the same one everywhere.
    const isCopied = inInputs
      .filter((dependency) => dependency.name === name && dependency.marker)
      .map(({ marker }) => underAnySelection(conditionOf(marker)))
      .some((condition) => holds(condition) && covers(pinned, and(condition, similar)));
    const unpinned = without(walk.whereNeeded(name), pinned);
    // A pin that is missing on the machine itself is found by re-locking.
    return holds(pinned) && !isCopied && overlaps(unpinned, similar) ? unpinned : false;
  };
}

export function compareMachineMarkers(graph: PinnedGraph, installs: Installs): Drift[] {
  const { catalog, scope, certainty } = installs.plan;
  const marked = [...catalog.entries].filter(([, entries]) => anywhere(entries) !== true);
  if (scope.kind !== "machine" || marked.length === 0) return [];
  const finders = new Map(
    installs.resolutions.map((each) => [each, unpinnedFinder(graph, scope, each, certainty !== "unknown")]),
  );
  return marked.flatMap(([name, [entry]]): Drift[] => {
    const where = installs.across((each) => finders.get(each)?.(name) ?? false);
    return where === false ? [] : [{ kind: "lack", name, entry, where, expected: installs.pinsOf(name) }];
  });
}
