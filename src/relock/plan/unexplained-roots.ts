// Compares a guess with the lock's roots, which are the packages that nothing else in the lock requires.

import { isPermanent } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { effective } from "../packages/requirements.ts";
import { rootsOf } from "../packages/roots.ts";
import { narrowed } from "../packages/scope.ts";
import { type Guess, mustBeListed } from "./guess.ts";
import { type Assumed, requirementsIn } from "./plan.ts";
import { standInFor } from "./stand-ins.ts";

/** The roots of the guess's lock that its inputs do not require. */
export function unexplainedRoots({ graph, scope, required, unexplained }: Guess): Entry[] {
  return unexplained.length === 0 ? [] : rootsOf(graph, scope).filter(({ name }) => !required.has(name));
}

/** Whether the guessed inputs have anything to do with the lock. */
export function explainsARoot({ graph, scope, required, unexplained }: Guess): boolean {
  return unexplained.length === 0 || rootsOf(graph, scope).some(({ name }) => required.has(name));
}

/** Whether the lock lacks a package that the guessed inputs list themselves. */
export function holdsOnlyPart(guess: Guess): boolean {
  const { catalog, scope } = guess;
  const listed = narrowed(scope, effective(catalog, requirementsIn(guess)));
  return listed.some(({ name }) => !catalog.entries.has(name) && mustBeListed(name, catalog));
}

/** Whether a package or project has dependencies that neither its metadata nor the lock tells. */
function hasUnlistedDependencies({ catalog, releases }: PinnedGraph): boolean {
  const isDynamic = catalog.recipe.roots.some(({ dynamic }) => dynamic.includes("dependencies"));
  const isUnreadable = [...releases.values()]
    .flat()
    .some(({ whyUnknown, claims }) => whyUnknown !== undefined && isPermanent(whyUnknown) && !claims);
  return isDynamic || isUnreadable;
}

/**
 * The roots of the base's lock that count as further inputs of the changed lock, whose graph is `head`. If a package
 * with unknown dependencies may require them instead, `compare/unknown-dependencies.ts` accounts for them.
 */
export function furtherInputs(old: Guess, head: PinnedGraph): Assumed[] {
  if (old.certainty !== "inferred" || [old.graph, head].every(hasUnlistedDependencies)) return [];
  return unexplainedRoots(old).map(standInFor);
}
