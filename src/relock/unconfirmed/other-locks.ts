// Finds the packages that a lock takes from another lock, which nobody reviews.

import type { Entry } from "../../lock/model.ts";
import { covers, underAnySelection } from "../../packaging/environments.ts";
import { allRequirements, type Dependency } from "../../recipe/model.ts";
import type { LockComparison } from "../compare/drift.ts";
import { within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import type { Unconfirmed } from "./model.ts";

/** The entries that are installed in new environments, where only the locks at `paths` require them. */
export function findTakenFromLocks({ graph, plan }: LockComparison, paths: readonly string[]): Unconfirmed[] {
  if (paths.length === 0) return [];
  const { catalog } = graph;
  const requirements = allRequirements(catalog.recipe);
  const isInLock = ({ statedIn = "" }: Dependency): boolean => paths.includes(statedIn);
  const taken = graph.reach(undefined, requirements.filter(isInLock)).names;
  // What the base installed may bring in new dependencies of its own.
  const trusted = [...requirements.filter((each) => !isInLock(each)), ...catalog.baseFacts.keptPackages()];
  const walk = new Walk(graph, trusted, ({ condition }) => underAnySelection(condition));
  const isExplained = ({ name, condition }: Entry): boolean =>
    covers(within(plan.scope, walk.whereNeeded(name)), within(plan.scope, underAnySelection(condition)));
  return catalog.lock.entries
    .filter((entry) => taken.has(entry.name) && !isExplained(entry))
    .map((entry) => ({ kind: "other-lock", entry, paths }));
}
