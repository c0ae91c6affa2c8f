// The types that re-locking starts from. A recipe is a lock's inputs with the locker's settings. A plan adds the
// extras, groups and target, which may have to be guessed.

import type { Entry, Lock } from "../../lock/model.ts";
import type { Condition } from "../../packaging/condition.ts";
import type { Selector } from "../../packaging/marker-conditions.ts";
import type { BaseFacts } from "../../recipe/base-facts.ts";
import type { Candidate, Dependency, Part, Recipe } from "../../recipe/model.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { Scope } from "../packages/scope.ts";
/** A lock at one commit, and what it may have been made from. */
export interface LockWithInputs {
  readonly lock: Lock;
  readonly candidates: readonly Candidate[];
  /** The locker's settings without any input, with which the lock can be checked against itself. Only if none is stated. */
  readonly withoutInputs?: Recipe | undefined;
  readonly baseFacts: BaseFacts;
  readonly snapshot: Snapshot;
  /** The lock, and every path that its recipe depends on. */
  readonly watched: readonly string[];
}

/**
 * How well a lock's inputs are known.
 *
 * - `stated`: the policy, the project's settings or the lock's metadata name them.
 * - `inferred`: files beside the lock explain some of its roots, which are the packages that no other one requires.
 * - `unknown`: nothing does, so the lock's own pins take their place.
 */
export type Certainty = "stated" | "inferred" | "unknown";

/** A requirement that no input states, but that is taken for granted. Its condition includes extras and groups. */
export interface Assumed {
  readonly name: string;
  readonly extras?: readonly string[];
  readonly condition: Condition;
}

/** A recipe with its unknowns filled in. */
export interface Plan {
  readonly certainty: Certainty;
  /** The locked packages that count as further inputs, because the real ones are not fully known. */
  readonly standIns: readonly Assumed[];
  readonly catalog: Catalog;
  readonly scope: Scope;
  readonly includesRequired: boolean;
  /** The extras and groups that were locked, for a lock that does not let the installer select them. */
  readonly chosen: readonly Part[];
  /** What packages with unknown dependencies are assumed to require, if the lock lists no dependencies. */
  readonly assumed?: readonly Assumed[];
}

export interface Plans {
  readonly head: Plan;
  readonly base: Plan | undefined;
  /** Other guesses that fit the changed lock as well as `head` does. */
  readonly rivals?: readonly Plan[];
  /** The extras and groups that added nothing to the base's lock, and that `head` takes for locked. */
  readonly newlyChosen?: readonly Selector[];
  /** If the inputs are unknown: the roots that the base's lock did not have. */
  readonly newRoots?: readonly Entry[];
}

/** The extras and groups that were inferred for a lock that offers none. */
export const chosenSelectors = (plan: Plan): Selector[] =>
  holdsOneSelection(plan.catalog.lock) ? plan.chosen.map(({ selector }) => selector) : [];

/** The requirements that the plan's inputs list, with those of the chosen extras and groups. */
export function requirementsIn({ catalog, includesRequired, chosen }: Plan): Dependency[] {
  return [...(includesRequired ? catalog.recipe.required : []), ...chosen.flatMap((part) => part.requirements)];
}

/** Whether the lock is treated as one fixed set of packages, rather than a set for each extra and group. */
export const holdsOneSelection = (lock: Lock): boolean => lock.offer.kind === "fixed" || lock.markers === "absent";
