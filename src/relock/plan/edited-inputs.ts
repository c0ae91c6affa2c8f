// Tells whether a lock follows what a change does to its guessed inputs.

import { onlyIn } from "../../collections.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { type Guess, unmetIn } from "./guess.ts";
import { requirementsIn } from "./plan.ts";

/**
 * Whether the change adds a requirement or constraint that the lock does not meet, or removes a requirement whose
 * packages are still locked. `old` is the same guess for the base.
 */
export function isBrokenByEdit(guess: Guess, old: Guess): boolean {
  const { graph, scope, catalog } = guess;
  const added = onlyIn(requirementsIn(guess), requirementsIn(old), formatRequirement);
  const removed = onlyIn(requirementsIn(old), requirementsIn(guess), formatRequirement);
  const formerlyRequired = graph.reach(scope, removed).names;
  const constraints = onlyIn(
    catalog.recipe.settings.constraints,
    old.catalog.recipe.settings.constraints,
    formatRequirement,
  );
  return (
    unmetIn(graph.reach(scope, added), catalog).length > 0 ||
    graph.reach(scope, constraints).unsatisfied.size > 0 ||
    guess.unexplained.some((name) => formerlyRequired.has(name))
  );
}
