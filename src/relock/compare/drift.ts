// What comparing a lock with its inputs finds.

import { releaseKey } from "../../lock/diff.ts";
import type { Entry } from "../../lock/model.ts";
import type { Condition } from "../../packaging/condition.ts";
import { covers } from "../../packaging/environments.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Plan } from "../plan/plan.ts";
import type { Pin } from "../resolver/resolver.ts";

/** One way in which a lock is not what its inputs produce. */
export interface Drift {
  /** `excess` and `lack`: installed where it is not needed, and the reverse. */
  readonly kind: "extraneous" | "missing" | "version" | "source" | "excess" | "lack" | "edge";
  readonly name: string;
  readonly entry?: Entry | undefined;
  /** The environments and selections in which the lock is wrong. */
  readonly where: Condition;
  /** What locking again gives; the condition includes extras and groups. */
  readonly expected: readonly Pin[];
  readonly cause?: string | undefined;
}

/** A requirement that is in force, and who states it. */
export interface ActiveRequirement {
  readonly dependency: Dependency;
  readonly parent: string | undefined;
}

/** Whether the base had the same fault. */
export function wasThere(drift: Drift, base: { readonly drifts: readonly Drift[] } | undefined): boolean {
  const pinOf = ({ entry, kind }: Drift): string | undefined =>
    kind === "edge" || !entry ? undefined : releaseKey(entry);
  const causeOf = ({ kind, cause }: Drift): string | undefined =>
    kind === "edge" || kind === "source" ? cause : undefined;
  const isSame = (old: Drift): boolean =>
    old.kind === drift.kind &&
    old.name === drift.name &&
    causeOf(old) === causeOf(drift) &&
    covers(old.where, drift.where) &&
    // A marker that was too wide or narrow stays the base's fault when the version moves on.
    (drift.kind === "excess" || drift.kind === "lack" || pinOf(old) === pinOf(drift));
  return base?.drifts.some(isSame) ?? false;
}

/** A needed package whose own dependencies are unknown. */
export interface UnreadPackage {
  readonly name: string;
  readonly reason: string;
  readonly isOutage: boolean;
  /** Changes whenever its dependencies might. */
  readonly fingerprint: string;
  /** A directory, whose dependencies can change with any file in it. */
  readonly isEditable: boolean;
  /** Where the lock installs it. */
  readonly where: Condition;
}

export interface LockComparison {
  readonly plan: Plan;
  readonly drifts: readonly Drift[];
  readonly unreadPackages: readonly UnreadPackage[];
  readonly pins: readonly Pin[];
}
