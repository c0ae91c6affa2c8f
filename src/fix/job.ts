// The data that fixing one lock needs.

import type { Examination } from "../audit/audit.ts";
import type { Lock } from "../lock/model.ts";
import type { LockStyle } from "../lockers/locker.ts";
import { and } from "../packaging/condition.ts";
import type { Scope } from "../relock/packages/scope.ts";
import type { Resolver } from "../relock/resolver/resolver.ts";

/** `fix` refuses the lock, because a person has to decide. The message is a clause that says why. */
export class NotFixable extends Error {
  /** A table for the policy, with which `fix` could go on. */
  readonly policyLines: string | undefined;

  constructor(message: string, policyLines?: string) {
    super(message);
    this.policyLines = policyLines;
  }
}

export interface FixJob<Style extends LockStyle = LockStyle> extends Examination {
  readonly style: Style;
  readonly resolver: Resolver;
  /** The lock that this one is exported from, which has passed. */
  readonly native: Lock | undefined;
  /** If the file has a merge conflict: the side that is not being rewritten. */
  readonly otherSide: Lock | undefined;
  /** Packages whose files must be replaced. */
  readonly withWrongFiles: ReadonlySet<string>;
  /** Packages whose drift is waived or accepted. Their pins stay as they are. */
  readonly excused: ReadonlySet<string>;
}

/** The environments that the lock is for. */
export function scopeOf({ evidence: { lock, relock } }: FixJob): Scope {
  return relock?.redo?.plan.scope ?? { kind: "universal", domain: and(lock.pythons, lock.environments) };
}
