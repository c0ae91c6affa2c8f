// The types that re-locking starts from. A recipe is a lock's inputs with the locker's settings. A plan adds the
// extras, groups and target, which may have to be guessed.

import type { Lock } from "../../lock/model.ts";
import type { Condition } from "../../packaging/condition.ts";
import type { Selector } from "../../packaging/environments.ts";
import type { BaseFacts } from "../../recipe/base-facts.ts";
import type { Candidate, Part } from "../../recipe/model.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { Scope } from "../packages/scope.ts";
/** A lock at one commit, and what it may have been made from. */
export interface LockWithInputs {
  readonly lock: Lock;
  readonly candidates: readonly Candidate[];
  readonly baseFacts: BaseFacts;
  readonly snapshot: Snapshot;
  /** The lock, and every path that its recipe depends on. */
  readonly watched: readonly string[];
}

/** A recipe with its unknowns filled in. */
export interface Plan {
  readonly catalog: Catalog;
  readonly scope: Scope;
  readonly includesRequired: boolean;
  /** The extras and groups that were locked, for a lock that does not let the installer select them. */
  readonly chosen: readonly Part[];
  /**
   * What packages with unknown dependencies are assumed to require, if the lock lists no dependencies. Each condition
   * includes extras and groups.
   */
  readonly assumed?: readonly { readonly name: string; readonly condition: Condition }[];
}

export interface Plans {
  readonly head: Plan;
  readonly base: Plan | undefined;
}

/** The extras and groups that were inferred for a lock that offers none. */
export const chosenSelectors = (plan: Plan): Selector[] =>
  holdsOneSelection(plan.catalog.lock) ? plan.chosen.map(({ selector }) => selector) : [];

/** Whether the lock is treated as one fixed set of packages, rather than a set for each extra and group. */
export const holdsOneSelection = (lock: Lock): boolean => lock.offer.kind === "fixed" || lock.markers === "absent";
