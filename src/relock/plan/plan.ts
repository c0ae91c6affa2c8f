// What locking again works from.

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
  /** The optional parts that a lock without extras and groups of its own holds. */
  readonly chosen: readonly Part[];
  /** What unread packages are taken to need, where no edges say. Each condition includes extras and groups. */
  readonly assumed?: readonly { readonly name: string; readonly condition: Condition }[];
}

export interface Plans {
  readonly head: Plan;
  readonly base: Plan | undefined;
}

/** The extras and groups that were inferred for a lock that offers none. */
export const chosenSelectors = (plan: Plan): Selector[] =>
  holdsOneSelection(plan.catalog.lock) ? plan.chosen.map(({ selector }) => selector) : [];

export const holdsOneSelection = (lock: Lock): boolean => lock.offer.kind === "fixed" || lock.markers === "absent";
