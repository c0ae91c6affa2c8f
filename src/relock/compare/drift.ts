// The types for drift, which is any difference between a lock and what its inputs produce. An "edge" is a dependency
// that the lock lists for an entry.

import { groupBy } from "../../collections.ts";
import type { Gap } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { type Condition, or } from "../../packaging/condition.ts";
import { covers } from "../../packaging/environments.ts";
import type { Selector } from "../../packaging/marker-conditions.ts";
import { identityOfRelease } from "../../recipe/base-facts.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import type { Plan } from "../plan/plan.ts";
import type { Pin } from "../resolver/resolver.ts";
import type { Installs } from "./installs.ts";
import type { Walks } from "./walks.ts";

/** Causes come first: an earlier kind of drift in a package can explain a later one. */
const KINDS = [
  "extraneous",
  "missing",
  "source",
  "version",
  "excess",
  "lack",
  "invented-edge",
  "lost-edge",
  "extra",
] as const;

/** One way in which a lock is not what its inputs produce. */
export interface Drift {
  /**
   * - `extraneous`: locked, but not required. `missing`: required, but not locked.
   * - `source`, `version`: locked from another source, or at a version that the inputs do not allow.
   * - `excess`: installed in environments that do not require it. `lack`: the reverse.
   * - `invented-edge`: listed as a dependency of a package that does not require it. `lost-edge`: the reverse.
   * - `extra`: pinned with one of its extras, which brings in packages that the lock does not pin.
   */
  readonly kind: (typeof KINDS)[number];
  readonly name: string;
  readonly entry?: Entry | undefined;
  /** The environments and selections in which the lock is wrong. */
  readonly where: Condition;
  /** The pins that re-locking gives. Their conditions include extras and groups. */
  readonly expected: readonly Pin[];
  /** For an edge, the name of its parent. For `source`, `version` and `extra`, a clause that explains the drift. */
  readonly cause?: string | undefined;
  /** Set if the drift appears only when this group is installed without the project's own dependencies. */
  readonly alone?: Selector | undefined;
  /** The marker is right, but the lock's own installer misreads it. */
  readonly isMisread?: boolean | undefined;
  /** The package is required, and its only error is to be in too many dependency groups or workspace members. */
  readonly reachesOnlyGroups?: boolean | undefined;
}

export interface JudgedDrift extends Drift {
  /** The base had the same drift. */
  readonly isInherited: boolean;
  /** The package is missing, but perhaps on purpose, so this is only a warning. See `doubtful.ts`. */
  readonly isDoubtful?: boolean | undefined;
  /** A sentence on the bug by which the locker itself writes this, so that it is only a warning. See `locker-bugs.ts`. */
  readonly lockerBug?: string | undefined;
  /** The package whose drift this follows from, which may be its own. */
  readonly root?: string | undefined;
  /** A sentence on why the dependencies that the lock lists do not lead to the package. */
  readonly brokenLink?: string | undefined;
}

/** A requirement that is in force, and who states it. */
export interface ActiveRequirement {
  readonly dependency: Dependency;
  readonly parent: string | undefined;
}

/** A required package whose own dependencies cannot be read. */
export interface UnknownDependencies {
  readonly name: string;
  readonly whyUnknown: Gap;
  /** Set if the dependencies listed in the locks replace its metadata: those that only the changed lock lists. */
  readonly claims: readonly Dependency[] | undefined;
  /** Changes whenever its dependencies might. */
  readonly fingerprint: string;
  /** Set for a directory, whose dependencies can change with the files in it. */
  readonly folder: string | undefined;
  /** Where the lock installs it. */
  readonly where: Condition;
}

export interface LockComparison {
  readonly plan: Plan;
  readonly graph: PinnedGraph;
  readonly installs: Installs;
  readonly walks: Walks;
  readonly drifts: readonly Drift[];
  readonly unknownDependencies: readonly UnknownDependencies[];
  readonly pins: readonly Pin[];
}

export const isAboutEdge = ({ kind }: Drift): boolean => kind.endsWith("-edge");
export const isSurplus = ({ kind }: Drift): boolean => kind === "extraneous" || kind === "excess";

/** Whether the base had the same drift, in every environment that has it now. */
export function wasThere(drift: Drift, base: { readonly drifts: readonly Drift[] } | undefined): boolean {
  // A wrong marker or edge is still inherited after the package is upgraded. Drift in the pin itself is not.
  const isAboutPin = ["extraneous", "source", "version"].includes(drift.kind);
  const pinOf = ({ entry }: Drift): string | undefined => (isAboutPin && entry ? identityOfRelease(entry) : undefined);
  const causeOf = ({ kind, cause, alone }: Drift): string => (kind === "version" ? "" : `${cause} ${alone?.name}`);
  const olds = (base?.drifts ?? []).filter(
    (old) =>
      old.kind === drift.kind &&
      old.name === drift.name &&
      causeOf(old) === causeOf(drift) &&
      pinOf(old) === pinOf(drift),
  );
  return olds.length > 0 && covers(or(...olds.map(({ where }) => where)), drift.where);
}

const isAboutVersion = ({ kind }: Drift): boolean => kind === "source" || kind === "version";

/**
 * Whether `effect` says nothing that `cause` does not. What is dropped here stays hidden when `cause` is waived or
 * accepted, so anything that could be a problem of its own is kept.
 */
function restates(cause: Drift, effect: Drift): boolean {
  const rank = ({ kind, alone }: Drift): number => KINDS.indexOf(kind === "lack" ? "excess" : kind) + (alone ? 0.5 : 0);
  if (rank(cause) >= rank(effect)) return false;
  const isSameEntry = cause.entry === effect.entry;
  if (cause.kind === "extraneous") return isAboutEdge(effect) ? cause.expected.length === 0 : isSameEntry;
  if (effect.kind === "extra") return false;
  if (isAboutVersion(cause)) return isAboutVersion(effect) && isSameEntry;
  return isSameEntry || !cause.entry || !effect.entry || isAboutEdge(effect);
}

/** Drops the drift that restates other drift in its package. Inherited drift, or a warning, hides none that is more severe. */
export function withoutFollowingDrift(drifts: readonly JudgedDrift[]): JudgedDrift[] {
  const severity = ({ isInherited, reachesOnlyGroups, lockerBug }: JudgedDrift): number =>
    isInherited ? 0 : reachesOnlyGroups || lockerBug ? 1 : 2;
  const byName = groupBy(drifts, ({ name }) => name);
  return drifts.filter(
    (drift) => !byName.get(drift.name)?.some((other) => restates(other, drift) && severity(other) >= severity(drift)),
  );
}
