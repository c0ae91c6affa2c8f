// Applies the extras, groups and target that were inferred for the base's lock to the changed lock. Only what the base
// leaves open is guessed again. Otherwise an added package could make us guess whichever group justifies it.

import { type Selector, sameSelector } from "../../packaging/environments.ts";
import type { Part } from "../../recipe/model.ts";
import type { Catalog, IndexAccess } from "../packages/catalog.ts";
import { PinnedGraph } from "../packages/pinned-graph.ts";
import { type Scope, sameTarget } from "../packages/scope.ts";
import { catalogsOf, fewestErrors, type Guess, guess } from "./guess.ts";
import type { LockWithInputs } from "./plan.ts";
import { losesPackageOn, machineScopes, misfits, plausibleScopes, universalScope } from "./targets.ts";

const DEV_GROUP: Selector = { kind: "dependency_groups", name: "dev" };

export const sameInputs = (a: { inputs: readonly string[] }, b: { inputs: readonly string[] }): boolean =>
  a.inputs.toSorted().join("\0") === b.inputs.toSorted().join("\0");

/** Whether the changed lock may hold an extra or group, as far as the base's lock shows. */
function mayBeLocked({ selector }: Part, old: Guess): boolean {
  const { recipe, habits, lock } = old.catalog;
  const samePart = recipe.optional.find((each) => sameSelector(each.selector, selector));
  if (samePart) return old.isHarmless(samePart);
  const sameKind = recipe.optional.filter((each) => each.selector.kind === selector.kind);
  if (sameKind.length === 0 && sameSelector(selector, DEV_GROUP)) return habits.locksDevByDefault(lock);
  // A lock that contained every extra, or every group, may contain new ones too.
  return sameKind.some((each) => old.chosen.includes(each)) && sameKind.every(old.isHarmless);
}

/** The base's target, as scopes of the changed lock. Empty if the changed lock is evidently for another target. */
function carriedScopes(old: Guess, graph: PinnedGraph, oldGraph: PinnedGraph): Scope[] {
  const isOldTarget = (scope: Scope): boolean => sameTarget(scope, old.scope);
  const scopes =
    old.scope.kind === "universal"
      ? [universalScope(graph, old.scope.domain)]
      : machineScopes(graph.catalog).filter(isOldTarget);
  const fitting = scopes.filter((scope) => misfits(graph, scope) <= misfits(oldGraph, old.scope));
  if (fitting.length > 0) return fitting;
  const isStillIntended =
    plausibleScopes(graph).some(isOldTarget) || scopes.some((scope) => losesPackageOn(graph, old.catalog, scope));
  return isStillIntended ? scopes : [];
}

function carryOver(old: Guess, graph: PinnedGraph, oldGraph: PinnedGraph): Guess[] {
  const { optional } = graph.catalog.recipe;
  const kept = optional.filter((part) => old.chosen.some((each) => sameSelector(each.selector, part.selector)));
  const free = optional.filter((part) => mayBeLocked(part, old));
  return carriedScopes(old, graph, oldGraph).map((scope) =>
    guess(graph, scope, kept, free, false, old.includesRequired),
  );
}

function isSameCommand(a: Catalog, b: Catalog): boolean {
  const commandOf = ({ lock, recipe }: Catalog): string => [lock.createdBy, ...recipe.flags].join(" ");
  return sameInputs(a.recipe, b.recipe) && commandOf(a) === commandOf(b);
}

/** The best guess for the changed lock that follows from one of the base's. Undefined if none applies any more. */
export async function guessFromBase(
  head: LockWithInputs,
  baseGuesses: readonly Guess[],
  access: IndexAccess,
): Promise<Guess | undefined> {
  const graphs = await Promise.all(catalogsOf(head, access).map(PinnedGraph.of));
  const guesses: Guess[] = [];
  const losingPackages: Guess[] = [];
  // A guess that explains none of the base's packages says nothing about the change.
  for (const old of baseGuesses[0]?.explained ? baseGuesses : []) {
    const graph = graphs.find(({ catalog }) => isSameCommand(catalog, old.catalog));
    if (!graph) continue;
    const carried = carryOver(old, graph, await PinnedGraph.of(old.catalog));
    guesses.push(...carried);
    losingPackages.push(...carried.filter(({ scope }) => losesPackageOn(graph, old.catalog, scope)));
  }
  // Where the base fits several machines, a new marker must not choose between them. So among equally good guesses,
  // a machine that loses a package comes first.
  return fewestErrors([...losingPackages, ...guesses])[0];
}
