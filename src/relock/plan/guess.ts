// Guesses which extras, groups and target a lock was generated for, from the packages that it contains.

import { lowestBy } from "../../collections.ts";
import { isGap } from "../../errors.ts";
import type { Part } from "../../recipe/model.ts";
import { Catalog, type IndexAccess } from "../packages/catalog.ts";
import { PinnedGraph, type Reach } from "../packages/pinned-graph.ts";
import type { Scope } from "../packages/scope.ts";
import { conflictsWithName } from "./named-target.ts";
import { holdsOneSelection, type LockWithInputs, type Plan } from "./plan.ts";
import { plausibleScopes } from "./targets.ts";

export interface Guess extends Plan {
  /** How many packages the guess gets wrong. */
  readonly errors: number;
  /** How many of the lock's packages the guess requires. */
  readonly explained: number;
  /** Whether the lock already satisfies this extra or group, so that selecting it too would change nothing. */
  isHarmless(part: Part): boolean;
}

/**
 * Finds a small selection of extras and groups that fits the lock. It begins with `start`, and keeps adding the part
 * from `free` that removes the most errors, until none helps.
 */
export function guess(
  graph: PinnedGraph,
  scope: Scope,
  start: readonly Part[],
  free: readonly Part[],
  mayOmitRequired: boolean,
  includesRequired = true,
): Guess {
  const { catalog } = graph;
  const { recipe, lock, entries } = catalog;
  const isOptional = (name: string): boolean => recipe.isOmitted(name) || catalog.localProject(name) !== undefined;
  const isRoot = (name: string): boolean => recipe.roots.some((root) => root.name === name);
  const reaches = new Map(recipe.optional.map((part) => [part, graph.reach(scope, part.requirements)]));
  const required = graph.reach(scope, recipe.required);
  const reachOf = (part: Part): Reach => reaches.get(part) ?? required;
  const wrongIn = ({ names, unsatisfied }: Reach): string[] => [
    ...[...names].filter((name) => !entries.has(name) && !isOptional(name)),
    ...unsatisfied,
  ];
  const weigh = (parts: readonly Part[], withRequired: boolean): Guess => {
    const used = [...(withRequired ? [required] : []), ...parts.map(reachOf)];
    const unexplained = [...entries.keys()].filter((name) => used.every(({ names }) => !names.has(name)));
    const errors = new Set([...used.flatMap(wrongIn), ...unexplained.filter((name) => !isRoot(name))]).size;
    const isHarmless = (part: Part): boolean => wrongIn(reachOf(part)).length === 0;
    return {
      catalog,
      scope,
      includesRequired: withRequired,
      chosen: parts,
      errors,
      explained: entries.size - unexplained.length,
      isHarmless,
    };
  };
  if (!holdsOneSelection(lock)) return weigh(recipe.optional, true);

  // Among equals: the part that the lock is named after, then the smaller.
  const isInLockName = (part: Part): number => Number(lock.path.includes(`.${part.selector.name}.`));
  const ordered = [...free].sort(
    (a, b) => isInLockName(b) - isInLockName(a) || reachOf(a).names.size - reachOf(b).names.size,
  );
  const grow = (withRequired: boolean): Guess => {
    for (let best = weigh(start, withRequired); ; ) {
      const next =
        fewestErrors([best, ...ordered.map((part) => weigh([...best.chosen, part], withRequired))])[0] ?? best;
      if (next === best) return best;
      best = next;
    }
  };
  const usual = grow(includesRequired);
  const groupsAlone = mayOmitRequired ? grow(false) : usual;
  return groupsAlone.chosen.length > 0 && groupsAlone.errors < usual.errors ? groupsAlone : usual;
}

export const fewestErrors = (guesses: readonly Guess[]): Guess[] => lowestBy(guesses, ({ errors }) => errors);

/** One catalog for each readable candidate. The pins that the lock includes from other files count as its own. */
export function catalogsOf(locked: LockWithInputs, access: IndexAccess): Catalog[] {
  const { entries, includedEntries } = locked.lock;
  const lock = includedEntries.length > 0 ? { ...locked.lock, entries: [...entries, ...includedEntries] } : locked.lock;
  return locked.candidates.flatMap(({ recipe }) =>
    isGap(recipe) ? [] : new Catalog({ ...locked, lock, recipe }, access),
  );
}

/** The guesses that get the fewest packages wrong, over all the lock's candidate inputs and plausible targets. */
export async function bestGuesses(locked: LockWithInputs, access: IndexAccess): Promise<Guess[]> {
  const graphs = await Promise.all(catalogsOf(locked, access).map(PinnedGraph.of));
  const guesses = graphs.flatMap((graph) => {
    const { optional, mayOmitRequired } = graph.catalog.recipe;
    return plausibleScopes(graph).map((scope) => guess(graph, scope, [], optional, mayOmitRequired));
  });
  const best = lowestBy(fewestErrors(guesses), ({ scope }) => conflictsWithName(scope, locked.lock));
  // Markers are evidence of a universal lock, so they break a tie in its favor.
  const hasMarkers = locked.lock.entries.some(({ condition }) => typeof condition !== "boolean");
  const universal = best.filter(({ scope }) => scope.kind === "universal");
  return hasMarkers && universal.length > 0 ? universal : best;
}
