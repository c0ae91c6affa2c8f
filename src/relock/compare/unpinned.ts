// Finds the packages that a locker left out on purpose, but without which the installer rejects the lock.

import { onlyIn, unique } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { formatOf } from "../../lockers/all.ts";
import { and } from "../../packaging/condition.ts";
import { isPossible } from "../../packaging/environments.ts";
import { PinnedGraph } from "../packages/pinned-graph.ts";
import { extrasOnPin } from "../packages/roots.ts";
import { within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";

export interface Unpinned {
  readonly name: string;
  /** The locked packages that require it. */
  readonly requirers: readonly string[];
}

async function unpinnedIn({ catalog, scope }: Plan): Promise<Unpinned[]> {
  const { lock, entries, recipe } = catalog;
  const leftOut = (formatOf(lock).mustPin ?? []).filter((name) => recipe.isOmitted(name) && !entries.has(name));
  if (leftOut.length === 0) return [];
  const graph = await PinnedGraph.of(catalog);
  const requires = (entry: Entry, name: string): boolean =>
    ["", ...extrasOnPin(entry)]
      .flatMap((extra) => graph.requirementsUnder(entry.name, entry, extra))
      .some(
        ({ dependency, condition }) =>
          dependency.name === name && isPossible(within(scope, and(condition, entry.condition))),
      );
  return leftOut.flatMap((name) => {
    const requirers = unique(lock.entries.filter((entry) => requires(entry, name)).map((entry) => entry.name));
    return requirers.length > 0 ? { name, requirers } : [];
  });
}

/** The packages that the lock requires and leaves out, unless the base's did too. */
export async function findUnpinned(head: Plan, base: Plan | undefined): Promise<Unpinned[]> {
  const found = await unpinnedIn(head);
  const olds = base && found.length > 0 ? await unpinnedIn(base) : [];
  return onlyIn(found, olds, ({ name }) => name);
}
