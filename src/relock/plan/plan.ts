// What locking again works from.

import type { Lock } from "../../lock/model.ts";
import type { Candidate, Part } from "../../recipe/model.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { Scope } from "../packages/scope.ts";
/** A lock at one commit, and what it may have been made from. */
export interface LockWithInputs {
  readonly lock: Lock;
  readonly candidates: readonly Candidate[];
}

/** A recipe with its unknowns filled in. */
export interface Plan {
  readonly catalog: Catalog;
  readonly scope: Scope;
  readonly includesRequired: boolean;
  /** The optional parts that a lock without extras and groups of its own holds. */
  readonly chosen: readonly Part[];
}

export interface Plans {
  readonly head: Plan;
  readonly base: Plan | undefined;
}

export const holdsOneSelection = (lock: Lock): boolean => lock.offer.kind === "fixed" || lock.markers === "absent";
