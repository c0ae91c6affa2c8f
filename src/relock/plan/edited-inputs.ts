// Tells whether a lock follows what a change does to its guessed inputs.

import { formatRequirement } from "../../packaging/requirement.ts";
import type { Dependency } from "../../recipe/model.ts";
import { type Guess, unmetIn } from "./guess.ts";
import { requirementsIn } from "./plan.ts";

function onlyIn(own: readonly Dependency[], other: readonly Dependency[]): Dependency[] {
  const known = new Set(other.map(formatRequirement));
  return own.filter((dependency) => !known.has(formatRequirement(dependency)));
}

/**
 * Whether the change adds a requirement or constraint that the lock does not meet, or removes a requirement whose
 * packages are still locked. `old` is the same guess for the base.
 */
export function isBrokenByEdit(guess: Guess, old: Guess): boolean {
  const { graph, scope, catalog } = guess;
  const added = onlyIn(requirementsIn(guess), requirementsIn(old));
  const formerlyRequired = graph.reach(scope, onlyIn(requirementsIn(old), requirementsIn(guess))).names;
  const constraints = onlyIn(catalog.recipe.settings.constraints, old.catalog.recipe.settings.constraints);
  return (
    unmetIn(graph.reach(scope, added), catalog).length > 0 ||
    graph.reach(scope, constraints).unsatisfied.size > 0 ||
    guess.unexplained.some((name) => formerlyRequired.has(name))
  );
}
